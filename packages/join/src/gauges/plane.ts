// The joins that games run in each frame, with their loops written out for the plane.
//
// For the walk, they take two rows of `a` at a time, which halves the reads of `b` and the loops that end. A second
// row that is not there is NaN. Within one leaf, the first row of `b` that they meet is that second
// row itself, which `counts` leaves out. Shifts and `| 0` tell V8 that an offset cannot overflow.

import type { Found } from '../found';
import type { Selection } from '../selection';
import type { Tree } from '../trees';
import { Straight, Touching } from './flat';
import { rowInRuns } from './gauge';

/** Points or boxes that touch. A row must be 2 numbers or 4. */
export class TouchingInPlane extends Touching {
  override nodesReach({ boxes: a }: Tree, atA: number, { boxes: b }: Tree, atB: number): boolean {
    const { reach } = this;
    const inX = +(a[atA] <= b[atB | 2] + reach) & +(b[atB] <= a[atA | 2] + reach);
    return (inX & +(a[atA | 1] <= b[atB | 3] + reach) & +(b[atB | 1] <= a[atA | 3] + reach)) === 1;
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
      const pMinX = own[p] - gap;
      const pMinY = own[p | 1] - gap;
      const pMaxX = own[p | ownMaxAt] + gap;
      const pMaxY = own[p | ownMaxAt | 1] + gap;
      const qMinX = hasSecond ? own[q] - gap : NaN;
      const qMinY = own[q | 1] - gap;
      const qMaxX = own[q | ownMaxAt] + gap;
      const qMaxY = own[q | ownMaxAt | 1] + gap;
      if (
        mayBeRounded(pMinX, pMinY, pMaxX, pMaxY, gap) ||
        mayBeRounded(qMinX, qMinY, qMaxX, qMaxY, gap)
      ) {
        this.matchRow(a, i, b, found);
        if (hasSecond) this.matchRow(a, i + 1, b, found);
        continue;
      }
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

/** Adding the widest gap to a side changes nothing, unless the side is next to 0. There it may round. */
function mayBeRounded(a: number, b: number, c: number, d: number, gap: number): boolean {
  const isTiny =
    Math.abs(a) < 1e-140 || Math.abs(b) < 1e-140 || Math.abs(c) < 1e-140 || Math.abs(d) < 1e-140;
  return isTiny && gap > 0;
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
