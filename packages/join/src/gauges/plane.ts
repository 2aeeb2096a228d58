// The joins that games run in each frame, with their loops written out for the plane. Shifts and
// `| 0` tell V8 that an offset cannot overflow.

import type { Found } from '../found';
import type { Selection } from '../selection';
import type { Tree } from '../trees';
import { Straight, Touching } from './flat';

/** Points or boxes that touch. A row is 2 numbers or 4. */
export class TouchingInPlane extends Touching {
  // prettier-ignore
  override reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    return touches(a, aMin, aMax, b[bMin], b[bMin | 1], b[bMax], b[bMax | 1]) === 1;
  }

  override across(a: Selection, b: Selection, found: Found): void {
    const { start, list, from, to } = b;
    const { rows: own, width: ownWidth, maxAt: ownMaxAt } = a.tree;
    const { rows, width, maxAt } = b.tree;
    const shift = width >> 1;
    for (let i = a.from; i < a.to; i++) {
      const row = (a.start + a.list[i]) | 0;
      const min = Math.imul(ownWidth, row);
      const minX = own[min];
      const minY = own[min | 1];
      const maxX = own[min | ownMaxAt];
      const maxY = own[min | ownMaxAt | 1];
      const pairs = found.reserve(to - from);
      let { length } = found;
      for (let j = from; j < to; j++) {
        const other = (start + list[j]) | 0;
        const at = other << shift;
        pairs[length] = row;
        pairs[length | 1] = other;
        length = (length + (touches(rows, at, at | maxAt, minX, minY, maxX, maxY) << 1)) | 0;
      }
      found.length = length;
    }
  }

  override among({ rows, width, maxAt }: Tree, start: number, end: number, found: Found): void {
    const shift = width >> 1;
    for (let row = start; row < end; row++) {
      const min = row << shift;
      const minX = rows[min];
      const minY = rows[min | 1];
      const maxX = rows[min | maxAt];
      const maxY = rows[min | maxAt | 1];
      const pairs = found.reserve(end - row);
      let { length } = found;
      for (let other = row + 1; other < end; other++) {
        const at = other << shift;
        pairs[length] = row;
        pairs[length | 1] = other;
        length = (length + (touches(rows, at, at | maxAt, minX, minY, maxX, maxY) << 1)) | 0;
      }
      found.length = length;
    }
  }
}

// prettier-ignore
function touches(
  boxes: Float64Array, min: number, max: number,
  minX: number, minY: number, maxX: number, maxY: number,
): number {
  const inX = +(boxes[min] <= maxX) & +(boxes[max] >= minX);
  return inX & +(boxes[min | 1] <= maxY) & +(boxes[max | 1] >= minY);
}

/** Points within a straight-line distance. */
export class PointsInPlane extends Straight {
  override across(a: Selection, b: Selection, found: Found): void {
    const { start, list, from, to } = b;
    const own = a.tree.rows;
    const { rows } = b.tree;
    const { limit } = this;
    for (let i = a.from; i < a.to; i++) {
      const row = (a.start + a.list[i]) | 0;
      const x = own[row << 1];
      const y = own[(row << 1) | 1];
      const pairs = found.reserve(to - from);
      let { length } = found;
      for (let j = from; j < to; j++) {
        const other = (start + list[j]) | 0;
        const dx = rows[other << 1] - x;
        const dy = rows[(other << 1) | 1] - y;
        pairs[length] = row;
        pairs[length | 1] = other;
        length = (length + (+(dx * dx + dy * dy <= limit) << 1)) | 0;
      }
      found.length = length;
    }
  }

  override among({ rows }: Tree, start: number, end: number, found: Found): void {
    const { limit } = this;
    for (let row = start; row < end; row++) {
      const x = rows[row << 1];
      const y = rows[(row << 1) | 1];
      const pairs = found.reserve(end - row);
      let { length } = found;
      for (let other = row + 1; other < end; other++) {
        const dx = rows[other << 1] - x;
        const dy = rows[(other << 1) | 1] - y;
        pairs[length] = row;
        pairs[length | 1] = other;
        length = (length + (+(dx * dx + dy * dy <= limit) << 1)) | 0;
      }
      found.length = length;
    }
  }
}
