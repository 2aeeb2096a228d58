// What the three structures have in common: sort the rows, then index them. A merge skips the sort.

import { arraysOf, inSteps, type MergePart, type Rows, type Steps } from '@dyn/core';
import {
  mergeRows,
  mergeRowsCost,
  releaseKeyed,
  rowsInOrder,
  sortRows,
  sortRowsCost,
  type Keyed,
  type RowOrdering,
} from '@dyn/geometry';

export interface RowIndex {
  deleteRow(row: number): void;
}

export interface SortedBlock<Item, Index> {
  readonly rows: Rows<Item>;
  /** The insertion buffer has none. Its few rows are in no order, and queries scan them. */
  readonly index: Index | undefined;
}

interface Indexing<Index> {
  readonly width: number;
  ordering(numbers: Float64Array): RowOrdering;
  indexSteps(sorted: Rows<unknown>): Steps<Index>;
  indexCost(n: number): number;
}

/** The members of a packed structure that build, merge and delete. */
export function sortedConstruction<Item, Index extends RowIndex>(indexing: Indexing<Index>) {
  type Block = SortedBlock<Item, Index>;
  const { width, ordering } = indexing;
  const costAfterSorting = (n: number) => 2 * n + indexing.indexCost(n);
  function* indexAfter(sorting: Steps<Keyed>, rows: Rows<Item>): Steps<Block> {
    const order = yield* sorting;
    yield* reorder(rows, order.values, width);
    releaseKeyed(order, arraysOf(rows));
    return { rows, index: yield* indexing.indexSteps(rows) };
  }
  return {
    width,
    buildSteps: (rows: Rows<Item>) =>
      indexAfter(sortRows(rows.length, ordering(rows.numbers), arraysOf(rows)), rows),
    buildCost: (n: number) => sortRowsCost(n) + costAfterSorting(n),
    mergeSteps: (parts: readonly MergePart<Block>[], rows: Rows<Item>) =>
      indexAfter(mergeRows(rows.length, ordering(rows.numbers), parts, arraysOf(rows)), rows),
    mergeCost: (n: number, parts: number) => mergeRowsCost(n, parts) + costAfterSorting(n),
    scan: (rows: Rows<Item>): Block => ({ rows, index: undefined }),
    deleteAsDummy: (block: Block, row: number) => block.index!.deleteRow(row),
    reusesArrays: true,
  };
}

/** Moves the rows into an order, at two units each. */
function* reorder(rows: Rows<unknown>, order: Int32Array, width: number): Steps<void> {
  const { ids, numbers } = yield* rowsInOrder(rows, order, width);
  yield* inSteps(rows.length, (from, to) => {
    rows.ids.set(ids.subarray(from, to), from);
    rows.numbers.set(numbers.subarray(from * width, to * width), from * width);
  });
  arraysOf(rows).release(ids);
  arraysOf(rows).release(numbers);
}
