import { seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { buildCost, fill, itemOf, listStructure, unitsOf, unitsSoFar } from './structures';

const N = 2 ** 16;
const WINDOW = 1000;

const structures = {
  kdTree: kdTree({ dimensions: 2, point: (item) => item.at }),
  'a plain structure': listStructure({ unitsPerStep: 256 }),
};

/** Grows an index to N items, which then jump until there have been three clean-ups. */
function growAndJump(structure, options) {
  const random = seededRandom(1);
  let cleanUps = 0;
  const onEvent = ({ type }) => type === 'clean-up-end' && cleanUps++;
  const index = dynamize(structure, { ...options, onEvent });
  function phase(updates, keyAt) {
    const totals = [unitsSoFar(index)];
    const most = { window: 0, bookkeeping: 0 };
    let blocks = 0;
    for (let i = 0; i < updates; i++) {
      const { bookkeeping } = index.store.meter;
      index.set(keyAt(i), { at: [random(), random()] });
      most.bookkeeping = Math.max(most.bookkeeping, index.store.meter.bookkeeping - bookkeeping);
      totals.push(unitsSoFar(index));
      most.window = Math.max(most.window, totals.at(-1) - (totals.at(-1 - WINDOW) ?? totals[0]));
      if (i % 64 === 0) blocks += index.stats().blocks.length;
    }
    const mean = (totals.at(-1) - totals[0]) / updates;
    const peak = most.window / WINDOW / mean;
    return { mean, peak, blocks: (64 * blocks) / updates, bookkeeping: most.bookkeeping };
  }
  const growing = phase(N, (i) => i);
  const jumping = phase(4 * N, () => Math.floor(N * random()));
  expect(cleanUps).toBeGreaterThanOrEqual(3);
  return { growing, jumping };
}

describe.each(Object.entries(structures))('%s', (name, structure) => {
  let growing, jumping;
  beforeAll(() => void ({ growing, jumping } = growAndJump(structure)));

  test('the busiest 1,000 updates do little more than the mean', () => {
    expect(growing.peak).toBeLessThanOrEqual(2.5);
    expect(jumping.peak).toBeLessThanOrEqual(3);
  });

  test('the blocks stay few, at a modest mean cost', () => {
    // kdTree merges in base 4, and so has fewer bags.
    expect(growing.blocks).toBeLessThanOrEqual(name === 'kdTree' ? 7 : 10);
    expect(jumping.blocks).toBeLessThanOrEqual(12);
    expect(Math.max(growing.mean, jumping.mean)).toBeLessThanOrEqual(200);
  });

  test("gathering and the clean-up's move are paced", () => {
    // Each running job may take a step of 1,024 rows. Unpaced, either would take N rows or more.
    expect(Math.max(growing.bookkeeping, jumping.bookkeeping)).toBeLessThanOrEqual(8 * 1024);
  });
});

test('early deadlines alone give bursts, so the bounds above are not ones that anything meets', () => {
  expect(growAndJump(structures.kdTree, { pace: 8 }).growing.peak).toBeGreaterThan(5);
});

test("no block comes into use later than under the paper's deadlines", () => {
  const [level, paper] = [{}, { pace: 1 }].map((options) =>
    dynamize(listStructure(), { bufferSize: 4, ...options }),
  );
  const largestOf = (index) => index.stats().blocks[0]?.size ?? 0;
  let timesAhead = 0;
  for (let id = 0; id < 3000; id++) {
    const [ours, theirs] = [level, paper].map((index) => largestOf(fill(index, 1, id)));
    expect(ours).toBeGreaterThanOrEqual(theirs);
    if (ours > theirs) timesAhead++;
  }
  expect(timesAhead).toBeGreaterThan(1500);
});

const dearCost = (n) => 50 * buildCost(n);

/** It states `dearCost`, and spends `buildCost`, or `factor` times that on `size` items. */
const dearerAt = (size, factor) => ({
  ...listStructure(),
  *buildSteps(records) {
    const n = records.length;
    for (let left = (n === size ? factor : 1) * buildCost(n); left > 1; left--) yield 1;
    return records.map((record) => ({ ...record }));
  },
  buildCost: dearCost,
});

test('a build that costs far more than usual is sped up, and meets its deadline', () => {
  const index = fill(dynamize(dearerAt(1024, 50), { bufferSize: 4 }), 1024);
  const deadline = 1024 + 512;
  const units = times(deadline, (i) => unitsOf(index, () => index.set(1024 + i, itemOf(i))));
  expect(index.stats().blocks[0].size).toBeGreaterThanOrEqual(1024);
  expect(Math.max(...units)).toBeLessThan(dearCost(1024) / 50);
});

test('a build that costs a little more than usual brings no burst, however loose its stated cost', () => {
  const index = fill(dynamize(dearerAt(4096, 1.4), { bufferSize: 4, pace: 1 }), 4096);
  const totals = times(2 * 4096, (i) => fill(index, 1, 4096 + i).store.meter.work);
  const busiest = Math.max(...totals.slice(16).map((total, i) => total - totals[i])) / 16;
  const mean = (totals.at(-1) - totals[0]) / totals.length;
  // Going straight to the pace of the stated cost would make it 13.
  expect(busiest / mean).toBeLessThan(5);
});

test("the clean-up's move is priced by its time, and so is not done in a few frames", () => {
  const random = seededRandom(2);
  const index = dynamize(structures.kdTree);
  const jump = (i) => index.set(i % N, { at: [random(), random()] });
  let updates = 0;
  while (!index.store.cleanUp) jump(updates++);
  times(WINDOW, () => jump(updates++));
  // Its own share is 8 slots an update, and the budget is about 250 units.
  expect(index.store.meter.moves / WINDOW).toBeLessThan(8 + 250 / 16);
});

test('budget that a quiet time leaves is not saved up', () => {
  const index = dynamize(listStructure(), { bufferSize: 4 });
  const units = times(4200, (id) => unitsOf(index, () => index.set(id, itemOf(id))));
  expect(units.filter((each) => each === 0).length).toBeGreaterThan(100);
  // A step of 1,024 rows, beside a budget of 1.6 × Σ (log m + 2) over the doublings.
  expect(Math.max(...units)).toBeLessThan(2 * 1024 + 1.6 * 10 * 14);
});
