// Runs of sorted rows that the geometry must see as one: parallel half-planes, coincident sites.
// The first live row of a group stands for it. Live rows are linked, so any one leaves in O(1).

import { inSteps, type ArraySource, type Steps } from '@dyn/core';

export const NONE = -1;

export class Groups {
  count = 0;
  readonly groupOf: Int32Array;
  /** The first row of each group, live or not. */
  readonly starts: Int32Array;
  /** The first live row of each group, or `NONE`. */
  readonly leaders: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(rows: number, arrays: ArraySource) {
    this.groupOf = arrays.int32(rows);
    this.starts = arrays.int32(rows);
    this.leaders = arrays.int32(rows);
    this.next = arrays.int32(rows);
    this.previous = arrays.int32(rows);
  }

  /** Puts each row in the group of the row before, if it `continues` it. Yields a unit per row. */
  *collect(continues: (row: number) => boolean): Steps<void> {
    const { groupOf, starts, leaders, next, previous } = this;
    const link = (from: number, to: number) => {
      for (let row = from; row < to; row++) {
        next[row] = NONE;
        if (row > 0 && continues(row)) {
          previous[row] = row - 1;
          next[row - 1] = row;
        } else {
          previous[row] = NONE;
          starts[this.count] = leaders[this.count] = row;
          this.count++;
        }
        groupOf[row] = this.count - 1;
      }
    };
    yield* inSteps(groupOf.length, link, 512);
  }

  /** Returns whether the row led its group. */
  remove(row: number): boolean {
    const before = this.previous[row];
    const after = this.next[row];
    if (after !== NONE) this.previous[after] = before;
    if (before !== NONE) this.next[before] = after;
    else this.leaders[this.groupOf[row]] = after;
    return before === NONE;
  }
}
