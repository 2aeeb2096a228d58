// The joins that games run in each frame, with their loops written out for the plane.
//
// They take two rows of `a` at a time, which halves the reads of `b` and the loops that end. A second
// row that is not there is NaN. Within one leaf, the first row of `b` that they meet is that second
// row itself, which `counts` leaves out. Shifts and `| 0` tell V8 that an offset cannot overflow.

import type { Found } from '../found';
import type { Selection } from '../selection';
import { Straight, Touching } from './flat';

/** Points or boxes that touch. A row must be 2 numbers or 4. */
export class TouchingInPlane extends Touching {
  // prettier-ignore
  override reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const inX = +(a[aMin] <= b[bMax]) & +(b[bMin] <= a[aMax]);
    return (inX & +(a[aMin | 1] <= b[bMax | 1]) & +(b[bMin | 1] <= a[aMax | 1])) === 1;
  }

  override match(a: Selection, b: Selection, found: Found): void {
    const { start, list, to } = b;
    const { rows: own, width: ownWidth, maxAt: ownMaxAt } = a.tree;
    const { rows, width, maxAt } = b.tree;
    const shift = width >> 1;
    for (let i = a.from; i < a.to; i += 2) {
      const hasSecond = i + 1 < a.to;
      const first = a.rowAt(i);
      const second = a.rowAt(i + +hasSecond);
      const p = Math.imul(ownWidth, first);
      const q = Math.imul(ownWidth, second);
      const pMinX = own[p];
      const pMinY = own[p | 1];
      const pMaxX = own[p | ownMaxAt];
      const pMaxY = own[p | ownMaxAt | 1];
      const qMinX = hasSecond ? own[q] : NaN;
      const qMinY = own[q | 1];
      const qMaxX = own[q | ownMaxAt];
      const qMaxY = own[q | ownMaxAt | 1];
      const pairs = found.reserve(2 * (to - b.from));
      let { length } = found;
      for (let j = a === b ? i + 1 : b.from, counts = +(a !== b); j < to; j++, counts = 1) {
        const other = (start + list[j]) | 0;
        const minX = rows[other << shift];
        const minY = rows[(other << shift) | 1];
        const maxX = rows[(other << shift) | maxAt];
        const maxY = rows[(other << shift) | maxAt | 1];
        const atP = +(minX <= pMaxX) & +(maxX >= pMinX) & +(minY <= pMaxY) & +(maxY >= pMinY);
        const atQ = +(minX <= qMaxX) & +(maxX >= qMinX) & +(minY <= qMaxY) & +(maxY >= qMinY);
        length = note(pairs, note(pairs, length, first, other, atP), second, other, atQ & counts);
      }
      found.length = length;
    }
  }
}

/** Points within a straight-line distance. */
export class PointsInPlane extends Straight {
  override match(a: Selection, b: Selection, found: Found): void {
    const { start, list, to } = b;
    const own = a.tree.rows;
    const { rows } = b.tree;
    const { limit } = this;
    for (let i = a.from; i < a.to; i += 2) {
      const hasSecond = i + 1 < a.to;
      const first = a.rowAt(i);
      const second = a.rowAt(i + +hasSecond);
      const px = own[first << 1];
      const py = own[(first << 1) | 1];
      const qx = hasSecond ? own[second << 1] : NaN;
      const qy = own[(second << 1) | 1];
      const pairs = found.reserve(2 * (to - b.from));
      let { length } = found;
      for (let j = a === b ? i + 1 : b.from, counts = +(a !== b); j < to; j++, counts = 1) {
        const other = (start + list[j]) | 0;
        const x = rows[other << 1];
        const y = rows[(other << 1) | 1];
        const atP = +((x - px) * (x - px) + (y - py) * (y - py) <= limit);
        const atQ = +((x - qx) * (x - qx) + (y - qy) * (y - qy) <= limit);
        length = note(pairs, note(pairs, length, first, other, atP), second, other, atQ & counts);
      }
      found.length = length;
    }
  }
}

/** Writes two rows after the pairs found, and returns the new length. `isPair` is 0 or 1. */
function note(
  pairs: Int32Array,
  length: number,
  row: number,
  other: number,
  isPair: number,
): number {
  pairs[length] = row;
  pairs[length | 1] = other;
  return (length + (isPair << 1)) | 0;
}
