// Deals a block's rows out to its leaves from the top down, halving each run near its median.

import type { Steps } from '@dyn/core';
import { SELECTION_COST, Selector, startHalving } from '@dyn/geometry';
import type { RBlock } from './tree';

export const UNITS_PER_STEP = 1024;

/** An upper bound on the units that `orderRows` yields. */
export function orderCost(n: number, leaves: number): number {
  return n * Math.log2(leaves) * (1 + SELECTION_COST);
}

/** Reorders the rows and fills in `leafStarts` and `splits`. Requires two leaves or more. */
export function* orderRows(tree: RBlock<unknown>): Steps<void> {
  const dealer = new Dealer(tree);
  while (!dealer.done) yield dealer.advance();
}

/** A depth-first walk that can pause, even inside one halving. */
class Dealer {
  private readonly selector: Selector;
  /** The run to halve is `span` leaves from `leaf` on. */
  private leaf = 0;
  private span: number;

  constructor(private readonly tree: RBlock<unknown>) {
    this.selector = new Selector(tree.rowBoxes, tree.ids, tree.width);
    this.span = tree.leaves;
  }

  get done(): boolean {
    return this.leaf === this.tree.leaves;
  }

  advance(): number {
    const { selector } = this;
    let units = 0;
    while (units < UNITS_PER_STEP && !this.done) {
      units += selector.done ? this.startHalving() : selector.advance();
      if (selector.done) this.finishHalving();
    }
    return units;
  }

  private startHalving(): number {
    const { leafStarts, rowBoxes, columns, width } = this.tree;
    const column = columns[30 - Math.clz32(this.span)];
    const end = leafStarts[this.leaf + this.span];
    return startHalving(this.selector, rowBoxes, width, column, leafStarts[this.leaf], end);
  }

  private finishHalving(): void {
    this.span >>= 1;
    this.tree.leafStarts[this.leaf + this.span] = this.selector.boundary;
    this.tree.splits[this.leaf + this.span] = this.selector.pivot;
    if (this.span > 1) return;
    this.leaf += 2;
    this.span = this.leaf & -this.leaf;
  }
}
