// What the three structures have in common: sort the rows, then index them. A merge skips the sort.

import type { MergePart, Rows, Steps } from '@dyn/core';
import { mergeRows, sortRows, sortRowsCost, type RowOrder } from './sort-rows';

export interface RowIndex {
  deleteRow(row: number): void;
}

export interface SortedBlock<Item, Index> {
  readonly rows: Rows<Item>;
  /** The insertion buffer has none. Its few rows are in no order, and queries scan them. */
  readonly index: Index | undefined;
}

interface Indexing<Index> extends RowOrder {
  indexSteps(sorted: Rows<unknown>): Steps<Index>;
  indexCost(n: number): number;
}

/** The members of a packed structure that build, merge and delete. */
export function sortedConstruction<Item, Index extends RowIndex>(indexing: Indexing<Index>) {
  type Block = SortedBlock<Item, Index>;
  function* indexAfter(sorting: Steps<void>, rows: Rows<Item>): Steps<Block> {
    yield* sorting;
    return { rows, index: yield* indexing.indexSteps(rows) };
  }
  return {
    width: indexing.width,
    buildSteps: (rows: Rows<Item>) => indexAfter(sortRows(rows, indexing), rows),
    buildCost: (n: number) => sortRowsCost(n) + indexing.indexCost(n),
    mergeSteps: (parts: readonly MergePart<Block>[], rows: Rows<Item>) =>
      indexAfter(mergeRows(rows, indexing, parts), rows),
    mergeCost: (n: number, parts: number) => sortRowsCost(n, parts) + indexing.indexCost(n),
    scan: (rows: Rows<Item>): Block => ({ rows, index: undefined }),
    deleteAsDummy: (block: Block, row: number) => block.index!.deleteRow(row),
  };
}
