import { sizeClassOf, type Meter } from '../jobs/meter';

/** With this much more than the mean need, merges end early and the blocks stay few. */
const HEADROOM = 1.6;
/** A row is taken to cost at least this part of building an item, and at most all of it. */
const CHEAPEST_ROW = 1 / 16;

/** Moving a slot misses the cache several times, and so takes as long as this many rows more. */
const ROWS_PER_MOVE = 15;

/** Prices work in the structure's units, from what its builds have cost so far. */
export class LevelBudget {
  private itemPrice = 1;
  private rowPrice = 1;

  constructor(private readonly meter: Meter) {}

  /** All the work so far. Only differences mean something, between two calls of `reprice`. */
  get spent(): number {
    const { work, bookkeeping, moves, deletions } = this.meter;
    return (
      work + this.rowPrice * (bookkeeping + ROWS_PER_MOVE * moves) + this.itemPrice * deletions
    );
  }

  priceOfRows(rows: number): number {
    return this.rowPrice * rows;
  }

  /** Returns the budget for taking an item through one build of each doubling between two sizes. */
  reprice(smallest: number, largest: number): number {
    const { itemCosts, lastItemCost } = this.meter;
    const doublings = Math.max(1, sizeClassOf(largest) - sizeClassOf(smallest));
    let sum = 0;
    let cost = lastItemCost;
    for (let k = 1; k <= doublings; k++) {
      cost = itemCosts[sizeClassOf(smallest) + k] ?? cost;
      sum += cost;
    }
    this.itemPrice = sum / doublings;
    // The structure's units may be of any size, and gathering must be paced all the same.
    this.rowPrice = Math.min(Math.max(1, CHEAPEST_ROW * this.itemPrice), this.itemPrice);
    return HEADROOM * (sum + 2 * doublings * this.rowPrice);
  }
}
