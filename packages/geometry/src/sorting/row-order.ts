// An order lists a block's rows, sorted: the rows are its `values`, each beside its key. A build
// sorts them, and a merge starts from the orders of its parts.

import { arraysOf, inSteps, type ArraySource, type Rows, type Steps } from '@dyn/core';
import { mergeRuns, newKeyed, sortCost, sortKeyed, type Keyed, type TieBreak } from './sort';

/** Rows come in the order of their keys, then as `breakTie` says, then as they came. */
export interface RowOrdering {
  keyOf(row: number): number;
  readonly breakTie?: TieBreak;
}

/** One of the blocks that a merge starts from. */
export interface OrderedPart {
  /** For each of its rows, the row in the merged block, or -1 if it is left out. */
  readonly positions: Int32Array;
  /** Without it, its rows lie in order. */
  readonly order?: Keyed;
}

/** Orders rows of `width` numbers by one of them. */
export function byColumn({ numbers }: Rows<unknown>, width: number, column: number): RowOrdering {
  return { keyOf: (row) => numbers[row * width + column] };
}

/** An upper bound on the units that `sortRows` yields. */
export function sortRowsCost(n: number): number {
  return n + sortCost(n);
}

/** The order of the rows below `length`. No row moves. */
export function* sortRows(
  length: number,
  { keyOf, breakTie }: RowOrdering,
  arrays?: ArraySource,
): Steps<Keyed> {
  const order = newKeyed(length, arrays);
  const { keys, values } = order;
  yield* inSteps(length, (from, to) => {
    for (let row = from; row < to; row++) {
      keys[row] = keyOf(row);
      values[row] = row;
    }
  });
  return yield* sortKeyed(order, breakTie, arrays);
}

/** An upper bound on the units that `mergeRows` yields. */
export function mergeRowsCost(n: number, parts: number): number {
  // The last 1 allows for rounding in the units that are fractions.
  return n * (1 + Math.ceil(Math.log2(parts))) + 1;
}

/** The order of a merged block's rows. It reads no part's rows, so new dummies cannot upset it. */
export function* mergeRows(
  length: number,
  ordering: RowOrdering,
  parts: readonly OrderedPart[],
  arrays?: ArraySource,
): Steps<Keyed> {
  const runs = newKeyed(length, arrays);
  const starts = [0];
  // Parts may be mostly dummies, which the cost knows nothing of. So a row read counts as a share.
  const share = length / parts.reduce((sum, part) => sum + part.positions.length, 0);
  for (const part of parts) {
    let next = starts[starts.length - 1];
    const copy = (from: number, to: number) => {
      next = copyRun(part, from, to, ordering, runs, next);
    };
    for (const read of inSteps(part.positions.length, copy)) yield read * share;
    starts.push(next);
  }
  return yield* mergeRuns(runs, parts.length, (part) => starts[part], ordering.breakTie, arrays);
}

/** Copies what is kept of a part's ranks `from` to `to`. Returns where `next` has got to. */
function copyRun(
  { positions, order }: OrderedPart,
  from: number,
  to: number,
  { keyOf }: RowOrdering,
  { keys, values }: Keyed,
  next: number,
): number {
  const oldKeys = order?.keys;
  const oldRows = order?.values;
  for (let rank = from; rank < to; rank++) {
    const row = positions[oldRows === undefined ? rank : oldRows[rank]];
    if (row < 0) continue;
    keys[next] = oldKeys === undefined ? keyOf(row) : oldKeys[rank];
    values[next++] = row;
  }
  return next;
}

/**
 * A copy of the rows in an order, with the first `kept` of each one's `width` numbers. It yields a
 * unit for each row.
 */
export function* rowsInOrder<Stored>(
  rows: Rows<Stored>,
  order: Int32Array,
  width: number,
  kept = width,
): Steps<Rows<Stored>> {
  const { length, records } = rows;
  const arrays = arraysOf(rows);
  const numbers = arrays.float64(length * kept);
  const ids = arrays.int32(length);
  const gather = (from: number, to: number) => {
    for (let rank = from; rank < to; rank++) {
      const row = order[rank];
      ids[rank] = rows.ids[row];
      for (let i = 0; i < kept; i++) numbers[rank * kept + i] = rows.numbers[row * width + i];
    }
  };
  yield* inSteps(length, gather, 512);
  return { length, numbers, ids, records, arrays };
}
