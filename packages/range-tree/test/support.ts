import {
  countReads,
  isInBox,
  pointModel,
  seededRandom,
  times,
  onDirtyArrays,
} from '@dyn/conformance';
import { rangeTree } from '@dyn/range-tree';
import assert from 'node:assert/strict';

export const atOf = (item) => item.at;

export const uniformItems = (n, dimensions, random = seededRandom(1)) =>
  times(n, (id) => ({ id, at: times(dimensions, () => random()) }));

export const indexOf = (index, items) => items.reduce((all, item) => all.set(item.id, item), index);

export const everywhere = (dimensions) =>
  [-Infinity, Infinity].map((end) => times(dimensions, () => end));

/** The least id has no inverse, the sum notices an item taken twice, and `combine` changes `a`. */
export const summary = {
  value: ({ id }) => Object.freeze({ least: id, sum: id + 1 }),
  empty: () => ({ least: Infinity, sum: 0 }),
  combine(a, b) {
    a.least = Math.min(a.least, b.least);
    a.sum += b.sum;
    return a;
  },
};

export const summaryTree = (dimensions, options) =>
  onDirtyArrays(rangeTree({ dimensions, point: atOf, aggregate: summary, ...options }));

export function summaryModel(dimensions) {
  const model = pointModel(dimensions, ['range', 'count']);
  const check = (answer, items, min, max) => {
    const values = items.filter((item) => isInBox(item, min, max)).map(summary.value);
    assert.deepEqual(answer, values.reduce(summary.combine, summary.empty()));
  };
  model.queries.aggregate = { args: model.queries.count.args, check };
  return model;
}

/** Adds a query that lists the blocks in use. */
export const showingBlocks = (structure) => ({
  ...structure,
  queries: {
    ...structure.queries,
    blocks: { query: (block) => [block], empty: () => [], combine: (a, b) => a.concat(b) },
  },
});

/** Counts the reads of every array in some blocks of a range tree. */
export function watchBlocks(blocks) {
  const counter = { reads: 0 };
  const watch = (owner, ...names) =>
    names.forEach((name) => owner?.[name] && countReads(owner, name, counter));
  function watchCascade(cascade) {
    watch(cascade, 'keys', 'places');
    for (let layer = cascade?.top; layer; layer = layer.below) {
      watch(layer, 'rows', 'turns');
      watch(layer.dummies, 'words', 'counts');
      watch(layer.sums, 'cells');
      watchCascade(layer.cascade);
    }
  }
  for (const block of blocks) {
    watch(block, 'numbers');
    watchCascade(block.root);
  }
  return (action) => {
    const before = counter.reads;
    action();
    return counter.reads - before;
  };
}
