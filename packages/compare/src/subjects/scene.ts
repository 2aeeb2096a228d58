import { rowCount, type NumberRows } from '../common/rows';
import type { Accessor } from './catalogue';

/** The items swing back and forth, and turn after this many frames. */
const SWING = 16;

/** Where the items of a bundled structure are now. An item is a row number. */
export class Scene {
  private numbers: Float64Array;

  constructor(private readonly rows: NumberRows) {
    this.numbers = rows.numbers;
  }

  /** A row that is too short repeats, which turns a point into a box. */
  accessor(dimensions: number): Accessor {
    const { width } = this.rows;
    const scratch = Array.from({ length: dimensions }, () => NaN);
    return {
      dimensions,
      point: (row) => {
        for (let i = 0; i < dimensions; i++) scratch[i] = this.numbers[row * width + (i % width)];
        return scratch;
      },
    };
  }

  /**
   * Each item drifts toward where another began, in a frame by about a tenth of the spacing of
   * evenly spread points. A blend of two intervals, boxes or places is one again. The step is a
   * power of two, so that rounding cannot take a latitude past 90.
   */
  moveTo(frame: number): void {
    const { numbers: start, width } = this.rows;
    if (this.numbers === start) this.numbers = new Float64Array(start.length);
    const { numbers } = this;
    const count = rowCount(this.rows);
    const step = 2 ** -Math.round(Math.log2(Math.max(SWING, 5 * Math.sqrt(count))));
    const share = step * (SWING - Math.abs(SWING - (frame % (2 * SWING))));
    for (let i = 0, other = width * (count >> 1); i < start.length; i++, other++) {
      if (other === start.length) other = 0;
      numbers[i] = (1 - share) * start[i] + share * start[other];
    }
  }
}
