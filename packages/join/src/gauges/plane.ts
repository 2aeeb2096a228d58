// The two joins that games run each frame, written out for the plane.

import type { Found } from '../found';
import type { Tree } from '../trees';
import { Gauge } from './gauge';

/** Points or boxes that touch. */
export class TouchingInPlane extends Gauge {
  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const inX = +(a[aMin] <= b[bMax]) & +(b[bMin] <= a[aMax]);
    return (inX & +(a[aMin + 1] <= b[bMax + 1]) & +(b[bMin + 1] <= a[aMax + 1])) === 1;
  }

  // prettier-ignore
  override match(
    a: Tree, row: number, b: Tree, list: Int32Array, from: number, to: number, found: Found,
  ): void {
    const pairs = found.reserve(to - from);
    let { length } = found;
    const minX = a.rows[a.width * row];
    const minY = a.rows[a.width * row + 1];
    const maxX = a.rows[a.width * row + a.maxAt];
    const maxY = a.rows[a.width * row + a.maxAt + 1];
    const { rows, width, maxAt } = b;
    for (let i = from; i < to; i++) {
      const other = list[i];
      const at = width * other;
      pairs[length] = row;
      pairs[length + 1] = other;
      const inX = +(rows[at] <= maxX) & +(rows[at + maxAt] >= minX);
      length += (inX & +(rows[at + 1] <= maxY) & +(rows[at + maxAt + 1] >= minY)) << 1;
    }
    found.length = length;
  }
}

/** Points within a straight-line distance. */
export class PointsInPlane extends Gauge {
  /** @param limit The largest squared distance of a pair. */
  constructor(private readonly limit: number) {
    super();
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const dx = Math.max(a[aMin] - b[bMax], b[bMin] - a[aMax], 0);
    const dy = Math.max(a[aMin + 1] - b[bMax + 1], b[bMin + 1] - a[aMax + 1], 0);
    return dx * dx + dy * dy <= this.limit;
  }

  // prettier-ignore
  override match(
    a: Tree, row: number, b: Tree, list: Int32Array, from: number, to: number, found: Found,
  ): void {
    const pairs = found.reserve(to - from);
    let { length } = found;
    const x = a.rows[2 * row];
    const y = a.rows[2 * row + 1];
    const { rows } = b;
    const { limit } = this;
    for (let i = from; i < to; i++) {
      const other = list[i];
      const dx = rows[2 * other] - x;
      const dy = rows[2 * other + 1] - y;
      pairs[length] = row;
      pairs[length + 1] = other;
      length += +(dx * dx + dy * dy <= limit) << 1;
    }
    found.length = length;
  }
}
