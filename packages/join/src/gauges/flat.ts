// Gauges for flat space, in any dimension.

import type { Metric } from '@dyn/geometry';
import type { Tree } from '../trees';
import { Gauge } from './gauge';

/** Boxes that share a point. It compares and does not subtract, so it is exact for any numbers. */
export class Touching extends Gauge {
  constructor(private readonly dimensions: number) {
    super();
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    let touches = 1;
    for (let axis = 0; axis < this.dimensions; axis++) {
      touches &= +(a[aMin + axis] <= b[bMax + axis]) & +(b[bMin + axis] <= a[aMax + axis]);
    }
    return touches === 1;
  }
}

/** Intervals that share a point, where a high end may be left out. */
export class Overlapping extends Touching {
  override isPair(a: Tree, rowA: number, b: Tree, rowB: number): boolean {
    return beginsInTime(a, rowA, b, rowB) && beginsInTime(b, rowB, a, rowA);
  }
}

/** Whether the first interval begins before the second is over. */
function beginsInTime(a: Tree, rowA: number, b: Tree, rowB: number): boolean {
  const low = a.rows[a.width * rowA];
  const high = b.rows[b.width * rowB + b.maxAt];
  return b.isHalfOpen ? low < high : low <= high;
}

/** Equal infinities are 0 apart. */
const minus = (x: number, y: number): number => (x === y ? 0 : x - y);

/**
 * Two boxes are as far apart as the origin is from the box of all their differences. So a bundled
 * metric, which measures from a point, serves for two boxes, and rounds as it does in `within`.
 */
export class ByDifference extends Gauge {
  private readonly difference: Float64Array;

  /** @param limit The largest measure of a pair. */
  constructor(
    private readonly dimensions: number,
    private readonly fromOrigin: Metric,
    private readonly limit: number,
  ) {
    super();
    this.difference = new Float64Array(2 * dimensions);
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const { dimensions, difference } = this;
    for (let axis = 0; axis < dimensions; axis++) {
      difference[axis] = minus(b[bMin + axis], a[aMax + axis]);
      difference[dimensions + axis] = minus(b[bMax + axis], a[aMin + axis]);
    }
    return difference[0] <= difference[dimensions] && this.fromOrigin.toBox(difference, 0) <= this.limit;
  }
}
