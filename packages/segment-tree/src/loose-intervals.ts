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
    const { length, numbers, halfOpen } = this;
    let count = 0;
    for (let row = 0; row < length; row++) count += meets(numbers, row, least, most, halfOpen);
    return count;
  }

  collect(least: number, most: number, found: Item[]): void {
    const { length, numbers, halfOpen } = this;
    for (let row = 0; row < length; row++) {
      if (meets(numbers, row, least, most, halfOpen)) found.push(this.items.at(this.ids[row]));
    }
  }

  eachMeeting(least: number, most: number, visit: (row: number) => boolean): void {
    const { length, numbers, halfOpen } = this;
    for (let row = 0; row < length; row++) {
      if (meets(numbers, row, least, most, halfOpen) && !visit(row)) return;
    }
  }

  eachAround(least: number, x: number, visit: (row: number) => boolean): void {
    const { length, numbers, halfOpen } = this;
    for (let row = 0; row < length; row++) {
      const isEmpty = halfOpen && numbers[2 * row] === numbers[2 * row + 1];
      if (!isEmpty && !meets(numbers, row, least, x, halfOpen) && !visit(row)) return;
    }
  }
}

/** 1 or 0, since `&` makes one branch of several that are hard to predict. */
function meets(numbers: Float64Array, row: number, least: number, most: number, halfOpen: boolean) {
  const low = numbers[2 * row];
  const high = numbers[2 * row + 1];
  const touches = +(low <= most) & +(high >= least);
  return halfOpen ? touches & +(low < high) : touches;
}
