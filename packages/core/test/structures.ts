import { counts, lists } from '@dyn/conformance';
import { defineStructure, runSteps } from '@dyn/core';
import fc from 'fast-check';

/** Building n records costs n log n, as sorting would. */
export const buildCost = (n) => n * Math.max(1, Math.log2(n));

/**
 * A list of `{ id, value }` items that works `unitsPerStep` at a time. `onCall` hears of each
 * callback and each step, and may throw. `without` names members to leave out.
 */
export function listStructure({
  onCall = () => {},
  without = ['mergeSteps'],
  unitsPerStep = 1,
} = {}) {
  function* work(name, records, cost) {
    onCall(name, records);
    for (let left = cost; left > 0; left -= unitsPerStep) {
      onCall('step', records);
      yield Math.min(left, unitsPerStep);
    }
  }
  function* buildSteps(records) {
    yield* work('build', records, Math.floor(buildCost(records.length)));
    return records.map((record) => ({ ...record, isDummy: false }));
  }
  function* mergeSteps(parts, records) {
    yield* work('merge', records, records.length);
    const merged = [];
    for (const { block, positions } of parts) {
      positions.forEach((position, i) => {
        if (position >= 0) merged[position] = { ...block[i], isDummy: false };
      });
    }
    return merged;
  }
  const below = (block, limit) => {
    onCall('query', block);
    return block.filter((cell) => !cell.isDummy && cell.value < limit);
  };

  const structure = {
    build: (records) => runSteps(buildSteps(records)),
    buildSteps,
    buildCost,
    merge: without.includes('mergeSteps') ? undefined : (...args) => runSteps(mergeSteps(...args)),
    mergeSteps,
    mergeCost: (n) => n,
    deleteAsDummy(block, position) {
      onCall('deleteAsDummy', block);
      if (block[position].isDummy) throw new Error('deleted twice');
      block[position].isDummy = true;
    },
    queries: {
      below: { query: below, empty: () => [], combine: (a, b) => a.concat(b) },
      count: {
        query: (block, limit) => below(block, limit).length,
        empty: () => 0,
        combine: (a, b) => a + b,
        subtract: (a, b) => a - b,
      },
    },
  };
  for (const name of without) delete structure[name];
  return defineStructure(structure);
}

const isBelow = (item, limit) => item.value < limit;
const limit = fc.tuple(fc.integer({ min: 0, max: 11 }));

export const listModel = {
  item: fc.record({ value: fc.integer({ min: 0, max: 9 }) }),
  queries: {
    below: { args: limit, check: lists(isBelow) },
    count: { args: limit, check: counts(isBelow) },
  },
};

export const itemOf = (id) => ({ id, value: id % 10 });

export const PAPER = { method: 'worst-case', bufferSize: 1, pace: 1 };

export function fill(index, count, first = 0) {
  for (let id = first; id < first + count; id++) index.set(id, itemOf(id));
  return index;
}

/** How many blocks are in use in each bag. */
export function bagCounts(blocks) {
  const bags = [];
  for (const { bag } of blocks) if (bag !== null) bags[bag] = (bags[bag] ?? 0) + 1;
  return Array.from(bags, (count) => count ?? 0);
}

/** The structure's units of work that one action takes. */
export function workOf(index, action) {
  const before = index.stats().work;
  action();
  return index.stats().work - before;
}

/** `work + bookkeeping`, without the cost of `stats`. */
export const unitsSoFar = ({ store: { meter } }) => meter.work + meter.bookkeeping;

export function unitsOf(index, action) {
  const before = unitsSoFar(index);
  action();
  return unitsSoFar(index) - before;
}

export const poolOf = (index) => index.store.contents.format.pool;

/** Returns the `BUILD_FAILED` error that the action throws, if it does. */
export function attempt(action) {
  try {
    action();
  } catch (error) {
    if (error.code !== 'BUILD_FAILED') throw error;
    return error;
  }
}
