// The cells' loops, written out for three dimensions.

import { StraightPoints, Touching } from './flat';
import { rowInRuns } from './gauge';

export class TouchingInSolid extends Touching {
  // prettier-ignore
  override hitsIn(
    own: Float64Array, min: number, max: number, rows: Float64Array, maxAt: number, from: number, to: number, last: number, gap: number,
  ): number {
    if (maxAt === 0) return super.hitsIn(own, min, max, rows, maxAt, from, to, last, gap);
    const { widestGap } = this;
    const minX = own[min], minY = own[(min + 1) | 0], minZ = own[(min + 2) | 0];
    const maxX = own[max], maxY = own[(max + 1) | 0], maxZ = own[(max + 2) | 0];
    let hits = 0;
    for (let i = from; i < to; i = (i + 1) | 0) {
      const other = rowInRuns(i, last, gap);
      const at = Math.imul(6, other);
      const isApart =
        +(rows[at] - maxX > widestGap) | +(minX - rows[(at + 3) | 0] > widestGap) |
        +(rows[(at + 1) | 0] - maxY > widestGap) | +(minY - rows[(at + 4) | 0] > widestGap) |
        +(rows[(at + 2) | 0] - maxZ > widestGap) | +(minZ - rows[(at + 5) | 0] > widestGap);
      hits = (hits << 1) | (isApart ^ 1);
    }
    return hits;
  }
}

export class PointsInSolid extends StraightPoints {
  // prettier-ignore
  override hitsIn(
    own: Float64Array, min: number, _max: number, rows: Float64Array, _maxAt: number, from: number, to: number, last: number, gap: number,
  ): number {
    const { limit } = this;
    const x = own[min], y = own[(min + 1) | 0], z = own[(min + 2) | 0];
    let hits = 0;
    for (let i = from; i < to; i = (i + 1) | 0) {
      const other = rowInRuns(i, last, gap);
      const at = Math.imul(3, other);
      const dx = rows[at] - x, dy = rows[(at + 1) | 0] - y, dz = rows[(at + 2) | 0] - z;
      hits = (hits << 1) | +(dx * dx + dy * dy + dz * dz <= limit);
    }
    return hits;
  }
}
