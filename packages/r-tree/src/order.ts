// Deals a block's rows out to its leaves, from the top down.
//
// A run of leaves is halved near the median, by x and y in turn. Every few halvings the corner that
// is compared changes between the low and the high one. That sets long boxes apart from short ones,
// which an order by one corner or by centres cannot.
//
// Only that corner and a row number move during the halvings. The rows follow once, at the end.

import { inSteps, type Steps } from '@dyn/core';
import { SELECTION_COST, Selector, startHalving } from '@dyn/geometry';
import type { RBlock } from './tree';

const HALVINGS_PER_CORNER = 4;
export const UNITS_PER_STEP = 1024;

/** Where a corner starts among a row's numbers. */
const LOW = 0;
const HIGH = 2;

/** An upper bound on the units that `orderRows` yields. */
export function orderCost(n: number, leaves: number): number {
  const halvings = Math.log2(leaves);
  const cornerReads = Math.ceil(halvings / HALVINGS_PER_CORNER);
  return n * (halvings * (1 + SELECTION_COST) + cornerReads + 4);
}

/** Reorders the rows and fills in `leafStarts`. Requires two leaves or more. */
export function* orderRows(tree: RBlock<unknown>): Steps<void> {
  const n = tree.leafStarts[tree.leaves];
  const order = new Order(tree, n);
  yield* inSteps(n, (from, to) => order.numberRows(from, to));
  while (!order.isComplete) yield order.advance();

  // The last halvings compare low corners, so those are at hand.
  yield* inSteps(n, (from, to) => order.writeCorners(LOW, from, to));
  yield* inSteps(n, (from, to) => {
    order.readCorners(HIGH, from, to);
    order.readIds(from, to);
  });
  yield* inSteps(n, (from, to) => {
    order.writeCorners(HIGH, from, to);
    order.writeIds(from, to);
  });
}

/** A new order for a tree's rows, found by a depth-first walk that can pause anywhere. */
class Order {
  /** For each place, the row that is to go there. */
  private readonly rows: Int32Array;
  /** For each place, one corner of that row. */
  private readonly corners: Float64Array;
  private readonly selector: Selector;

  /** The run to halve is `span` leaves from `leaf` on. */
  private leaf = 0;
  private span: number;
  /** Its places before this one have the corner that it compares. */
  private readUpTo = 0;

  constructor(
    private readonly tree: RBlock<unknown>,
    n: number,
  ) {
    this.rows = new Int32Array(n);
    this.corners = new Float64Array(2 * n);
    this.selector = new Selector(this.corners, this.rows, 2);
    this.span = tree.leaves;
  }

  get isComplete(): boolean {
    return this.leaf === this.tree.leaves;
  }

  advance(): number {
    const { selector } = this;
    const { leafStarts } = this.tree;
    let units = 0;
    while (units < UNITS_PER_STEP && !this.isComplete) {
      const start = leafStarts[this.leaf];
      const end = leafStarts[this.leaf + this.span];
      const halvingsAfter = 30 - Math.clz32(this.span);
      if (this.readUpTo < end) {
        const corner = Math.floor(halvingsAfter / HALVINGS_PER_CORNER) % 2 === 0 ? LOW : HIGH;
        const to = Math.min(this.readUpTo + UNITS_PER_STEP, end);
        this.readCorners(corner, this.readUpTo, to);
        units += to - this.readUpTo;
        this.readUpTo = to;
        continue;
      }
      units += selector.done
        ? startHalving(selector, this.corners, 2, halvingsAfter % 2, start, end)
        : selector.advance();
      if (selector.done) this.finishHalving();
    }
    return units;
  }

  private finishHalving(): void {
    const { leafStarts } = this.tree;
    this.span >>= 1;
    leafStarts[this.leaf + this.span] = this.selector.boundary;
    if (this.span === 1) {
      this.leaf += 2;
      this.span = this.leaf & -this.leaf;
    }
    const changesCorner = (31 - Math.clz32(this.span)) % HALVINGS_PER_CORNER === 0;
    this.readUpTo = leafStarts[changesCorner ? this.leaf : this.tree.leaves];
  }

  numberRows(from: number, to: number): void {
    const { rows } = this;
    for (let place = from; place < to; place++) rows[place] = place;
  }

  readCorners(corner: number, from: number, to: number): void {
    const { rows, corners } = this;
    const { rowBoxes } = this.tree;
    for (let place = from; place < to; place++) {
      const offset = 4 * rows[place] + corner;
      corners[2 * place] = rowBoxes[offset];
      corners[2 * place + 1] = rowBoxes[offset + 1];
    }
  }

  writeCorners(corner: number, from: number, to: number): void {
    const { corners } = this;
    const { rowBoxes } = this.tree;
    for (let row = from; row < to; row++) {
      rowBoxes[4 * row + corner] = corners[2 * row];
      rowBoxes[4 * row + corner + 1] = corners[2 * row + 1];
    }
  }

  /** Puts each row's id in the place of its number, which must no longer be needed. */
  readIds(from: number, to: number): void {
    const { rows } = this;
    const { ids } = this.tree;
    for (let place = from; place < to; place++) rows[place] = ids[rows[place]];
  }

  writeIds(from: number, to: number): void {
    this.tree.ids.set(this.rows.subarray(from, to), from);
  }
}
