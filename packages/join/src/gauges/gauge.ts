import type { Found } from '../found';
import type { Tree } from '../trees';

/**
 * Judges what is within a join's distance. A subclass needs only `reaches`. The loops over rows are
 * methods too, so that the common spaces can write them out.
 *
 * Every test fails for a dummy, and for a node with no live row.
 */
export abstract class Gauge {
  /**
   * Whether two boxes may be within the distance. Each is given by where its minima and its maxima
   * start, which is one place for a point.
   */
  // prettier-ignore
  abstract reaches(
    a: Float64Array, aMin: number, aMax: number,
    b: Float64Array, bMin: number, bMax: number,
  ): boolean;

  /** Whether two rows are a pair. Override it if `reaches` is not exact. */
  isPair(a: Tree, rowA: number, b: Tree, rowB: number): boolean {
    const atA = a.width * rowA;
    const atB = b.width * rowB;
    return this.reaches(a.rows, atA, atA + a.maxAt, b.rows, atB, atB + b.maxAt);
  }

  /** Moves the listed rows that reach a box to the front of the list, and returns their number. */
  // prettier-ignore
  narrow(
    { rows, width, maxAt }: Tree, list: Int32Array, count: number,
    boxes: Float64Array, min: number, max: number,
  ): number {
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const row = list[i];
      list[i] = list[kept];
      list[kept] = row;
      kept += +this.reaches(rows, width * row, width * row + maxAt, boxes, min, max);
    }
    return kept;
  }

  /** Finds the pairs of one row with the listed rows from `from` up to `to`. */
  // prettier-ignore
  match(
    a: Tree, row: number, b: Tree, list: Int32Array, from: number, to: number, found: Found,
  ): void {
    const pairs = found.reserve(to - from);
    let { length } = found;
    for (let i = from; i < to; i++) {
      pairs[length] = row;
      pairs[length + 1] = list[i];
      length += 2 * +this.isPair(a, row, b, list[i]);
    }
    found.length = length;
  }
}
