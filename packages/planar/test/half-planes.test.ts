import {
  countedBuild,
  describeAgainstScan,
  describeMapBehaviour,
  expectCode,
  seededRandom,
  times,
  onDirtyArrays,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { halfPlanes } from '@dyn/planar';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import {
  describeHardInputs,
  drainBlock,
  exactly,
  EXTREMES,
  gridPoint,
  itemsAt,
  mergeWork,
  onCircle,
  pickFrom,
  readsOf,
} from './support';

const structure = onDirtyArrays(halfPlanes({ halfPlane: (item) => item.at }));
const { query } = structure.queries.contains;
const indexOf = (planes) => dynamize(structure).load(itemsAt(planes).entries());

/** Exact on small integers. */
const scan = (items, [x, y]) => items.every(({ at: [a, b, c] }) => a * x + b * y <= c);
const check = (answer, items, point) => assert.equal(answer, scan(items, point), `at ${point}`);

function checkExactly(block, items, point) {
  const [x, y] = point.map(exactly);
  const holds = ([a, b, c]) => a * x + b * y <= c * exactly(1);
  assert.equal(
    query(block, point),
    items.every(({ at }) => holds(at.map(exactly))),
    `at ${point}`,
  );
}

// Most boundaries pass a few units from the origin, so that both answers are common.
const item = fc
  .tuple(
    gridPoint(3).filter(([a, b]) => a !== 0 || b !== 0),
    fc.integer({ min: 0, max: 12 }),
  )
  .map(([[a, b], margin]) => ({ at: [a, b, Math.ceil(2 * Math.hypot(a, b)) + margin] }));
const args = fc.tuple(gridPoint(4));

/** The tangent to y = x² at x = t. Every one of them is on the envelope. */
const tangent = (t) => [2 * t, -1, t * t];

describeAgainstScan(
  'halfPlanes',
  structure,
  { item, queries: { contains: { args, check } } },
  { runs: 4 },
);

describeMapBehaviour(
  'halfPlanes',
  () => dynamize(structure),
  (i) => ({ at: tangent(i) }),
  [
    [0, 0, 1],
    [0, -0, -1],
    [NaN, 1, 1],
    [1, Infinity, 1],
    [1, 1, -Infinity],
    [1, 1, '1'],
    [1, null, 1],
    [1, 1],
    [1, 1, 1, 1],
    '123',
    null,
    undefined,
  ].map((at) => ({ at })),
);

describeHardInputs('halfPlanes', {
  make: (halfPlane) => halfPlanes({ halfPlane }),
  query: 'contains',
  shapes: {
    'tangents in order': tangent,
    'tangents in reverse': (i, n) => tangent(n - i),
    'an organ pipe': (i, n) => tangent(Math.min(i, n - i)),
    'one half-plane': () => [2, 1, 3],
    'parallel, at many scales': (i) => [1 + (i % 7), 2 + 2 * (i % 7), i],
    vertical: (i) => [i % 2 ? 2 : -2, 0, i],
    'through one point': (i, n) => [i - (n >> 1), i % 2 ? 1 : -1, 0],
  },
  probesNear: ([a, b, c]) => [
    ...[-1, -0.5, 0, 1].map((lift) => [a / 2, c + lift]),
    ...[-1, 0, 1].flatMap((x) => [
      [x, 0],
      [x, b],
    ]),
  ],
  check,
});

test('keeps the contract', () => {
  checkStructure(structure, {
    items: item,
    queries: { contains: { args, expected: scan } },
    runs: 15,
  });
});

test.each([
  [
    'a single point',
    [
      [1, 0, 1],
      [0, 1, 1],
      [-1, -1, -2],
    ],
    [[1, 1]],
  ],
  [
    'nothing',
    [
      [1, 0, 0],
      [0, 1, 1],
      [-1, -1, -2],
    ],
    [],
  ],
  [
    'nothing between parallels',
    [
      [1, 1, 0],
      [-2, -2, -1],
    ],
    [],
  ],
  [
    'a vertical line',
    [
      [1, 0, 2],
      [-3, 0, -6],
    ],
    [
      [2, 0],
      [2, 1],
      [2, 2],
    ],
  ],
  [
    'a ray',
    [
      [1, -1, 0],
      [-1, 1, 0],
      [0, -1, -1],
    ],
    [
      [1, 1],
      [2, 2],
    ],
  ],
])('an intersection that is %s', (_, planes, inside) => {
  const index = indexOf(planes);
  const grid = times(9, (i) => [Math.floor(i / 3), i % 3]);
  expect(grid.filter((point) => index.query.contains(point))).toEqual(inside);
});

test('a half-plane without a boundary, and a point at infinity, are refused by name', () => {
  expectCode('INVALID_ITEM', () => indexOf([[0, 0, 1]]), /a or b must be other than 0/);
  expectCode('INVALID_QUERY', () => indexOf([]).query.contains([Infinity, 0]), /finite/);
});

test('every deletion uncovers the right envelope', () => {
  const random = seededRandom(1);
  const draw = (reach) => Math.floor(random() * (2 * reach + 1)) - reach;
  for (let seed = 0; seed < 120; seed++) {
    // With one sign of b the region is unbounded, and each column has an exact edge to test.
    const b = seed % 2 ? 1 : -1;
    const reach = 2 + (seed % 13);
    const planes = times(40, () => {
      const [a, scale] = [draw(reach), 1 + Math.abs(draw(2))];
      if (random() < 0.05) return [b * scale, 0, draw(9) + 20];
      return [a * scale, b * scale, ((seed % 3) * a * a + draw(seed % 5)) * scale];
    });
    drainBlock(structure, itemsAt(planes), seed, (block, live) => {
      for (const x of times(12, () => draw(8 * reach) / 2)) {
        const edge = Math.min(
          1e6,
          ...live.map(({ at }) => (at[1] ? (at[2] - at[0] * x) / (at[1] * b) : 1e6)),
        );
        for (const y of [b * edge, b * (edge + 0.25)]) check(query(block, [x, y]), live, [x, y]);
      }
    });
  }
});

test.each([1, 2 ** -140, 2 ** 140, 2 ** -600, 2 ** 900])(
  'boundaries that all but meet in one point are told apart, at scale %d',
  (scale) => {
    const random = seededRandom(2);
    const nudged = (value) => value * (1 + Math.floor(random() * 9 - 4) * 2 ** -52);
    for (let seed = 0; seed < 6; seed++) {
      const planes = times(24, () => {
        const [a, b] = onCircle((seed + random()) / 5);
        return [a * scale, b * scale, (a * 0.3 + b * 0.7) * scale];
      });
      drainBlock(structure, itemsAt(planes), seed, (block, live) => {
        for (let i = 0; i < 10; i++) checkExactly(block, live, [nudged(0.3), nudged(0.7)]);
      });
    }
  },
);

test('extreme coefficients and points give exact answers', () => {
  const random = seededRandom(3);
  const extremes = (count) => times(count, () => pickFrom(EXTREMES, random));
  for (let seed = 0; seed < 60; seed++) {
    const planes = times(10, () => extremes(3))
      .filter(([a, b]) => a !== 0 || b !== 0)
      .map(([a, b, c]) => [a, seed % 2 ? b : Math.abs(b), Math.abs(c)]);
    drainBlock(structure, itemsAt(planes), seed, (block, live) => {
      for (let i = 0; i < 10; i++) checkExactly(block, live, extremes(2));
    });
  }
});

test.each([7, 10, 13])('queries read O(log n) and deletions O(log² n) at n = 2^%i', (log) => {
  const n = 2 ** log;
  const { block } = countedBuild(structure, itemsAt(times(n, tangent)));
  const arrays = [[block.index.floors, 'tops']];
  // From the middle outward, so that each half-plane is in the root's bridge when it goes.
  for (let row = n / 2; row < n / 2 + 40; row++) {
    const reads = readsOf(arrays, () => query(block, [row, row * row]));
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThanOrEqual(log + 1);
    const deletion = readsOf(arrays, () => structure.deleteAsDummy(block, row));
    expect(deletion).toBeLessThanOrEqual(log * (log + 1));
  }
});

test('a point well inside is accepted near the root', () => {
  const planes = times(4096, (i) => [...onCircle(i / 4096), 1]);
  const { block } = countedBuild(structure, itemsAt(planes));
  const arrays = [block.index.ceilings, block.index.floors].map((tree) => [tree, 'tops']);
  // Going down both trees would take 24.
  expect(readsOf(arrays, () => expect(query(block, [0.3, 0.2])).toBe(true))).toBeLessThan(8);
});

test('a merge is linear', () => {
  const [small, large] = [512, 8192].map(
    (n) => mergeWork(structure, itemsAt(times(n, tangent))) / n,
  );
  expect(large).toBeLessThan(1.05 * small);
});
