// The two joins that games run each frame, written out for the plane. `| 0` and shifts tell V8 that
// an offset cannot overflow.

import type { Found } from '../found';
import type { Selection } from '../selection';
import type { Tree } from '../trees';
import { Gauge } from './gauge';

/** Boxes that touch. */
export class BoxesInPlane extends Gauge {
  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    return touches(a, aMin, b[bMin], b[bMin | 1], b[bMax], b[bMax | 1]) === 1;
  }

  override narrow(selection: Selection, boxes: Float64Array, min: number): void {
    const { rows } = selection.tree;
    const { start, to } = selection;
    const list = selection.reserve();
    const minX = boxes[min];
    const minY = boxes[min | 1];
    const maxX = boxes[min | 2];
    const maxY = boxes[min | 3];
    let kept = selection.free;
    for (let i = selection.from; i < to; i++) {
      const at = (start + (list[kept] = list[i])) << 2;
      kept = (kept + touches(rows, at, minX, minY, maxX, maxY)) | 0;
    }
    selection.push(kept);
  }

  override across(a: Selection, b: Selection, found: Found): void {
    const { start, list, from, to } = b;
    const own = a.tree.rows;
    const { rows } = b.tree;
    for (let i = a.from; i < a.to; i++) {
      const row = (a.start + a.list[i]) | 0;
      const minX = own[row << 2];
      const minY = own[(row << 2) | 1];
      const maxX = own[(row << 2) | 2];
      const maxY = own[(row << 2) | 3];
      const pairs = found.reserve(to - from);
      let { length } = found;
      for (let j = from; j < to; j++) {
        const other = (start + list[j]) | 0;
        pairs[length] = row;
        pairs[length | 1] = other;
        length = (length + (touches(rows, other << 2, minX, minY, maxX, maxY) << 1)) | 0;
      }
      found.length = length;
    }
  }

  override among({ rows }: Tree, start: number, end: number, found: Found): void {
    for (let row = start; row < end; row++) {
      const minX = rows[row << 2];
      const minY = rows[(row << 2) | 1];
      const maxX = rows[(row << 2) | 2];
      const maxY = rows[(row << 2) | 3];
      const pairs = found.reserve(end - row);
      let { length } = found;
      for (let other = row + 1; other < end; other++) {
        pairs[length] = row;
        pairs[length | 1] = other;
        length = (length + (touches(rows, other << 2, minX, minY, maxX, maxY) << 1)) | 0;
      }
      found.length = length;
    }
  }
}

// prettier-ignore
function touches(
  boxes: Float64Array, at: number, minX: number, minY: number, maxX: number, maxY: number,
): number {
  const inX = +(boxes[at] <= maxX) & +(boxes[at | 2] >= minX);
  return inX & +(boxes[at | 1] <= maxY) & +(boxes[at | 3] >= minY);
}

/** Points within a straight-line distance. */
export class PointsInPlane extends Gauge {
  /** More than any gap whose square rounds, or underflows, to within the limit. */
  private readonly reach: number;

  /** @param limit The largest squared distance of a pair. */
  constructor(private readonly limit: number) {
    super();
    this.reach = Math.sqrt(limit) * (1 + 1e-15) + 1e-160;
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const dx = Math.max(a[aMin] - b[bMax], b[bMin] - a[aMax], 0);
    const dy = Math.max(a[aMin | 1] - b[bMax | 1], b[bMin | 1] - a[aMax | 1], 0);
    return dx * dx + dy * dy <= this.limit;
  }

  override narrow(selection: Selection, boxes: Float64Array, min: number): void {
    const { rows } = selection.tree;
    const { start, to } = selection;
    const list = selection.reserve();
    const { reach } = this;
    const minX = boxes[min] - reach;
    const minY = boxes[min | 1] - reach;
    const maxX = boxes[min | 2] + reach;
    const maxY = boxes[min | 3] + reach;
    let kept = selection.free;
    for (let i = selection.from; i < to; i++) {
      const at = (start + (list[kept] = list[i])) << 1;
      const x = rows[at];
      const y = rows[at | 1];
      kept = (kept + (+(x >= minX) & +(x <= maxX) & +(y >= minY) & +(y <= maxY))) | 0;
    }
    selection.push(kept);
  }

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
