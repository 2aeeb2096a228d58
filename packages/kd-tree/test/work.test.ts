import {
  countedBuild,
  countReads,
  expectCode,
  hardShapes,
  pointChecks,
  seededRandom,
  shuffled,
  times,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { chebyshev, manhattan, wrapAround } from '@dyn/geometry';
import { kdTree } from '@dyn/kd-tree';

const structure = kdTree({ dimensions: 2, point: (item) => item.at });
const itemsOf = (n, pointAt) => times(n, (id) => ({ id, at: pointAt(id, n) }));

function uniform(n, dimensions = 2) {
  const random = seededRandom(n);
  return itemsOf(n, () => times(dimensions, random));
}

/** How many times `action` reads a block's arrays. */
function readsOf(block, action) {
  const original = { ...block };
  const counter = { reads: 0 };
  for (const name of ['numbers', 'boxes', 'splits', 'live']) countReads(block, name, counter);
  action();
  Object.assign(block, original);
  return counter.reads;
}

const shapes = {
  ...hardShapes,
  'every magnitude': (i) => [2 ** ((i % 2000) - 1000), -(2 ** (((7 * i) % 2000) - 1000))],
  'sums that overflow': (i) => [(i % 3 ? 1 : -1) * (1.7e308 - i * 1e300), i],
};

test.each(Object.entries(shapes))(
  'a build over %s is paced, within its cost and balanced',
  (_, shape) => {
    for (const n of [1, 33, 1000, 40_000]) {
      const items = itemsOf(n, shape);
      const { block, work, cost, longestStep } = countedBuild(structure, items);
      expect(work).toBeLessThanOrEqual(cost);
      expect(longestStep).toBeLessThanOrEqual(4096);
      expect(Math.max(...block.live.subarray(block.firstLeaf))).toBeLessThan(256);
      const box = [items[0].at, [Infinity, Infinity]];
      pointChecks.range(structure.queries.range.query(block, ...box), items, ...box);
    }
  },
);

describe.each([2, 3])('in %i dimensions', (dimensions) => {
  const tree = kdTree({ dimensions, point: (item) => item.at });
  const { count, range, nearest, some } = tree.queries;
  const corner = (x) => times(dimensions, () => x);

  test('count is sublinear, and some stops at once', () => {
    const [small, large] = [1000, 64_000].map((n) => {
      const { block } = countedBuild(tree, uniform(n, dimensions));
      expect(readsOf(block, () => some.query(block, corner(0.2), corner(0.8)))).toBeLessThan(2000);
      return readsOf(block, () => count.query(block, corner(0.2), corner(0.8)));
    });
    expect(large / small).toBeLessThan(2 * 64 ** (1 - 1 / dimensions));
  });

  test('after most of a region is deleted, queries there cost what is left', () => {
    const items = uniform(60_000, dimensions);
    const { block } = countedBuild(tree, items);
    const left = items.filter(({ id, at }) => {
      const stays = at[0] > 0.8 || id % 500 === 0;
      if (!stays) tree.deleteAsDummy(block, id);
      return stays;
    });
    const region = [corner(-1), [0.8, ...corner(2).slice(1)]];
    pointChecks.range(range.query(block, ...region), left, ...region);
    pointChecks.nearest(nearest.query(block, corner(0.3), { k: 5 }), left, corner(0.3), { k: 5 });
    expect(readsOf(block, () => range.query(block, ...region))).toBeLessThan(items.length / 2);
    expect(readsOf(block, () => nearest.query(block, corner(0.3)))).toBeLessThan(1500);
  });
});

test.each([manhattan, chebyshev, wrapAround([1, 1])])(
  'countWithin adds up subtrees under bundled metric %#',
  (metric) => {
    const tree = kdTree({ dimensions: 2, point: (item) => item.at, metric });
    const { block } = countedBuild(tree, uniform(64_000));
    const { countWithin, within } = tree.queries;
    const disc = [[0.3, 0.4], 0.6]; // prettier-ignore
    const { length } = within.query(block, ...disc);
    expect(
      readsOf(block, () => expect(countWithin.query(block, ...disc)).toBe(length)),
    ).toBeLessThan(length / 2);
  },
);

test('nearest does not visit every copy of one point', () => {
  const { block } = countedBuild(
    structure,
    itemsOf(20_000, () => [3, 3]),
  );
  for (const point of [
    [3, 3],
    [9, 1],
  ]) {
    expect(readsOf(block, () => structure.queries.nearest.query(block, point))).toBeLessThan(500);
  }
});

test('a reported distance lies on the rim of within and of maxDistance', () => {
  const index = dynamize(structure).load(uniform(500).map((item) => [item.id, item]));
  for (const [rank, { distance }] of index.query.nearest([0.3, 0.7], { k: Infinity }).entries()) {
    expect(index.query.within([0.3, 0.7], distance)).toHaveLength(rank + 1);
    expect(index.query.nearest([0.3, 0.7], { k: Infinity, maxDistance: distance })).toHaveLength(
      rank + 1,
    );
  }
});

test('the work of the longest update does not follow the size', () => {
  const [small, large] = [8000, 128_000].map((n) => {
    const items = uniform(n);
    const order = shuffled(items, seededRandom(1));
    const index = dynamize(structure);
    const { meter } = index.store;
    let longest = 0;
    for (let i = 0; i < 3 * n; i++) {
      const before = meter.work + meter.bookkeeping;
      if (i < n) index.set(i, items[i]);
      else if (i < 2 * n) index.set(order[i - n].id, items[i - n]);
      else index.delete(order[i - 2 * n].id);
      longest = Math.max(longest, meter.work + meter.bookkeeping - before);
    }
    return longest;
  });
  expect(large).toBeLessThan(2.5 * small);
  expect(large).toBeLessThan(40_000);
});

test('a buffer of any size is scanned', () => {
  const items = uniform(3000);
  const index = dynamize(structure, { bufferSize: 5000 });
  for (const item of items) index.set(item.id, item);
  pointChecks.range(index.query.range([0, 0], [1, 0.9]), items, [0, 0], [1, 0.9]);
  expect(index.stats().builds).toBe(0);
});

test('a member that the user replaces is called in place of the fast path', () => {
  const prepare = jest.fn(structure.prepare);
  const query = jest.fn(structure.queries.count.query);
  const index = dynamize({
    ...structure,
    prepare,
    queries: { count: { ...structure.queries.count, query } },
  });
  expect(index.set(1, { at: [1, 1] }).query.count([0, 0], [1, 1])).toBe(1);
  expect([prepare.mock.calls.length, query.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  undefined,
  { dimensions: 2 },
  { dimensions: 0, point() {} },
  { dimension: 2, point() {} },
])(
  'the options %j are refused',
  (options) => void expectCode('INVALID_OPTIONS', () => kdTree(options), /kdTree/),
);

test.each([
  [{}, 768],
  [{ bufferSize: 256 }, 512],
  [{ pace: 8 }, 512],
  [{ maxBlockSize: 512 }, 512],
])('bags count in base 4 unless an option shapes the blocks: %j', (options, largest) => {
  const index = dynamize(kdTree({ dimensions: 1, point: (x) => [x] }), options);
  for (let x = 0; x < 1000; x++) index.set(x, x);
  const { blocks, jobs } = index.stats();
  expect(Math.max(...[...blocks, ...jobs].map(({ size }) => size))).toBe(largest);
});

test('a block that keeps its own items lists the live ones', () => {
  const items = uniform(310_000, 2);
  const index = dynamize(kdTree({ dimensions: 2, point: (item) => item.at })).load(items.entries());
  expect(index.inspect(index.stats().blocks[0].id).itemsByRow).toBeDefined();
  for (let key = 0; key < items.length; key += 3) index.delete(key);
  const inside = items.filter(({ at }, key) => key % 3 > 0 && at.every((x) => x <= 0.05));
  expect(inside.length).toBeGreaterThan(100);
  expect(new Set(index.query.range([0, 0], [0.05, 0.05]))).toEqual(new Set(inside));
});
