import type { Rows } from '@dyn/core';
import type { ItemSource } from '@dyn/geometry';
import type { Intervals } from './intervals';

/** The insertion buffer's intervals, scanned as they lie. */
export class LooseIntervals<Item> implements Intervals<Item> {
  readonly isSorted = false;
  readonly length: number;
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;

  constructor(
    { length, numbers, ids, records }: Rows<Item>,
    private readonly halfOpen: boolean,
  ) {
    this.length = length;
    this.numbers = numbers;
    this.ids = ids;
    this.items = records;
  }

  count(least: number, most: number): number {
    let count = 0;
    for (let row = 0; row < this.length; row++) count += +this.meets(row, least, most);
    return count;
  }

  collect(least: number, most: number, found: Item[]): void {
    for (let row = 0; row < this.length; row++) {
      if (this.meets(row, least, most)) found.push(this.items.at(this.ids[row]));
    }
  }

  eachMeeting(least: number, most: number, visit: (row: number) => boolean): void {
    for (let row = 0; row < this.length; row++) {
      if (this.meets(row, least, most) && !visit(row)) return;
    }
  }

  eachAround(least: number, x: number, visit: (row: number) => boolean): void {
    for (let row = 0; row < this.length; row++) {
      if (!this.meets(row, least, x) && !this.isEmpty(row) && !visit(row)) return;
    }
  }

  private meets(row: number, least: number, most: number): boolean {
    const { numbers } = this;
    // `&` makes one branch of two that are hard to predict.
    const touches = +(numbers[2 * row] <= most) & +(numbers[2 * row + 1] >= least);
    return touches === 1 && !this.isEmpty(row);
  }

  private isEmpty(row: number): boolean {
    return this.halfOpen && this.numbers[2 * row] === this.numbers[2 * row + 1];
  }
}
