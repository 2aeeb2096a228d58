import type { Found } from '../found';
import type { Selection } from '../selection';
import type { Table, Tree } from '../trees';

/**
 * Judges what is within a join's distance. A subclass needs only `reaches`. The loops over rows are
 * methods too, so that the common spaces can write them out.
 *
 * Every test fails for a dummy, and for a node with no live row.
 */
export abstract class Gauge {
  /** @param reach No two items that are farther apart along an axis are a pair. Cells need it
   * finite, and then take `reaches` to be exact. */
  constructor(
    readonly dimensions: number,
    readonly reach = Infinity,
  ) {}

  /**
   * Whether two boxes may be within the distance. Each is given by where its minima and its maxima
   * start, which is one place for a point.
   */
  // prettier-ignore
  abstract reaches(
    a: Float64Array, aMin: number, aMax: number,
    b: Float64Array, bMin: number, bMax: number,
  ): boolean;

  /** The same for the boxes of two nodes. */
  nodesReach(a: Tree, atA: number, b: Tree, atB: number): boolean {
    const { dimensions } = this;
    return this.reaches(a.boxes, atA, atA + dimensions, b.boxes, atB, atB + dimensions);
  }

  /** Whether two rows are a pair. Override it if `reaches` is not exact. */
  isPair(a: Table, rowA: number, b: Table, rowB: number): boolean {
    const atA = a.width * rowA;
    const atB = b.width * rowB;
    return this.reaches(a.rows, atA, atA + a.maxAt, b.rows, atB, atB + b.maxAt);
  }

  /** Keeps the selected rows that reach a node of the other tree, whose box starts at `min`. */
  narrow(selection: Selection, { boxes }: Tree, min: number): void {
    const max = min + this.dimensions;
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

  /**
   * Tries a live box against at most 30 sorted rows, from `from` up to `to`, where those after `last`
   * lie `gap` further on. Each pair sets a bit, and the lowest is the last row's. Sorted rows are
   * live, and hold no other numbers. They are points, with `maxAt` 0, only if the box is one.
   */
  // prettier-ignore
  hitsIn(
    own: Float64Array, min: number, max: number, rows: Float64Array, maxAt: number, from: number, to: number, last: number, gap: number,
  ): number {
    let hits = 0;
    for (let i = from; i < to; i++) {
      const at = Math.imul(this.dimensions + maxAt, rowInRuns(i, last, gap));
      hits = (hits << 1) | +this.reaches(own, min, max, rows, at, at + maxAt);
    }
    return hits;
  }

  /** Finds the pairs of a row of each selection. Given one selection twice, it finds each pair in it once. */
  match(a: Selection, b: Selection, found: Found): void {
    for (let i = a.from; i < a.to; i++) this.matchRow(a, i, b, found);
  }

  /** The same for the row at one place in `a`. */
  protected matchRow(a: Selection, place: number, b: Selection, found: Found): void {
    const row = a.rowAt(place);
    for (let j = a === b ? place + 1 : b.from; j < b.to; j++) {
      if (this.isPair(a.tree, row, b.tree, b.rowAt(j))) found.add(row, b.rowAt(j));
    }
  }
}

/** Adds the gap under a mask, which takes no branch. */
export function rowInRuns(i: number, last: number, gap: number): number {
  return (i + (gap & ((last - i) >> 31))) | 0;
}
