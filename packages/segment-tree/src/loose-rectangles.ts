import type { Rows } from '@dyn/core';

/** The insertion buffer's rectangles, scanned as they lie. It answers as a `RectangleBlock` does. */
export class LooseRectangles<Item> {
  constructor(private readonly rows: Rows<Item>) {}

  collect(x: number, y: number, found: Item[]): void {
    const { length, numbers, ids, records } = this.rows;
    for (let row = 0; row < length; row++) {
      if (rectangleHolds(numbers, row, x, y)) found.push(records.at(ids[row]));
    }
  }

  count(x: number, y: number): number {
    const { length, numbers } = this.rows;
    let count = 0;
    for (let row = 0; row < length; row++) count += rectangleHolds(numbers, row, x, y);
    return count;
  }
}

/** 1 or 0, since `&` makes one branch of four that are hard to predict. */
export function rectangleHolds(numbers: Float64Array, row: number, x: number, y: number): number {
  const spansX = +(numbers[4 * row] <= x) & +(numbers[4 * row + 2] >= x);
  return spansX & +(numbers[4 * row + 1] <= y) & +(numbers[4 * row + 3] >= y);
}
