// Linear scans for the options of the point queries, for `nearestFirst`, and for the queries that
// the trees over plain coordinates add.

import fc from 'fast-check';
import assert from 'node:assert/strict';
import { assertDistinctAmong, expectCode, idsOf, seededRandom, times } from './helpers';
import { counts } from './model';
import { distanceTo, findsNearest, isInBox, pointModel } from './point-scans';

const isEven = (item) => item.id % 2 === 0;
const filter = fc.constantFrom(
  isEven,
  (item) => item.id % 7 === 0,
  () => false,
);
const someOf = (members) => fc.record(members, { requiredKeys: [] });
export const listOptions = someOf({ filter, limit: fc.constantFrom(0, 1, 2, 9, 40, Infinity) });

/** A check for a listing query with options. Under a limit, any matches will do. */
export const listsUpTo =
  (matches) =>
  (answer, items, ...args) => {
    const { filter = () => true, limit = Infinity } = args.pop();
    const matching = items.filter((item) => filter(item) && matches(item, ...args));
    assert.equal(answer.length, Math.min(limit, matching.length));
    assertDistinctAmong(answer, matching);
  };

const followedBy = (args, last) => fc.tuple(args, last).map(([list, one]) => [...list, one]);

/**
 * A model of the five point queries, with their options, `countWithin` and `nearestFirst`.
 * `isInRange(item, min, max)` and `distance(item, point)` are its geometry.
 */
export function withOptions({ item, queries }, isInRange, distance) {
  const filtered = ({ args, check }) => ({
    args: followedBy(args, someOf({ filter })),
    check: (answer, items, min, max, { filter = () => true }) =>
      check(answer, items.filter(filter), min, max),
  });
  const listing = ({ args }, matches) => ({
    args: followedBy(args, listOptions),
    check: listsUpTo(matches),
  });
  const isInBall = (each, center, radius) => distance(each, center) <= radius;
  const nearest = findsNearest(distance);
  return {
    item,
    queries: {
      range: listing(queries.range, isInRange),
      count: filtered(queries.count),
      some: filtered(queries.some),
      within: listing(queries.within, isInBall),
      countWithin: filtered({ args: queries.within.args, check: counts(isInBall) }),
      nearest: { args: queries.nearest.args, check: nearest },
      nearestFirst: {
        args: queries.nearest.args.map(([point, { maxDistance }]) => [point, { maxDistance }]),
        check: (answer, items, point, options) =>
          nearest([...answer], items, point, { ...options, k: Infinity }),
      },
    },
  };
}

/** Adds `search`, `nearestTo` and `bounds` to a model. `cornersOf(item)` gives an item's `[min, max]`. */
export function withSearchAndBounds({ item, queries }, cornersOf) {
  const slab = (low, width) => (min, max) => {
    const sum = (corner) => corner.reduce((total, x) => total + Math.max(-99, Math.min(x, 99)), 0);
    return sum(max) >= low && sum(min) <= low + width;
  };
  const meets = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(5)).map((args) => slab(...args));
  /** How far a box lies above a point, summed over the axes. Past 7 it is never. */
  const above = (point) => (min) => {
    const sum = min.reduce((total, x, axis) => total + Math.max(x - point[axis], 0), 0);
    return sum > 7 ? Infinity : sum;
  };
  const nearestBy = findsNearest((each, distance) => distance(...cornersOf(each)));
  const extreme = (items, corner, pick) =>
    cornersOf(items[0])[corner].map((_, axis) =>
      pick(...items.map((each) => cornersOf(each)[corner][axis])),
    );
  const boundsOf = (items) => ({
    min: extreme(items, 0, Math.min),
    max: extreme(items, 1, Math.max),
  });
  return {
    item,
    queries: {
      ...queries,
      search: {
        args: fc.tuple(meets, listOptions),
        check: listsUpTo((each, accepts) => accepts(...cornersOf(each))),
      },
      nearestTo: {
        args: queries.nearest.args.map(([point, { k, maxDistance, filter }]) => [
          above(point),
          { k, maxDistance, filter },
        ]),
        check(answer, items, distance, options) {
          const reachable = items.filter((each) => distance(...cornersOf(each)) < Infinity);
          nearestBy(answer, reachable, distance, options);
        },
      },
      bounds: {
        args: fc.constant([]),
        check: (answer, items) =>
          assert.deepEqual(answer, items.length > 0 ? boundsOf(items) : undefined),
      },
    },
  };
}

export const cornersOfPoint = ({ at }) => [at, at];

/** Every query of `kdTree` and `pseudoQuadTree`. */
export const spatialModel = (dimensions) =>
  withSearchAndBounds(withOptions(pointModel(dimensions), isInBox, distanceTo), cornersOfPoint);

/** A model's argument lists, as `checkStructure` takes them. */
export const argumentsOf = ({ queries }) =>
  Object.fromEntries(Object.entries(queries).map(([name, { args }]) => [name, args]));

const itemsAt = (points) => points.map((at, id) => ({ id, at }));
const [LOW, HIGH] = [
  [-80, -80],
  [80, 80],
];

/** The options and `nearestFirst`, on an index of points in the plane that `makeIndex(point)` makes. */
export function describePointOptions(name, makeIndex) {
  const indexOf = (items) =>
    items.reduce(
      (index, item) => index.set(item.id, item),
      makeIndex((item) => item.at),
    );
  const random = seededRandom(4);
  const scattered = itemsAt(times(5000, () => [60 * random(), 60 * random()]));

  describe(`${name} with options`, () => {
    test('a limit stops the list, and a filter that rejects all leaves nothing', () => {
      const { query } = indexOf(itemsAt(times(3, (i) => [i, i])));
      const filter = () => false;
      expect(query.range(LOW, HIGH, { limit: 1 })).toHaveLength(1);
      expect(query.range(LOW, HIGH, { filter })).toEqual([]);
      expect(query.within([0, 0], Infinity, { filter })).toEqual([]);
      expect(query.some(LOW, HIGH, { filter })).toBe(false);
      expect(query.count(LOW, HIGH, { filter })).toBe(0);
    });

    test('the filter is not asked again once the answer is known', () => {
      const { query } = indexOf(scattered);
      const filter = jest.fn(() => true);
      query.range(LOW, HIGH, { filter, limit: 10 });
      query.within([9, 9], Infinity, { filter, limit: 5 });
      query.some([1, 1], [50, 50], { filter });
      expect(filter).toHaveBeenCalledTimes(16);
    });

    test('the first café of each kind is the nearest one', () => {
      const { query } = indexOf(itemsAt([9, 1].map((x) => [x, 0])));
      expect(Array.from(query.nearestFirst([0, 0]), ({ item }) => item.at[0])).toEqual([1, 9]);
    });

    test('iterators run side by side, until an update', () => {
      const index = indexOf(scattered);
      const points = [LOW, [30, 30]];
      const iterators = points.map((point) => index.query.nearestFirst(point));
      const steps = times(300, () => iterators.map((each) => each.next().value));
      points.forEach((point, i) =>
        expect(steps.map((step) => step[i])).toEqual(index.query.nearest(point, { k: 300 })),
      );
      const unread = index.query.nearestFirst(LOW);
      index.delete(0);
      for (const each of [...iterators, unread]) expectCode('INDEX_CHANGED', () => each.next());
    });

    test('a filter that throws, queries or updates', () => {
      const index = indexOf(scattered);
      const box = [
        [10, 10],
        [30, 25],
      ];
      const expected = idsOf(index.query.range(...box).filter(isEven));
      const fail = () => assert.fail('no');
      expect(() => index.query.range(...box, { filter: fail })).toThrow('no');
      expectCode('REENTRANT_UPDATE', () =>
        index.query.some(...box, { filter: () => index.delete(0) }),
      );
      const filter = (item) => {
        const [x, y] = item.at;
        return index.query.range([x - 3, y - 3], [x + 3, y + 3]).includes(item) && isEven(item);
      };
      expect(idsOf(index.query.range(...box, { filter }))).toEqual(expected);
      expect(index.query.count(...box, { filter })).toBe(expected.length);
    });

    test('bad options are refused, with items or without', () => {
      const bad = [isEven, 3, null, { filter: 1 }, { Limit: 1 }, { k: 1 }];
      for (const { query } of [indexOf([]), indexOf(itemsAt([[0, 0]]))]) {
        for (const options of [...bad, { limit: -1 }, { limit: 1.5 }, { limit: '1' }]) {
          expectCode('INVALID_QUERY', () => query.range(LOW, HIGH, options));
          expectCode('INVALID_QUERY', () => query.within(LOW, 1, options));
        }
        for (const options of [...bad, { limit: 1 }]) {
          expectCode('INVALID_QUERY', () => query.count(LOW, HIGH, options));
          expectCode('INVALID_QUERY', () => query.countWithin(LOW, 1, options));
          expectCode('INVALID_QUERY', () => query.some(LOW, HIGH, options));
          expectCode('INVALID_QUERY', () => query.nearestFirst(LOW, options));
        }
        expectCode('INVALID_QUERY', () => query.range(LOW, HIGH, isEven), /\{ filter, limit \}/);
        expectCode('INVALID_QUERY', () => query.nearestFirst([NaN, 0]));
        expectCode('INVALID_QUERY', () => query.nearestFirst(LOW, { maxDistance: -1 }));
      }
    });
  });
}
