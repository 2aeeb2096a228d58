import { dynamize } from '@dyn/core';
import { seededRandom, shuffled } from './helpers';

/** Work comes in whole steps, so an update may run ahead of its share by this much. */
const STEP_ALLOWANCE = 4096;

/** The most work in one insertion and in one deletion, and the most blocks, over a fill and a drain. */
function longestUpdates(structure, items, method) {
  const index = dynamize(structure, { method, bufferSize: 32, pace: 1 });
  const most = { insertion: 0, deletion: 0, blocks: 0 };
  let before = 0;
  const note = (kind) => {
    const { work, blocks } = index.stats();
    most[kind] = Math.max(most[kind], work - before);
    most.blocks = Math.max(most.blocks, blocks.length);
    before = work;
  };
  for (const item of items) {
    index.set(item.id, item);
    note('insertion');
  }
  for (const item of shuffled(items, seededRandom(5))) {
    index.delete(item.id);
    note('deletion');
  }
  expect(index.stats().overruns).toBe(0);
  return most;
}

/**
 * Theorems 5.2 and 5.4, as n doubles. Where a build costs P(n) ≤ c · n log n, an insertion does
 * O(log n) · P(n) / n of building, a deletion O(P(n) / n), and a query meets O(log n) blocks.
 */
export function expectPolylogUpdates(structure, c, itemsOf) {
  for (const log of [10, 11, 12]) {
    const n = 2 ** log;
    expect(structure.buildCost(n)).toBeLessThanOrEqual(c * n * log);
    const { insertion, deletion, blocks } = longestUpdates(structure, itemsOf(n), 'worst-case');
    expect(insertion).toBeLessThanOrEqual(STEP_ALLOWANCE + c * log * log);
    expect(deletion).toBeLessThanOrEqual(STEP_ALLOWANCE + 8 * c * log);
    expect(blocks).toBeLessThanOrEqual(3 * log);
  }
  // The amortized method breaks the same bound, so it is not one that anything would meet.
  const amortized = longestUpdates(structure, itemsOf(2 ** 11), 'logarithmic');
  expect(amortized.insertion).toBeGreaterThan(STEP_ALLOWANCE + c * 11 * 11);
}
