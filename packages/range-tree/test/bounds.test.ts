// Theorem 5.1 of the worst-case paper, on counted work. A bound O(f(n)) holds if work / f(n) does
// not grow as n doubles.
import { countedBuild, countReads, hardShapes, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rangeTree } from '@dyn/range-tree';
import { atOf, indexOf, showingBlocks, summaryTree, uniformItems, watchBlocks } from './support';

/** Leaves of 32 rows are scanned, so a tree has this many levels. */
const levelsOf = (n) => Math.log2(n / 32);

/** `measure(n)` gives `{ name: work }`, which is to grow no faster than levels^powers[name]. */
function expectGrowth(logs, powers, measure) {
  const [first, ...later] = logs.map((log) => ({ n: 2 ** log, work: measure(2 ** log) }));
  for (const [name, power] of Object.entries(powers)) {
    const constantOf = ({ n, work }) => work[name] / levelsOf(n) ** power;
    expect(constantOf(first)).toBeGreaterThan(0);
    const growth = Math.max(...later.map(constantOf)) / constantOf(first);
    if (!(growth <= 1.25)) throw new Error(`${name} / log^${power} n grew ${growth} times`);
  }
}

const largeBoxes = (dimensions, random = seededRandom(5)) =>
  times(10, () => [0, 0.7].map((low) => times(dimensions, () => low + 0.3 * random())));

const total = (values) => values.reduce((sum, value) => sum + value, 0);

describe.each([
  [1, [9, 11, 13, 15]],
  [2, [10, 11, 12, 13, 14, 15]],
  [3, [11, 12, 13, 14]],
])('in %i-D', (d, logs) => {
  const tree = summaryTree(d);
  const readsOf = (ask, watch) => total(largeBoxes(d).map((box) => watch(() => ask(...box))));

  test('one block: build, deletion, and queries among dummies', () => {
    const powers = { build: Math.max(1, d - 1), deletion: d, count: d, aggregate: d };
    expectGrowth(logs, powers, (n) => {
      const { block, work } = countedBuild(tree, uniformItems(n, d));
      for (let position = 0; position < n; position += 16) tree.deleteAsDummy(block, position);
      const watch = watchBlocks([block]);
      const ask = (name) => readsOf((...box) => tree.queries[name].query(block, ...box), watch);
      return {
        build: work / n,
        deletion: total(times(10, (i) => watch(() => tree.deleteAsDummy(block, 16 * i + 1)))),
        count: ask('count'),
        aggregate: ask('aggregate'),
      };
    });
  });

  test("Theorem 5.1: the longest insertion and the queries, under 'worst-case'", () => {
    const counted = rangeTree({ dimensions: d, point: atOf });
    expectGrowth(logs, { insertion: Math.max(2, d), count: d + 1 }, (n) => {
      const index = dynamize(showingBlocks(counted), { pace: 1, bufferSize: 32 });
      // Builds yield in steps, so work is read over a window that holds several.
      let [insertion, done] = [0, 0];
      for (const item of uniformItems(n, d)) {
        index.set(item.id, item);
        if (item.id % 128 < 127) continue;
        const { work } = index.stats();
        [insertion, done] = [Math.max(insertion, work - done), work];
      }
      expect(index.stats().overruns).toBe(0);
      return { insertion, count: readsOf(index.query.count, watchBlocks(index.query.blocks())) };
    });
  });
});

test('fractional cascading: in the plane, four binary searches and two paths serve a count', () => {
  const tree = rangeTree({ dimensions: 2, point: atOf });
  for (const log of [10, 14]) {
    const { block } = countedBuild(tree, uniformItems(2 ** log, 2));
    const { cascade } = block.root.top;
    const keys = countReads(cascade, 'keys', countReads(block.root, 'keys'));
    const turns = { reads: 0 };
    for (let layer = cascade.top; layer.below; layer = layer.below)
      countReads(layer, 'turns', turns);
    for (const box of largeBoxes(2)) {
      keys.reads = turns.reads = 0;
      tree.queries.count.query(block, ...box);
      expect(keys.reads).toBeLessThanOrEqual(4 * (log + 1));
      expect(turns.reads).toBeGreaterThan(0);
      expect(turns.reads).toBeLessThanOrEqual(2 * 4 * levelsOf(2 ** log));
    }
  }
});

test('after 99% of a region is deleted, a range costs what its live answer does', () => {
  const items = uniformItems(2 ** 15, 2);
  const index = dynamize(showingBlocks(rangeTree({ dimensions: 2, point: atOf })));
  index.load(items.map((item) => [item.id, item]));
  const box = [0.1, 0.7].map((end) => [end, end]);
  const inside = index.query.range(...box);
  inside.forEach(({ id }, i) => i % 100 > 0 && index.delete(id));
  expect(index.stats().dummies).toBeGreaterThan(10_000);
  const watch = watchBlocks(index.query.blocks());
  const live = Math.ceil(inside.length / 100);
  expect(watch(() => expect(index.query.range(...box)).toHaveLength(live))).toBeLessThan(20 * live);

  for (const { id } of inside) index.delete(id);
  expect(watch(() => expect(index.query.range(...box)).toEqual([]))).toBeLessThan(500);
});

test('a merge does less work than a build, since it does not sort', () => {
  const tree = rangeTree({ dimensions: 2, point: atOf });
  const workOf = (structure) =>
    indexOf(dynamize(structure, { bufferSize: 64 }), uniformItems(8192, 2)).stats().work;
  const definition = { ...tree.packed.definition, mergeSteps: undefined };
  expect(workOf(tree)).toBeLessThan(
    0.7 * workOf({ ...tree, packed: { ...tree.packed, definition } }),
  );
});

test.each(Object.entries(hardShapes))('%s builds within its cost, in short steps', (_, shape) => {
  const n = 10_000;
  const items = times(n, (id) => ({ id, at: shape(id, n) }));
  const { work, cost, longestStep } = countedBuild(summaryTree(2), items);
  expect(work).toBeLessThanOrEqual(cost);
  expect(work).toBeGreaterThan(0.8 * cost);
  expect(longestStep).toBeLessThanOrEqual(2048);
});

test('one key set and deleted again and again leaves no trail', () => {
  const index = indexOf(dynamize(rangeTree({ dimensions: 2, point: atOf })), uniformItems(1000, 2));
  for (let i = 0; i < 50_000; i++) index.set('busy', { at: [i, i] }).delete('busy');
  expect(total(index.stats().blocks.map((block) => block.size))).toBeLessThanOrEqual(3000);
  expect(index.query.count([0, 0], [Infinity, Infinity])).toBe(1000);
});
