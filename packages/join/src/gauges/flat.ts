// Gauges for flat space, in any dimension.

import { reachOf, type Metric } from '@dyn/geometry/internal';
import type { Selection } from '../selection';
import type { Table, Tree } from '../trees';
import { Gauge } from './gauge';

/** Space that does not wrap, in which a gap along any one axis can rule a pair out. */
abstract class Unwrapped extends Gauge {
  /** It goes an axis at a time, so that the inner loop is as short in any dimension. */
  override narrow(selection: Selection, { boxes }: Tree, min: number): void {
    const max = min + this.dimensions;
    const { rows, width, maxAt } = selection.tree;
    const { start, free } = selection;
    const { reach } = this;
    // An infinite side less an infinite reach is NaN.
    if (reach === Infinity) return;
    const list = selection.reserve();
    let { from, to } = selection;
    for (let axis = 0; axis < this.dimensions; axis++) {
      const low = boxes[min + axis] - reach;
      const high = boxes[max + axis] + reach;
      const first = width * start + axis;
      let kept = free;
      for (let i = from; i < to; i++) {
        const at = (first + Math.imul(width, (list[kept] = list[i]))) | 0;
        kept = (kept + (+(rows[at] <= high) & +(rows[(at + maxAt) | 0] >= low))) | 0;
      }
      from = free;
      to = kept;
    }
    selection.push(to);
  }
}

/** The largest number whose square is 0. A straight line of this length is within any radius. */
export const UNDERFLOWING_GAP = 2 ** -537 * 0.7071067811865475;

const areLive = (x: number, y: number): boolean => x === x && y === y;

/** Boxes at distance 0. Equal infinities differ by NaN, which is no gap. */
export class Touching extends Unwrapped {
  /** @param widestGap The most that counts as no gap along an axis. */
  constructor(
    dimensions: number,
    protected readonly widestGap: number,
  ) {
    super(dimensions, 2 * widestGap);
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    const { widestGap } = this;
    let isApart = 0;
    for (let axis = 0; axis < this.dimensions; axis++) {
      isApart |= +(a[aMin + axis] - b[bMax + axis] > widestGap) | +(b[bMin + axis] - a[aMax + axis] > widestGap);
    }
    return isApart === 0 && areLive(a[aMax], b[bMax]) && areLive(a[aMin], b[bMin]);
  }
}

/** Boxes within a straight-line distance. */
export class Straight extends Unwrapped {
  /** @param limit The largest squared distance of a pair. */
  constructor(
    dimensions: number,
    protected readonly limit: number,
  ) {
    super(dimensions, reachOf(limit));
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    let sum = 0;
    for (let axis = 0; axis < this.dimensions; axis++) {
      const gap = excess(a[aMin + axis], b[bMax + axis]) + excess(b[bMin + axis], a[aMax + axis]);
      sum += gap * gap;
    }
    return sum <= this.limit;
  }
}

/** By how much `x` is above `y`, or NaN if either is. Only infinite numbers take the branch. */
function excess(x: number, y: number): number {
  const difference = x - y;
  const size = Math.abs(difference);
  return size < 1e300 ? (difference + size) / 2 : x <= y ? 0 : difference;
}

/** The same for points. */
export class StraightPoints extends Straight {
  override isPair(a: Table, rowA: number, b: Table, rowB: number): boolean {
    const atA = Math.imul(a.width, rowA);
    const atB = Math.imul(b.width, rowB);
    let sum = 0;
    for (let axis = 0; axis < this.dimensions; axis++) {
      const gap = a.rows[(atA + axis) | 0] - b.rows[(atB + axis) | 0];
      sum += gap * gap;
    }
    return sum <= this.limit;
  }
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
    dimensions: number,
    reach: number,
    private readonly fromOrigin: Metric,
    private readonly limit: number,
  ) {
    super(dimensions, reach);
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
