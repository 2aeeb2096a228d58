import {
  countedBuild,
  countReads,
  expectPolylogUpdates,
  hardShapes,
  pointChecks,
  seededRandom,
  times,
} from '@dyn/conformance';
import { pseudoQuadTree } from '@dyn/quad-tree';
import assert from 'node:assert/strict';

const treeOf = (dimensions, leafSize?) =>
  pseudoQuadTree({ dimensions, leafSize, point: (item) => item.at });

function itemsOf(n, dimensions, coordinate) {
  const random = seededRandom(n);
  return times(n, (id) => ({ id, at: times(dimensions, (axis) => coordinate(id, axis, random)) }));
}

const uniform = (_i, _axis, random) => random();
const diagonal = (i) => i;
const shapes = {
  uniform,
  diagonal,
  'one point': () => 3,
  'one line': (i, axis) => (axis === 0 ? 7 : -i),
  'three values': (_i, _axis, random) => Math.floor(3 * random()),
};

const childrenOf = ({ firstChild, dimensions }, node) =>
  firstChild[node] === 0 ? [] : times(2 ** dimensions, (quadrant) => firstChild[node] + quadrant);
const sizeOf = (block, node) => block.ends[node] - block.starts[node];
const depthOf = (block, node = 0) =>
  Math.max(0, ...childrenOf(block, node).map((child) => 1 + depthOf(block, child)));

function checkSplit(block, node) {
  const { dimensions, numbers, splits, starts, ends } = block;
  let row = starts[node];
  for (const [quadrant, child] of childrenOf(block, node).entries()) {
    assert.ok(sizeOf(block, child) <= Math.ceil(sizeOf(block, node) / (dimensions + 1)));
    assert.equal(starts[child], row);
    for (; row < ends[child]; row++) {
      for (let axis = 0; axis < dimensions; axis++) {
        const gap = numbers[row * dimensions + axis] - splits[node * dimensions + axis];
        assert.ok((quadrant >> (dimensions - 1 - axis)) & 1 ? gap >= 0 : gap <= 0);
      }
    }
  }
  assert.equal(row, ends[node]);
}

describe.each([1, 2, 3, 5, 8])('in %i-D', (dimensions) => {
  const leafSize = Math.ceil(2 ** dimensions / 4);
  const structure = treeOf(dimensions, leafSize);

  test.each(Object.entries(shapes))(
    'Theorem 2.2.1, %s: no quadrant has more than ⌈m / (d + 1)⌉',
    (_, shape) => {
      const items = itemsOf(1001, dimensions, shape);
      const { block, work, cost } = countedBuild(structure, items);
      for (let node = 0; node < block.nodeCount; node++) {
        if (block.firstChild[node] === 0) assert.ok(sizeOf(block, node) <= leafSize);
        else checkSplit(block, node);
      }
      expect(work).toBeLessThanOrEqual(cost);

      const { at } = items[500];
      const box = [at.map((x) => x - 0.5), at.map((x) => x + 1)];
      const questions = { range: box, count: box, within: [at, 1], nearest: [box[0], { k: 9 }] };
      for (const [name, args] of Object.entries(questions)) {
        pointChecks[name](structure.queries[name].query(block, ...args), items, ...args);
      }
    },
  );

  test('Theorem 2.2.2: the diagonal fills d + 1 quadrants, and needs just the promised depth', () => {
    for (let depth = 1, n = leafSize * (dimensions + 1); n < 1000; depth++, n *= dimensions + 1) {
      for (const extra of [0, 1]) {
        const { block } = countedBuild(structure, itemsOf(n + extra, dimensions, diagonal));
        const filled = childrenOf(block, 0).filter((child) => sizeOf(block, child) > 0);
        expect(filled).toHaveLength(dimensions + 1);
        expect([depthOf(block), block.depth]).toEqual([depth + extra, depth + extra]);
      }
    }
  });
});

describe('Theorem 2.2.3', () => {
  test.each([2, 4])('in %i-D, a build takes O(d · n log n) as n doubles', (dimensions) => {
    for (let log = 10; log <= 14; log++) {
      const n = 2 ** log;
      const { work, cost } = countedBuild(treeOf(dimensions), itemsOf(n, dimensions, uniform));
      expect(work / (dimensions * n * log)).toBeLessThan(1.5);
      expect(cost / work).toBeLessThan(15);
    }
  });

  test.each(Object.entries(hardShapes))('%s: shallow, within cost, in short steps', (_, shape) => {
    const n = 20_000;
    const items = times(n, (i) => ({ at: shape(i, n) }));
    const { block, work, cost, longestStep } = countedBuild(treeOf(2), items);
    expect(block.depth).toBeLessThanOrEqual(Math.ceil(Math.log(n / 32) / Math.log(3)));
    expect(work).toBeLessThanOrEqual(cost);
    expect(longestStep).toBeLessThanOrEqual(4096);
  });
});

describe('Theorem 5.2', () => {
  const structure = treeOf(2);

  test('updates take polylogarithmic work', () => {
    expectPolylogUpdates(structure, 20, (n) => itemsOf(n, 2, uniform));
  });

  test('a dummy is made on one path, and count reads O(√n) of evenly spread points', () => {
    for (let log = 10; log <= 14; log++) {
      const { block } = countedBuild(structure, itemsOf(2 ** log, 2, uniform));
      const path = countReads(block, 'live');
      structure.deleteAsDummy(block, 77);
      expect(path.reads).toBeLessThanOrEqual(block.depth + 1);

      const counter = countReads(block, 'numbers', countReads(block, 'boxes'));
      structure.queries.count.query(block, [0.25, 0.25], [0.75, 0.75]);
      expect(counter.reads).toBeLessThan(45 * Math.sqrt(2 ** log));
    }
  });
});

test.each([2, 3])('in %i-D, a query of an emptied region skips its dummies', (dimensions) => {
  const structure = treeOf(dimensions);
  const items = itemsOf(20_000, dimensions, uniform);
  const { block } = countedBuild(structure, items);
  const isGone = ({ id, at }) => at[0] < 0.6 && id % 1000 !== 0;
  for (const item of items.filter(isGone)) structure.deleteAsDummy(block, item.id);
  const left = items.filter((item) => !isGone(item));

  const counter = countReads(block, 'numbers', countReads(block, 'boxes'));
  const [min, max] = [times(dimensions, () => 0), times(dimensions, (axis) => (axis ? 1 : 0.4))];
  pointChecks.range(structure.queries.range.query(block, min, max), left, min, max);
  pointChecks.nearest(structure.queries.nearest.query(block, min), left, min);
  expect(counter.reads).toBeLessThan(items.length / 5);
});
