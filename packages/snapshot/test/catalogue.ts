// Every kind of index, with a question whose answer depends on where the items are, and the same
// answer by a linear scan. An item is { id, x, y, w }.
import { idsOf } from '@dyn/conformance';
import { asList, defineStructure, dynamize, WrappedBlock } from '@dyn/core';
import { geoBoxTree, geoTree } from '@dyn/geo';
import { kdTree } from '@dyn/kd-tree';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from '@dyn/local-rebuilding';
import { halfPlanes, maxima, voronoi } from '@dyn/planar';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { rangeTree, withRange } from '@dyn/range-tree';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import KDBush from 'kdbush';

/** The kept files hold these items, so the formula must stay. */
export const itemOf = (id) => ({
  id,
  x: ((id * 7919) % 1601) / 10 - 80,
  y: ((id * id * 31 + id * 577) % 1607) / 10 - 80,
  w: 1 + (id % 9),
});
export const keyOf = (id) => (id % 7 === 0 ? `k${id}` : id);

export const point = ({ x, y }) => [x, y];
const box = ({ x, y, w }) => [x, y, x + w, y + w];
const plane = { dimensions: 2, point };
export const aggregate = { value: ({ w }) => w, empty: () => 0, combine: (a, b) => a + b };

const SPOTS = Array.from({ length: 25 }, (_, i) => [40 * (i % 5) - 79.97, 40 * ~~(i / 5) - 80.03]);
const around = ([x, y]) => [
  [x - 25, Math.max(y - 25, -90)],
  [x + 25, Math.min(y + 25, 90)],
];
const near = (items, [x, y]) =>
  items.filter((item) => Math.abs(item.x - x) <= 25 && Math.abs(item.y - y) <= 25);
const meets = (low, high, x) => low <= x + 25 && high >= x - 25;
const touching = (items, [x, y]) =>
  items.filter((at) => meets(at.x, at.x + at.w, x) && meets(at.y, at.y + at.w, y));

/** Under 'ghost' there is only `count`. */
const listing = (scan, args = around) => ({
  ask: (query, spot) =>
    query.range ? idsOf(query.range(...args(spot))) : query.count(...args(spot)),
  scan: (items, spot, query) => (query.range ? idsOf(scan(items, spot)) : scan(items, spot).length),
});
const points = listing(near);
const stabbing = (holds, argument) => ({
  ask: (query, spot) =>
    query.stab ? idsOf(query.stab(argument(spot))) : query.count(argument(spot)),
  scan(items, spot, query) {
    const found = items.filter((item) => holds(item, spot));
    return query.stab ? idsOf(found) : found.length;
  },
});
const sums = {
  ask: (query, spot) => query.aggregate?.(...around(spot)) ?? query.count(...around(spot)),
  scan: (items, spot, query) =>
    near(items, spot).reduce((sum, { w }) => sum + (query.aggregate ? w : 1), 0),
};

export const kdbush = defineStructure({
  prepare: (item) => ({ item, x: item.x, y: item.y }),
  build(records) {
    const index = new KDBush(records.length);
    for (const { x, y } of records) index.add(x, y);
    return new WrappedBlock(index.finish(), records);
  },
  deleteAsDummy: (block, position) => block.markDeleted(position),
  layout: {
    tag: 'kdbush 4',
    save: ({ index }, kept) =>
      kept.length === index.numItems ? [new Uint8Array(index.data)] : undefined,
    open: ([bytes], records) => new WrappedBlock(KDBush.from(bytes.buffer), records),
  },
  queries: {
    range: {
      query: (block, min, max) =>
        block.recordsAt(block.index.range(...min, ...max)).map(({ item }) => item),
      ...asList,
    },
  },
});

const dynamized = (structure, question) => ({
  structure,
  make: (options) => dynamize(structure, options),
  ...question,
});

export const CATALOGUE = {
  kdTree: dynamized(kdTree(plane), points),
  geoTree: dynamized(geoTree({ point }), points),
  pseudoQuadTree: dynamized(pseudoQuadTree(plane), points),
  rTree: dynamized(rTree({ box }), listing(touching)),
  // Half a turn on, the boxes lie around the antimeridian.
  geoBoxTree: dynamized(
    geoBoxTree({ box: (item) => box({ ...item, x: item.x + 180 }) }),
    listing(touching, ([x, y]) => around([x + 180, y])),
  ),
  segmentTree: dynamized(
    segmentTree({ interval: ({ x, w }) => [x, w === 9 ? Infinity : x + 4 * w] }),
    stabbing(
      ({ x, w }, [at]) => x <= at && (w === 9 || at <= x + 4 * w),
      ([x]) => x,
    ),
  ),
  rectangleTree: dynamized(
    rectangleTree({ box: ({ x, y, w }) => [x, y, x + 9 * w, y + 9 * w] }),
    stabbing(
      ({ x, y, w }, [a, b]) => x <= a && a <= x + 9 * w && y <= b && b <= y + 9 * w,
      (spot) => spot,
    ),
  ),
  rangeTree: dynamized(rangeTree({ ...plane, aggregate }), sums),
  withRange: dynamized(
    withRange(kdTree({ dimensions: 1, point: ({ y }) => [y] }), ({ x }) => x),
    listing(near, ([x, y]) => [[x - 25, x + 25], [y - 25], [y + 25]]),
  ),
  voronoi: dynamized(voronoi({ point }), {
    ask: (query, spot) => query.nearest(spot)[0]?.distance.toFixed(6) ?? 'Infinity',
    scan: (items, [x, y]) =>
      Math.min(...items.map((item) => Math.hypot(item.x - x, item.y - y))).toFixed(6),
  }),
  maxima: dynamized(maxima({ point }), {
    ask: (query, [x, y]) => query.isMaximal([60 + x / 4, 60 + y / 4]),
    scan: (items, [x, y]) => !items.some((item) => item.x >= 60 + x / 4 && item.y >= 60 + y / 4),
  }),
  halfPlanes: dynamized(halfPlanes({ halfPlane: ({ x, y }) => [x, y + 0.05, 6000] }), {
    ask: (query, spot) => query.contains(spot),
    scan: (items, [a, b]) => items.every(({ x, y }) => x * a + (y + 0.05) * b <= 6000),
  }),
  kdbush: dynamized(kdbush, points),
  localTree: { make: () => localTree({ ...plane, shape: 'kd' }), ...points },
  regionQuadTree: { make: () => regionQuadTree({ point }), ...points },
  boundedBalanceRangeTree: {
    make: () => boundedBalanceRangeTree({ ...plane, aggregate }),
    ...sums,
  },
};

export const KINDS = Object.entries(CATALOGUE);
export const WITH_LAYOUT = KINDS.filter(([name]) =>
  ['kdTree', 'geoTree', 'pseudoQuadTree', 'rTree', 'geoBoxTree', 'segmentTree', 'kdbush'].includes(
    name,
  ),
);

export const answersOf = (kind, index) => SPOTS.map((spot) => kind.ask(index.query, spot));
export const scansOf = (kind, index, items) =>
  SPOTS.map((spot) => kind.scan(items, spot, index.query));

/** @param model The entries, with each item as it was when it was set. */
export function expectAnswers(kind, index, model) {
  expect(index.size).toBe(model.size);
  const expected = scansOf(kind, index, [...model.values()]);
  expect(JSON.stringify(answersOf(kind, index))).toBe(JSON.stringify(expected));
}

export const entriesOf = (count, first = 0) =>
  Array.from({ length: count }, (_, i) => [keyOf(first + i), itemOf(first + i)]);

/** Leaves a loaded block with dummies, and newer entries. The kept files hold its outcome. */
export function withHistory(index) {
  for (const [key, item] of index.load ? [] : entriesOf(90)) index.set(key, item);
  index.load?.(entriesOf(90));
  for (let id = 0; id < 90; id += 11) index.delete(keyOf(id));
  for (const [key, item] of entriesOf(10, 90)) index.set(key, item);
  return index;
}
