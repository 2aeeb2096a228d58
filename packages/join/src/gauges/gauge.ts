import type { Found } from '../found';
import type { Selection } from '../selection';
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

  /** Keeps the selected rows that reach the box whose minima and maxima start at `min` and `max`. */
  narrow(selection: Selection, boxes: Float64Array, min: number, max: number): void {
    const { rows, width, maxAt } = selection.tree;
    const { start, to } = selection;
    const list = selection.reserve();
    let kept = selection.free;
    for (let i = selection.from; i < to; i++) {
      const at = width * (start + (list[kept] = list[i]));
      kept += +this.reaches(rows, at, at + maxAt, boxes, min, max);
    }
    selection.push(kept);
  }

  /** Finds the pairs of a row of each selection. Given one selection twice, it finds each pair in it once. */
  match(a: Selection, b: Selection, found: Found): void {
    for (let i = a.from; i < a.to; i++) {
      const row = a.rowAt(i);
      for (let j = a === b ? i + 1 : b.from; j < b.to; j++) {
        if (this.isPair(a.tree, row, b.tree, b.rowAt(j))) found.add(row, b.rowAt(j));
      }
    }
  }
}
