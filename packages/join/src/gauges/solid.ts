// The cells' loops, written out for three dimensions.

import type { Table } from '../trees';
import { StraightPoints, Touching } from './flat';
import { rowInRuns } from './gauge';

export class TouchingInSolid extends Touching {
  // prettier-ignore
  override hitsIn(a: Table, row: number, b: Table, from: number, to: number, last: number, gap: number): number {
    if (b.maxAt === 0) return super.hitsIn(a, row, b, from, to, last, gap);
    const { rows } = b;
    const { widestGap } = this;
    const own = a.rows;
    const min = Math.imul(a.width, row);
    const max = (min + a.maxAt) | 0;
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
  override hitsIn(a: Table, row: number, { rows }: Table, from: number, to: number, last: number, gap: number): number {
    const { limit } = this;
    const own = Math.imul(a.width, row);
    const x = a.rows[own], y = a.rows[(own + 1) | 0], z = a.rows[(own + 2) | 0];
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
