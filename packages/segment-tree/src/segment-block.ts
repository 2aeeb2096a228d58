// Intervals in linear space. Bentley's segment tree copies an interval into up to 2 log n nodes;
// here each is stored once, and the tree over them knows only how far its intervals reach.
//
// Invariants:
// 1. The rows are in the order of their low ends, so those that have begun by x are a prefix.
// 2. `highs` holds the high ends in their own order. An interval that has ended before x has also
//    begun by x, so the number that hold x is the difference of two ranks.
// 3. A dummy is gone from `reach`, and marked in both tallies.
// 4. Empty intervals, which only `halfOpen` has, are ordered as if they ran from ∞ to -∞: last
//    among the rows and first in `highs`. No search goes there, so no tally marks one.

import type { Rows } from '@dyn/core';
import type { ItemSource, Keyed } from '@dyn/geometry';
import type { DummyTally } from './dummy-tally';
import type { Intervals } from './intervals';
import { countUpTo, firstAtLeast } from './ranks';
import type { ReachTree } from './reach-tree';

export class SegmentBlock<Item> implements Intervals<Item> {
  readonly isSorted = true;
  /** Rows, dummies included. */
  readonly length: number;
  /** The low and the high end of each row. A dummy's high end is NaN. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** The high ends in ascending order, and the row of each. */
  readonly highs: Float64Array;
  readonly rowsByHigh: Int32Array;

  /**
   * @param highRanks For each row, its place in `highs`.
   * @param reach Over the rows that are not empty.
   */
  constructor(
    { length, numbers, ids, records }: Rows<Item>,
    byHigh: Keyed,
    readonly highRanks: Int32Array,
    readonly reach: ReachTree,
    readonly lowDummies: DummyTally,
    readonly highDummies: DummyTally,
  ) {
    this.length = length;
    this.numbers = numbers;
    this.ids = ids;
    this.items = records;
    this.highs = byHigh.keys;
    this.rowsByHigh = byHigh.values;
  }

  itemAt(row: number): Item {
    return this.items.at(this.ids[row]);
  }

  count(least: number, most = least): number {
    return this.lowDummies.liveBefore(this.begunBy(most)) - this.liveEndedBefore(least);
  }

  collect(least: number, most: number, found: Item[]): void {
    this.reach.collect(0, this.begunBy(most), least, this, found);
  }

  eachMeeting(least: number, most: number, visit: (row: number) => boolean): void {
    const end = this.begunBy(most);
    let row = this.reach.next(0, end, least);
    while (row < end && visit(row)) row = this.reach.next(row + 1, end, least);
  }

  /** It goes outward both ways, through the low ends after x and the high ends before it. */
  eachAround(least: number, x: number, visit: (row: number) => boolean): void {
    const { numbers, highs, lowDummies, highDummies, reach, empties } = this;
    let begun = lowDummies.liveBefore(this.begunBy(x));
    // Only at x = ∞ can a point's probe meet nothing, and by then all that has begun has ended.
    let ended = Number.isNaN(least) ? begun : this.liveEndedBefore(least);
    const nextRank = () => (ended > 0 ? highDummies.liveAt(empties + --ended) : -1);
    let row = lowDummies.liveAt(begun);
    let rank = nextRank();
    while (row < reach.length || rank >= 0) {
      if (rank < 0 || (row < reach.length && numbers[2 * row] - x < x - highs[rank])) {
        if (!visit(row)) return;
        row = lowDummies.liveAt(++begun);
      } else {
        if (!visit(this.rowsByHigh[rank])) return;
        rank = nextRank();
      }
    }
  }

  deleteRow(row: number): void {
    if (row >= this.reach.length) return void (this.numbers[2 * row + 1] = NaN);
    this.highDummies.mark(this.highRanks[row]);
    this.lowDummies.mark(row);
    this.reach.remove(row);
  }

  private get empties(): number {
    return this.length - this.reach.length;
  }

  private begunBy(most: number): number {
    return countUpTo(this.numbers, this.reach.length, most, 2);
  }

  private liveEndedBefore(least: number): number {
    const { empties } = this;
    const ended = firstAtLeast(this.highs, empties, this.length, least);
    return this.highDummies.liveBefore(ended) - empties;
  }
}
