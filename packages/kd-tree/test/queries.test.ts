import {
  countedBuild,
  countReads,
  describeAgainstScan,
  describePointOptions,
  distanceTo,
  expectCode,
  idsOf,
  isInBox,
  pointChecks,
  pointModel,
  seededRandom,
  times,
  withOptions,
} from '@dyn/conformance';
import { defineStructure, dynamize } from '@dyn/core';
import { euclideanSpace, inPolygon, pointQueries } from '@dyn/geometry';
import { kdTree, searchKdNearest, searchKdRegion } from '@dyn/kd-tree';

const random = seededRandom(1);
const items = times(50_000, (id) => ({ id, at: [random(), random()] }));
const plane = kdTree({ dimensions: 2, point: (item) => item.at });

/** A user's structure whose walks know nothing of filters, limits or `postpone`. */
const plainList = (point) =>
  defineStructure({
    prepare: (item) => ({ item, at: Float64Array.from(point(item)) }),
    build: (records) => records,
    queries: pointQueries(euclideanSpace(2), {
      region(search, records) {
        for (const { item, at } of records) {
          if (!search.region.holds(at, 0)) continue;
          search.count++;
          search.items?.push(item);
          if (search.stopsAtFirst) return;
        }
      },
      nearest(search, records) {
        const source = records.map(({ item }) => item);
        for (const [id, { at }] of records.entries()) {
          const measure = search.metric.toPoint(at, 0);
          if (measure <= search.bound) search.offer(measure, source, id);
        }
      },
    }),
  });

describeAgainstScan(
  "a user's own walks",
  plainList((item) => item.at),
  withOptions(pointModel(2), isInBox, distanceTo),
  { runs: 2 },
);
describePointOptions("a user's own walks", (point) => dynamize(plainList(point)));

test("a user's block may wrap a k-d block", () => {
  const { nearestFirst } = pointQueries(euclideanSpace(2), {
    region: (search, { tree }) => searchKdRegion(search, tree),
    nearest: (search, { tree }) => searchKdNearest(search, tree),
  });
  const { block } = countedBuild(plane, items.slice(0, 500));
  expect([...nearestFirst.query({ tree: block }, [0.5, 0.5])]).toEqual(
    plane.queries.nearest.query(block, [0.5, 0.5], { k: Infinity }),
  );
});

test('search takes a polygon', () => {
  const { query } = dynamize(plane).load(items.entries());
  const triangle = inPolygon([[[0, 0], [1, 1], [0, 1]]]); // prettier-ignore
  expect(idsOf(query.search(triangle))).toEqual(idsOf(items.filter(({ at }) => at[1] >= at[0])));
});

describe('work', () => {
  const { block } = countedBuild(plane, items);
  const counter = countReads(block, 'ids', countReads(block, 'numbers'));
  const readsOf = (action) => {
    counter.reads = 0;
    action();
    return counter.reads;
  };
  const ask = (name, ...args) => plane.queries[name].query(block, ...args);

  test('a limit bounds the rows that are read', () => {
    expect(readsOf(() => ask('range', [0.1, 0.1], [0.9, 0.9], { limit: 50 }))).toBeLessThan(1000);
    expect(readsOf(() => ask('within', [0.5, 0.5], 0.4, { limit: 50 }))).toBeLessThan(1000);
  });

  test('no step of nearestFirst reads more than a few leaves', () => {
    const iterator = ask('nearestFirst', [0.5, 0.5]);
    const steps = times(5000, () => readsOf(() => iterator.next()));
    expect(Math.max(...steps)).toBeLessThan(500);
  });

  test('bounds reads a few leaves, and does not trust the boxes', () => {
    const exact = ask('bounds');
    expect(readsOf(() => ask('bounds'))).toBeLessThan(1000);
    block.boxes.forEach((x, i) => (block.boxes[i] = i % 4 < 2 ? x - 0.01 : x + 0.01));
    expect(ask('bounds')).toEqual(exact);
  });
});

test("other libraries' habits are refused with the remedy", () => {
  const index = dynamize(plane);
  const { range, search, nearest } = index.query;
  const box = /range\(\[minX, minY\], \[maxX, maxY\]\)/;
  expectCode('INVALID_QUERY', () => range(0, 0, 1, 1), box);
  expectCode('INVALID_QUERY', () => range([0, 0, 1, 1]), box);
  expectCode('INVALID_QUERY', () => search({ minX: 0, minY: 0, maxX: 1, maxY: 1 }), box);
  expectCode('INVALID_QUERY', () => nearest({ x: 0, y: 0 }), /\[p\.x, p\.y\]/);
  expectCode('INVALID_ITEM', () => index.set(1, { at: { x: 0, y: 0 } }), /\[p\.x, p\.y\]/);
});

test.each([31, 32, 33, 100])(
  'nearest is right for k = %i, where a list gives way to a heap',
  (k) => {
    const some = items.slice(0, 700);
    const index = dynamize(plane);
    for (const item of some) index.set(item.id, item);
    for (const { at } of items.slice(-5)) {
      pointChecks.nearest(index.query.nearest(at, { k }), some, at, { k });
    }
  },
);
