import type { Rows } from '@dyn/core';

/** The insertion buffer's intervals or rectangles, to be scanned as they lie. */
export class LooseRows<Item> {
  constructor(readonly rows: Rows<Item>) {}

  /** Counts the intervals that meet `low` to `high`, and adds their items to `found`. */
  scanIntervals(low: number, high: number, found?: Item[]): number {
    const { length, numbers, ids, records } = this.rows;
    let count = 0;
    for (let row = 0; row < length; row++) {
      const meets = +(numbers[2 * row] <= high) & +(numbers[2 * row + 1] >= low);
      count += meets;
      if (found !== undefined && meets) found.push(records.at(ids[row]));
    }
    return count;
  }

  /** Counts the rectangles that hold a point, and adds their items to `found`. */
  scanRectangles(x: number, y: number, found?: Item[]): number {
    const { length, numbers, ids, records } = this.rows;
    let count = 0;
    for (let row = 0; row < length; row++) {
      if (!rectangleHolds(numbers, row, x, y)) continue;
      count++;
      found?.push(records.at(ids[row]));
    }
    return count;
  }
}

/** 1 or 0, since `&` makes one branch of four that are hard to predict. */
export function rectangleHolds(numbers: Float64Array, row: number, x: number, y: number): number {
  const spansX = +(numbers[4 * row] <= x) & +(numbers[4 * row + 2] >= x);
  return spansX & +(numbers[4 * row + 1] <= y) & +(numbers[4 * row + 3] >= y);
}
