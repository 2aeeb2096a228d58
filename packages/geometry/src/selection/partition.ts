// A resumable partition that works inward from both ends. It marks the misplaced rows of each end
// in a bit mask and then swaps them in pairs, since a branch on each row could not be predicted.

import { lowestBitOf, ROWS_PER_MASK } from '../numbers/masks';

const ROWS_PER_STEP = 2048 - ROWS_PER_MASK;

export class Partition {
  /** Rows before `left` have passed, and rows from `right` on have failed. It ends as they meet. */
  left = 0;
  right = 0;

  readonly #numbers: Float64Array;
  readonly #ids: Int32Array;
  readonly #width: number;

  /** It reorders rows of `width` numbers, and moves each id with its row. */
  constructor(numbers: Float64Array, ids: Int32Array, width: number) {
    this.#numbers = numbers;
    this.#ids = ids;
    this.#width = width;
  }

  valueAt(row: number, axis: number): number {
    return this.#numbers[row * this.#width + axis];
  }

  /** Settles some rows, and returns how many. A row passes if it is below `pivot` on `axis`. */
  advance(axis: number, pivot: number, orEqual: boolean): number {
    const numbers = this.#numbers;
    const ids = this.#ids;
    const width = this.#width;
    let { left, right } = this;
    // A number is at most the pivot unless its negative is below the pivot's, so one test serves both.
    const sign = orEqual ? -1 : 1;
    const flip = orEqual ? -1 : 0;
    const limit = sign * pivot;
    const unsettled = right - left;
    const pauseAt = Math.max(unsettled - ROWS_PER_STEP, 0);
    // Bit i stands for row `left - 1 - i`, which failed, or for row `right + i`, which passed.
    let failed = 0;
    let passed = 0;
    while (right - left > pauseAt) {
      const rows = Math.min(ROWS_PER_MASK, right - left);
      const all = -1 >>> (ROWS_PER_MASK - rows);
      if (failed === 0) {
        failed = (mark(numbers, (left * width + axis) | 0, width, rows, sign, limit) ^ ~flip) & all;
        left += rows;
      } else {
        passed =
          (mark(numbers, ((right - 1) * width + axis) | 0, -width, rows, sign, limit) ^ flip) & all;
        right -= rows;
      }
      for (; failed !== 0 && passed !== 0; failed &= failed - 1, passed &= passed - 1) {
        swap(numbers, ids, width, left - 1 - lowestBitOf(failed), right + lowestBitOf(passed));
      }
    }

    // Rows of one end may have found no partner. They go inward, and join any that are unsettled.
    const haveMet = left === right;
    for (const last = left - 1; failed !== 0; failed &= failed - 1) {
      swap(numbers, ids, width, last - lowestBitOf(failed), --left);
      if (haveMet) right = left;
    }
    for (const first = right; passed !== 0; passed &= passed - 1) {
      swap(numbers, ids, width, first + lowestBitOf(passed), right++);
      if (haveMet) left = right;
    }
    this.left = left;
    this.right = right;
    return unsettled - (right - left);
  }
}

/** A bit for each of `rows` numbers, set if `sign` times it is below `limit`. The last is bit 0. */
// prettier-ignore
function mark(
  numbers: Float64Array, at: number, stride: number, rows: number, sign: number, limit: number,
): number {
  let mask = 0;
  for (; rows > 0; rows--, at = (at + stride) | 0) mask = (mask << 1) | +(sign * numbers[at] < limit);
  return mask;
}

function swap(numbers: Float64Array, ids: Int32Array, width: number, a: number, b: number): void {
  const id = ids[a];
  ids[a] = ids[b];
  ids[b] = id;
  a = Math.imul(a, width);
  b = Math.imul(b, width);
  for (const end = (a + width) | 0; a < end; a++, b = (b + 1) | 0) {
    const value = numbers[a];
    numbers[a] = numbers[b];
    numbers[b] = value;
  }
}
