// Resumable sorting of rows by an exact comparison, where no single number can serve as a key.

import { inSteps, type MergePart, type Rows, type Steps } from '@dyn/core';

/** Negative if row `i` comes before row `j`, and 0 if either may. */
export type Comparison = (numbers: Float64Array, i: number, j: number) => number;

export interface RowOrder {
  readonly width: number;
  readonly compare: Comparison;
}

const ROWS_PER_STEP = 512;

/** The height of a binary tree with that many leaves. */
export function heightFor(leaves: number): number {
  return leaves > 1 ? 32 - Math.clz32(leaves - 1) : 0;
}

/** An upper bound on the units that it takes to sort `n` rows which lie in sorted `parts`. */
export function sortRowsCost(n: number, parts = n): number {
  return n * (heightFor(parts) + 4);
}

export function* sortRows(rows: Rows<unknown>, order: RowOrder): Steps<void> {
  const list = new Int32Array(rows.length);
  yield* inSteps(rows.length, (from, to) => {
    for (let row = from; row < to; row++) list[row] = row;
  });
  yield* mergeLists(rows, order, list, rows.length, (part) => part);
}

/** Sorts rows that come from sorted blocks. It reads no block, so new dummies cannot upset it. */
export function* mergeRows(
  rows: Rows<unknown>,
  order: RowOrder,
  parts: readonly MergePart<unknown>[],
): Steps<void> {
  const list = new Int32Array(rows.length);
  const starts = [0];
  const total = parts.reduce((sum, { positions }) => sum + positions.length, 0);
  let listed = 0;
  for (const { positions } of parts) {
    const listing = inSteps(positions.length, (from, to) => {
      for (let old = from; old < to; old++) {
        if (positions[old] >= 0) list[listed++] = positions[old];
      }
    });
    // The cost is declared for the rows that are kept, so they pay for those that are left out.
    for (const read of listing) yield (read * rows.length) / total;
    starts.push(listed);
  }
  yield* mergeLists(rows, order, list, parts.length, (part) => starts[part]);
}

/** `list` holds every row once, as `parts` sorted lists of which each begins at `startOf`. */
function* mergeLists(
  rows: Rows<unknown>,
  { width, compare }: RowOrder,
  list: Int32Array,
  parts: number,
  startOf: (part: number) => number,
): Steps<void> {
  const { numbers, length } = rows;
  let spare: Int32Array = new Int32Array(length);
  for (let span = 1; span < parts; span *= 2) {
    const [source, target] = [list, spare];
    const at = { part: 0, left: 0, middle: 0, right: 0, end: 0 };
    const mergePairs = (from: number, to: number) => {
      for (let place = from; place < to; place++) {
        while (place === at.end) {
          at.left = place;
          at.right = at.middle = startOf(Math.min(at.part + span, parts));
          at.part += 2 * span;
          at.end = startOf(Math.min(at.part, parts));
        }
        const takesLeft =
          at.right === at.end ||
          (at.left < at.middle && compare(numbers, source[at.left], source[at.right]) <= 0);
        target[place] = source[takesLeft ? at.left++ : at.right++];
      }
    };
    yield* inSteps(length, mergePairs, ROWS_PER_STEP);
    [list, spare] = [target, source];
  }
  yield* reorder(rows, width, list, spare);
}

function* reorder(
  { numbers, ids, length }: Rows<unknown>,
  width: number,
  list: Int32Array,
  sortedIds: Int32Array,
): Steps<void> {
  const sorted = new Float64Array(length * width);
  const gather = (from: number, to: number) => {
    for (let row = from; row < to; row++) {
      sortedIds[row] = ids[list[row]];
      for (let i = 0; i < width; i++) sorted[row * width + i] = numbers[list[row] * width + i];
    }
  };
  yield* inSteps(length, gather, ROWS_PER_STEP);
  yield* inSteps(length, (from, to) => {
    ids.set(sortedIds.subarray(from, to), from);
    numbers.set(sorted.subarray(from * width, to * width), from * width);
  });
}
