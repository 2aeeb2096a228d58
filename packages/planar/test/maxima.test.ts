import {
  countedBuild,
  describeAgainstScan,
  describeMapBehaviour,
  hardShapes,
  seededRandom,
  times,
  onDirtyArrays,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { maxima } from '@dyn/planar';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import {
  BAD_POINTS,
  describeHardInputs,
  drainBlock,
  EXTREMES,
  gridPoint,
  itemsAt,
  mergeWork,
  pickFrom,
  readsOf,
} from './support';

const structure = onDirtyArrays(maxima({ point: (item) => item.at }));
const { query } = structure.queries.isMaximal;
const scan = (items, [x, y]) =>
  !items.some(({ at }) => at[0] >= x && at[1] >= y && (at[0] > x || at[1] > y));
const check = (answer, items, point) => assert.equal(answer, scan(items, point), `at ${point}`);
const staircase = (n) => itemsAt(times(n, (i) => [i, -i]));

// Near a falling line, so that many items are on the front.
const nearFront = gridPoint(8).map(([x, y]) => [x, (y % 3) - x]);
const item = fc.record({ at: nearFront });
const args = fc.tuple(nearFront.map(([x, y]) => [x + 1, y]));

describeAgainstScan(
  'maxima',
  structure,
  { item, queries: { isMaximal: { args, check } } },
  { runs: 4 },
);

describeMapBehaviour(
  'maxima',
  () => dynamize(structure),
  (i) => ({ at: [i % 50, -i] }),
  [null, ...[...BAD_POINTS, [0, Infinity]].map((at) => ({ at }))],
);

describeHardInputs('maxima', {
  make: (point) => maxima({ point }),
  query: 'isMaximal',
  shapes: { 'a staircase': (i) => [i, -i], ...hardShapes },
  probesNear: ([x, y]) => times(9, (i) => [x + (i % 3) - 1, y + Math.floor(i / 3) - 1]),
  check,
});

test('keeps the contract', () => {
  checkStructure(structure, {
    items: item,
    queries: { isMaximal: { args, expected: scan } },
    runs: 15,
  });
});

test('an item does not dominate its own place, and a deletion uncovers what it hid', () => {
  const index = dynamize(structure).load(
    itemsAt([
      [2, 2],
      [2, 2],
      [2, 3],
    ]).entries(),
  );
  expect([index.query.isMaximal([2, 3]), index.query.isMaximal([2, 2])]).toEqual([true, false]);
  index.delete(2);
  expect(index.query.isMaximal([2, 2])).toBe(true);
});

test('extreme items and infinite queries', () => {
  const random = seededRandom(1);
  const values = [...EXTREMES, -Number.MAX_VALUE];
  const bounds = [...values, Infinity, -Infinity];
  for (let seed = 0; seed < 10; seed++) {
    const items = itemsAt(times(12, () => times(2, () => pickFrom(values, random))));
    drainBlock(structure, items, seed, (block, live) => {
      for (const x of bounds) for (const y of bounds) check(query(block, [x, y]), live, [x, y]);
    });
  }
});

test.each([8, 11, 14])('a query and a deletion take O(log n) reads at n = 2^%i', (log) => {
  const n = 2 ** log;
  const { block } = countedBuild(structure, staircase(n));
  const arrays = ['heights', 'points'].map((name) => [block.index, name]);
  for (const row of times(20, (i) => Math.floor((i * n) / 20))) {
    const reads = readsOf(arrays, () => query(block, [row, -row]));
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThanOrEqual(5 * log + 5);
    expect(readsOf(arrays, () => structure.deleteAsDummy(block, row))).toBe(2 * log);
  }
});

test('a merge is linear', () => {
  const [small, large] = [512, 8192].map((n) => mergeWork(structure, staircase(n)) / n);
  expect(large).toBeCloseTo(small, 1);
});
