// The joins that games run in each frame, with their loops written out for the plane.
//
// For the walk, they take two rows of `a` at a time, which halves the reads of `b` and the loops that end. A second
// row that is not there pairs with nothing. Within one leaf, the first row of `b` that they meet is that second
// row itself, which `counts` leaves out. Shifts and `| 0` tell V8 that an offset cannot overflow.

import type { Found } from '../found';
import type { Selection } from '../selection';
import { areLive, Straight, Touching } from './flat';
import { rowInRuns } from './gauge';

/** Points or boxes that touch. A row must be 2 numbers or 4. */
export class TouchingInPlane extends Touching {
  // prettier-ignore
  override reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const { widestGap } = this;
    const inX = +(a[aMin] - b[bMax] > widestGap) | +(b[bMin] - a[aMax] > widestGap);
    const inY = +(a[aMin | 1] - b[bMax | 1] > widestGap) | +(b[bMin | 1] - a[aMax | 1] > widestGap);
    return (inX | inY) === 0 && areLive(a[aMax], b[bMax]) && areLive(a[aMin], b[bMin]);
  }

  // prettier-ignore
  override hitsIn(
    own: Float64Array, min: number, max: number, rows: Float64Array, maxAt: number, from: number, to: number, last: number, gap: number,
  ): number {
    if (maxAt === 0) return super.hitsIn(own, min, max, rows, maxAt, from, to, last, gap);
    const { widestGap } = this;
    const minX = own[min], minY = own[min | 1], maxX = own[max], maxY = own[max | 1];
    let hits = 0;
    for (let i = from; i < to; i = (i + 1) | 0) {
      const other = rowInRuns(i, last, gap);
      const at = other << 2;
      const isApart =
        +(rows[at] - maxX > widestGap) | +(minX - rows[at | 2] > widestGap) |
        +(rows[at | 1] - maxY > widestGap) | +(minY - rows[at | 3] > widestGap);
      hits = (hits << 1) | (isApart ^ 1);
    }
    return hits;
  }

  override match(a: Selection, b: Selection, found: Found): void {
    const { start, list, to } = b;
    const { rows: own, width: ownWidth, maxAt: ownMaxAt } = a.tree;
    const { rows, width, maxAt } = b.tree;
    const shift = width >> 1;
    const gap = this.widestGap;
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
      const qMinX = own[q];
      const qMinY = own[q | 1];
      const qMaxX = own[q | ownMaxAt];
      const qMaxY = own[q | ownMaxAt | 1];
      const pIsLive = +(pMaxX === pMaxX);
      const qIsLive = +(qMaxX === qMaxX) & +hasSecond;
      const pairs = found.reserve(2 * (to - b.from));
      let { length } = found;
      for (let j = a === b ? i + 1 : b.from, counts = +(a !== b); j < to; j++, counts = 1) {
        const other = (start + list[j]) | 0;
        const minX = rows[other << shift];
        const minY = rows[(other << shift) | 1];
        const maxX = rows[(other << shift) | maxAt];
        const maxY = rows[(other << shift) | maxAt | 1];
        const isLive = +(maxX === maxX);
        const offP =
          +(minX - pMaxX > gap) |
          +(pMinX - maxX > gap) |
          +(minY - pMaxY > gap) |
          +(pMinY - maxY > gap);
        const offQ =
          +(minX - qMaxX > gap) |
          +(qMinX - maxX > gap) |
          +(minY - qMaxY > gap) |
          +(qMinY - maxY > gap);
        const atP = isLive & pIsLive & ~offP;
        const atQ = isLive & qIsLive & ~offQ;
        length = note(pairs, note(pairs, length, first, other, atP), second, other, atQ & counts);
      }
      found.length = length;
    }
  }
}

/** Points within a straight-line distance. */
export class PointsInPlane extends Straight {
  // prettier-ignore
  override hitsIn(
    own: Float64Array, min: number, _max: number, rows: Float64Array, _maxAt: number, from: number, to: number, last: number, gap: number,
  ): number {
    const { limit } = this;
    const x = own[min], y = own[min | 1];
    let hits = 0;
    for (let i = from; i < to; i = (i + 1) | 0) {
      const other = rowInRuns(i, last, gap);
      const dx = rows[other << 1] - x, dy = rows[(other << 1) | 1] - y;
      hits = (hits << 1) | +(dx * dx + dy * dy <= limit);
    }
    return hits;
  }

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
