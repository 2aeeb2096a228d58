// Intervals in linear space. Bentley's segment tree copies an interval into up to 2 log n nodes;
// here each is stored once, and the tree over them knows only how far its intervals reach.
//
// Invariants:
// 1. The rows are in the order of their low ends, so those that have begun by x are a prefix.
// 2. `highs` holds the high ends in their own order. An interval that has ended before x has also
//    begun by x, so the number that hold x is the difference of two ranks.
// 3. A dummy is gone from `reach`, and marked in both tallies.

import type { Rows } from '@dyn/core';
import type { ItemSource, Keyed } from '@dyn/geometry';
import { DummyTally } from './dummy-tally';
import { countUpTo, firstAtLeast } from './ranks';
import { ReachTree } from './reach-tree';

export class SegmentBlock<Item> {
  /** Rows, dummies included. */
  readonly length: number;
  /** The low and the high end of each row. A dummy's high end is NaN. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  readonly reach: ReachTree;
  /** The high ends in ascending order, and the row of each. */
  readonly highs: Float64Array;
  readonly rowsByHigh: Int32Array;
  /** For each row, its place in `highs`. */
  readonly highRanks: Int32Array;
  readonly lowDummies: DummyTally;
  readonly highDummies: DummyTally;

  constructor({ length, numbers, ids, records }: Rows<Item>, byHigh: Keyed) {
    this.length = length;
    this.numbers = numbers;
    this.ids = ids;
    this.items = records;
    this.reach = new ReachTree(numbers, 2, length);
    this.highs = byHigh.keys;
    this.rowsByHigh = byHigh.values;
    this.highRanks = new Int32Array(length);
    this.lowDummies = new DummyTally(length);
    this.highDummies = new DummyTally(length);
  }

  itemAt(row: number): Item {
    return this.items.at(this.ids[row]);
  }

  /** Adds to `found` the intervals that meet `low` to `high`. Requires `low <= high`. */
  collect(low: number, high: number, found: Item[]): void {
    this.reach.collect(0, countUpTo(this.numbers, this.length, high, 2), low, this, found);
  }

  count(x: number): number {
    const begun = countUpTo(this.numbers, this.length, x, 2);
    const ended = firstAtLeast(this.highs, 0, this.length, x);
    return this.lowDummies.liveBefore(begun) - this.highDummies.liveBefore(ended);
  }

  deleteRow(row: number): void {
    this.highDummies.mark(this.highRanks[row]);
    this.lowDummies.mark(row);
    this.reach.remove(row);
  }
}
