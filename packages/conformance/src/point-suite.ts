import { expectCode, idsOf, seededRandom, shuffled, times } from './helpers';
import { describeMapBehaviour } from './map-behaviour';
import { pointChecks } from './point-scans';

const EVERYWHERE = [
  [-Infinity, -Infinity],
  [Infinity, Infinity],
];

/** Inputs that break careless trees, as functions from (i, n) to a point in the plane. */
export const hardShapes = {
  'one point': () => [3, 3],
  'one line': (i) => [7, i],
  'the diagonal': (i) => [i, i],
  'the diagonal, reversed': (i, n) => [n - i, n - i],
  'an organ pipe': (i, n) => [Math.min(i, n - i), Math.min(i, n - i) % 1000],
  'a 30 × 30 grid': (i) => [i % 30, Math.floor(i / 30) % 30],
};

/**
 * The hard inputs, for an index of points in the plane. `makeIndex(point)` makes one with that
 * accessor. Of the five point queries, those that the index lacks are left out.
 */
export function describeHardPoints(name, makeIndex, { size = 100_000, largest = 1_000_000 } = {}) {
  const atOf = (item) => item.at;
  const indexOf = (items) =>
    items.reduce((index, item) => index.set(item.id, item), makeIndex(atOf));
  const itemsAt = (points) => points.map((at, id) => ({ id, at }));
  const offered = Object.keys(makeIndex(atOf).query);
  const check = (index, items, query, ...args) => {
    if (offered.includes(query)) pointChecks[query](index.query[query](...args), items, ...args);
  };
  const checkAround = (index, items, [x, y]) => {
    for (const query of ['range', 'count', 'some'])
      check(index, items, query, [x - 2, y - 2], [x, y + 1]);
    check(index, items, 'within', [x, y], 2);
    check(index, items, 'nearest', [x + 0.5, y], { k: 7 });
  };

  const badPoints = [
    [NaN, 0],
    [0, undefined],
    [null, 0],
    ['1', 2],
    [1],
    [1, 2, 3],
    [0, Infinity],
    '12',
    undefined,
  ];
  describeMapBehaviour(
    name,
    () => makeIndex(atOf),
    (i) => ({ at: [i % 50, i] }),
    [null, ...badPoints.map((at) => ({ at }))],
  );

  describe(`${name} on hard inputs`, () => {
    test.each(Object.entries(hardShapes))('%s, each item deleted alone', (label, shape) => {
      // These two try only the order of arrival, whose faults show as overruns.
      const n = /reversed|organ/.test(label) ? size / 5 : size;
      const items = itemsAt(times(n, (i) => shape(i, n)));
      const index = indexOf(items);
      const remaining = shuffled(items, seededRandom(1));
      for (const keep of [n, n / 3, 10, 0]) {
        while (remaining.length > keep) index.delete(remaining.pop().id);
        expect(index.size).toBe(remaining.length);
        checkAround(index, remaining, (remaining[0] ?? items[0]).at);
      }
      expect(index.stats().overruns ?? 0).toBe(0);
    });

    test('an item changed in place stays where it was set, until it is set or deleted', () => {
      const [kept, moved, deleted] = itemsAt(times(3, () => [-5, -5]));
      const index = indexOf([kept, moved, deleted]);
      for (const item of [kept, moved, deleted]) item.at[0] = -9;
      for (let id = 3; id < 3000; id++) index.set(id, { id, at: [id, id] });
      index.set(moved.id, moved);
      index.delete(deleted.id);
      for (let id = 3; id < 2990; id++) index.delete(id);
      expect(index.size).toBe(12);
      expect(index.query.range([-5, -5], [-5, -5])).toEqual([kept]);
      expect(index.query.range([-9, -5], [-9, -5])).toEqual([moved]);
    });

    test('falsy items, with one scratch array for all their points', () => {
      const scratch = new Float32Array(2);
      const items = [0, '', false, null, undefined];
      const index = makeIndex((item) => scratch.fill(items.indexOf(item)));
      items.forEach((item, key) => index.set(key, item));
      for (const [key, item] of items.entries()) {
        expect([index.has(key), index.get(key)]).toEqual([true, item]);
        expect(index.query.range([key, key], Int8Array.of(key, key))).toEqual([item]);
      }
    });

    test('extreme and neighbouring coordinates', () => {
      const values = [
        0,
        -0,
        1e23,
        1e308,
        -1e308,
        5e-324,
        -5e-324,
        1,
        1 + 2 ** -52,
        1 - 2 ** -53,
        Number.MAX_VALUE,
      ];
      const items = itemsAt(
        times(5, () => values.flatMap((x) => values.map((y) => [x, y]))).flat(),
      );
      const index = indexOf(items);
      for (const low of values) {
        for (const high of values) {
          check(index, items, 'range', [low, -Infinity], [high, high]);
          check(index, items, 'count', [high, low], [Infinity, high]);
        }
        check(index, items, 'nearest', [low, 1], { k: Infinity });
        check(index, items, 'nearest', [low, 1], { k: 20 });
      }
    });

    test('an empty and an emptied index', () => {
      const emptied = indexOf(itemsAt(times(700, (i) => [i, i])));
      for (const key of emptied.keys()) emptied.delete(key);
      for (const index of [makeIndex(atOf), emptied]) {
        for (const query of ['range', 'count', 'some']) check(index, [], query, ...EVERYWHERE);
        check(index, [], 'within', [0, 0], Infinity);
        for (const k of [0, 1, 2 ** 40, Infinity]) check(index, [], 'nearest', [0, 0], { k });
      }
    });

    test('bad queries are refused, with items or without', () => {
      const bad = [
        ...[[NaN, 0], [0], [0, 0, 0], ['0', 0], undefined].flatMap((point) => [
          ['range', point, [1, 1]],
          ['count', [0, 0], point],
          ['some', point, [1, 1]],
          ['within', point, 1],
          ['nearest', point],
        ]),
        ...[-1, NaN, '1', undefined].map((radius) => ['within', [0, 0], radius]),
        ...[{ k: -1 }, { k: 1.5 }, { k: NaN }, { maxDistance: -1 }, { filter: 1 }, { K: 2 }, 5].map(
          (options) => ['nearest', [0, 0], options],
        ),
      ];
      for (const index of [makeIndex(atOf), indexOf(itemsAt([[0, 0]]))]) {
        for (const [query, ...args] of bad.filter(([query]) => offered.includes(query))) {
          expectCode('INVALID_QUERY', () => index.query[query](...args));
        }
      }
    });

    test(`a range that holds all of ${largest} items`, () => {
      const index = makeIndex((i) => [i % 1000, (i * 0.618) % 1]);
      index.load(new Int32Array(largest).keys(), (i) => i);
      const found = index.query.range(...EVERYWHERE);
      expect(found.length).toBe(largest);
      expect(found.reduce((sum, i) => sum + i, 0)).toBe((largest * (largest - 1)) / 2);
    });

    if (!offered.includes('nearest')) return;

    test('taking the nearest until none is left gives each item once, in order', () => {
      const random = seededRandom(2);
      const items = itemsAt(times(size / 5, (i) => (i % 2 ? [0, 1] : [random(), random()])));
      const index = indexOf(items);
      const taken = times(items.length, () => {
        const [found] = index.query.nearest([0.5, 0.5]);
        index.delete(found.item.id);
        return found;
      });
      expect(idsOf(taken.map((found) => found.item))).toEqual(idsOf(items));
      expect(taken.every((found, i) => i === 0 || taken[i - 1].distance <= found.distance)).toBe(
        true,
      );
    });

    test('a filter that throws, queries or updates', () => {
      const items = itemsAt(times(900, (i) => [i % 30, Math.floor(i / 30)]));
      const index = indexOf(items);
      const failure = new Error('no');
      const fail = () => {
        throw failure;
      };
      expect(() => index.query.nearest([4, 4], { filter: fail })).toThrow(failure);
      expectCode('REENTRANT_UPDATE', () =>
        index.query.nearest([4, 4], { filter: () => index.delete(0) }),
      );
      const filter = (item) => index.query.nearest(item.at)[0].item === item && item.id % 3 === 0;
      check(index, items, 'nearest', [4, 4], { k: 9, filter });
      expect(index.delete(0)).toBe(true);
    });
  });
}
