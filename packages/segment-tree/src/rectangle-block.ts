// Bentley's segment tree over x, with a list of y-intervals at each node. The rectangles' left and
// right sides, in order, are cut into slabs, which are the leaves. Node i has children 2i and
// 2i + 1, and the leaves are the last half of the nodes.
//
// Invariants:
// 1. Among sides at the same x, left ones come first. So the sides that x has passed, the left
//    ones up to x and the right ones below x, are a prefix, which ends in the slab of x.
// 2. A rectangle has an entry in the fewest nodes that cover the slabs strictly between its sides.
//    So if it spans x, either it has a side in the slab of x, or one entry above that slab.
// 3. A node's entries are listed twice: by their bottoms, and by their tops.
// 4. A dummy's left side is NaN, its entries are gone from `reach`, and both tallies mark them.

import type { Rows } from '@dyn/core';
import type { ItemSource } from '@dyn/geometry';
import type { DummyTally } from './dummy-tally';
import { rectangleHolds } from './loose-rectangles';
import { countUpTo, firstAtLeast } from './ranks';
import type { ReachTree } from './reach-tree';
import { SIDES_PER_SLAB, type Slabs } from './slabs';

/** The rows in the order of one of their numbers. */
export interface Order {
  /** That number, ascending, and the row of each. */
  readonly keys: Float64Array;
  readonly rows: Int32Array;
  /** For each row, its place in `keys`. */
  readonly ranks: Int32Array;
}

/** Node after node, the ranks in an `Order` of its rectangles, ascending. */
export interface Lists {
  readonly ranks: Int32Array;
  readonly dummies: DummyTally;
}

export class RectangleBlock<Item> {
  /** Rows, dummies included. */
  readonly length: number;
  /** minX, minY, maxX and maxY of each row. A dummy's minX is NaN. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  readonly bottomRanks: Int32Array;
  readonly topRanks: Int32Array;
  readonly bottomDummies: DummyTally;
  readonly topDummies: DummyTally;

  /**
   * @param listStarts The first entry of each node, then the number of entries.
   * @param reach Over the maxY of each entry in `byBottom`.
   */
  constructor(
    { length, numbers, ids, records }: Rows<Item>,
    readonly slabs: Slabs,
    readonly bottoms: Order,
    readonly tops: Order,
    readonly listStarts: Int32Array,
    byBottom: Lists,
    byTop: Lists,
    readonly reach: ReachTree,
  ) {
    this.length = length;
    this.numbers = numbers;
    this.ids = ids;
    this.items = records;
    this.bottomRanks = byBottom.ranks;
    this.topRanks = byTop.ranks;
    this.bottomDummies = byBottom.dummies;
    this.topDummies = byTop.dummies;
  }

  itemAt(entry: number): Item {
    return this.items.at(this.ids[this.bottoms.rows[this.bottomRanks[entry]]]);
  }

  /** Adds to `found` the rectangles that hold a point. */
  collect(x: number, y: number, found: Item[]): void {
    const { slabs, listStarts, bottomRanks, reach } = this;
    const slab = slabs.slabOf(x);
    this.scanSlab(slab, x, y, found);
    const begun = countUpTo(this.bottoms.keys, this.length, y);
    for (let node = slabs.count + slab; node > 0; node >>= 1) {
      const start = listStarts[node];
      const end = firstAtLeast(bottomRanks, start, listStarts[node + 1], begun);
      if (start < end) reach.collect(start, end, y, this, found);
    }
  }

  count(x: number, y: number): number {
    const { slabs, listStarts, bottomRanks, topRanks, bottomDummies, topDummies } = this;
    const slab = slabs.slabOf(x);
    let count = this.scanSlab(slab, x, y);
    const begun = countUpTo(this.bottoms.keys, this.length, y);
    const ended = firstAtLeast(this.tops.keys, 0, this.length, y);
    for (let node = slabs.count + slab; node > 0; node >>= 1) {
      const start = listStarts[node];
      const end = listStarts[node + 1];
      if (start === end) continue;
      // Earlier nodes have as many live entries in one list as in the other, so they cancel out.
      count += bottomDummies.liveBefore(firstAtLeast(bottomRanks, start, end, begun));
      count -= topDummies.liveBefore(firstAtLeast(topRanks, start, end, ended));
    }
    return count;
  }

  deleteRow(row: number): void {
    const { slabs, listStarts } = this;
    this.numbers[4 * row] = NaN;
    for (let i = slabs.cover(row) - 1; i >= 0; i--) {
      const start = listStarts[slabs.covering[i]];
      const end = listStarts[slabs.covering[i] + 1];
      const entry = firstAtLeast(this.bottomRanks, start, end, this.bottoms.ranks[row]);
      this.reach.remove(entry);
      this.bottomDummies.mark(entry);
      this.topDummies.mark(firstAtLeast(this.topRanks, start, end, this.tops.ranks[row]));
    }
  }

  /** Counts the rectangles that hold a point and have a side in its slab, and lists them. */
  private scanSlab(slab: number, x: number, y: number, found?: Item[]): number {
    const { length, numbers } = this;
    const { sides, slabOfSide } = this.slabs;
    const end = Math.min((slab + 1) * SIDES_PER_SLAB, sides.length);
    let count = 0;
    for (let rank = slab * SIDES_PER_SLAB; rank < end; rank++) {
      const isRight = sides[rank] >= length;
      const row = isRight ? sides[rank] - length : sides[rank];
      // One with both sides here is taken at its left side.
      if (!rectangleHolds(numbers, row, x, y) || (isRight && slabOfSide[row] === slab)) continue;
      count++;
      found?.push(this.items.at(this.ids[row]));
    }
    return count;
  }
}
