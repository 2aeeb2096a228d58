// The bundled values of the option `metric`. Each step in them is monotonic, rounding included,
// so no point measures less than a box around it.

import { checkOptions, rule } from '@dyn/core';
import { PlainDistance, type BundledToBox, type DistanceMetric } from './custom-distance';
import { gapTo, INSIDE, OUTSIDE, CROSSING, type PlaneMetric, type Relation } from './space';

// How the gaps along the axes make one distance.
const SUM = 0;
const LARGEST = 1;
const ROOT_OF_SQUARES = 2;

/** One class serves all three, so that a tree's walk meets few kinds of metric and stays fast. */
class Norm extends PlainDistance implements PlaneMetric {
  /** @param periods Given with `ROOT_OF_SQUARES`, and only then. */
  constructor(
    readonly kind: number,
    readonly periods: Float64Array | undefined,
    readonly from: number[],
    private readonly rowsAreBoxes: boolean,
    private readonly reach = 0,
  ) {
    super(reach);
  }

  toBox(boxes: Float64Array, offset: number): number {
    const { from, periods } = this;
    let total = 0;
    for (let axis = 0; axis < from.length; axis++) {
      const x = from[axis];
      const min = boxes[offset + axis];
      const max = boxes[offset + from.length + axis];
      const gap = gapTo(x, min, max);
      total = this.add(
        total,
        periods ? shorterWay(gap, Math.max(x - min, max - x), periods[axis]) : gap,
      );
    }
    return periods ? Math.sqrt(total) : total;
  }

  toPoint(rows: Float64Array, offset: number): number {
    if (this.rowsAreBoxes) return this.toBox(rows, offset);
    const { from, periods } = this;
    let total = 0;
    for (let axis = 0; axis < from.length; axis++) {
      const gap = Math.abs(rows[offset + axis] - from[axis]);
      total = this.add(total, periods ? shorterWay(gap, gap, periods[axis]) : gap);
    }
    return periods ? Math.sqrt(total) : total;
  }

  override relate(boxes: Float64Array, offset: number): Relation {
    if (super.relate(boxes, offset) === OUTSIDE) return OUTSIDE;
    const { from, periods } = this;
    let farthest = 0;
    for (let axis = 0, at = offset; axis < from.length; axis++, at++) {
      const max = boxes[at + from.length];
      let far = Math.max(from[axis] - boxes[at], max - from[axis]);
      // Nothing in the box is farther than its near side is the other way round the world.
      if (periods && far < periods[axis]) {
        far = Math.min(far, periods[axis] - gapTo(from[axis], boxes[at], max));
      }
      farthest = this.add(farthest, far);
    }
    return (periods ? Math.sqrt(farthest) : farthest) <= this.reach ? INSIDE : CROSSING;
  }

  ofGaps(dx: number, dy: number): number {
    const { periods } = this;
    dx = Math.abs(dx);
    dy = Math.abs(dy);
    if (!periods) return this.kind === SUM ? dx + dy : Math.max(dx, dy);
    dx = shorterWay(dx, dx, periods[0]);
    dy = shorterWay(dy, dy, periods[1]);
    return Math.sqrt(dx * dx + dy * dy);
  }

  pastLine(gap: number): number {
    return this.periods ? 0 : Math.abs(gap);
  }

  private add(total: number, gap: number): number {
    const { kind } = this;
    return kind === SUM ? total + gap : kind === LARGEST ? Math.max(total, gap) : total + gap * gap;
  }
}

/** The gap to an interval on a circle, given those to its nearer and farther end on a line. */
function shorterWay(near: number, far: number, period: number): number {
  if (far < period) return Math.min(near, period - far);
  if (near === 0 || near === Infinity || period === Infinity) return near;
  const start = near % period;
  const end = far % period;
  return far - near >= period || end < start ? 0 : Math.min(start, period - end);
}

function bundled(kind: number, periods?: Float64Array): DistanceMetric {
  const toBox: BundledToBox = (point, min, max) =>
    toBox.around!(Array.from(point), true).toBox(Float64Array.of(...min, ...max), 0);
  // These hang on the function, so that a metric which replaces `toBox` loses them too.
  toBox.around = (center, rowsAreBoxes, radius) =>
    new Norm(kind, periods, center, rowsAreBoxes, radius);
  toBox.dimensions = periods?.length;
  return { toBox };
}

/** What tells the bundled metrics apart. It is `undefined` for a user's metric, and for none. */
export function normOf(metric?: DistanceMetric): Pick<Norm, 'kind' | 'periods'> | undefined {
  return (metric?.toBox as BundledToBox | undefined)?.around?.([], false) as Norm | undefined;
}

/** The sum of the gaps along the axes: distance in city blocks. */
export const manhattan: DistanceMetric = /* @__PURE__ */ bundled(SUM);

/** The largest gap along any axis: a king's moves. */
export const chebyshev: DistanceMetric = /* @__PURE__ */ bundled(LARGEST);

/**
 * Straight-line distance in a world whose opposite edges meet.
 * @param periods The world's size along each axis, or `Infinity` where it does not wrap.
 */
export function wrapAround(periods: ArrayLike<number>): DistanceMetric {
  const sizes: unknown[] = typeof periods === 'object' ? Array.from(periods ?? []) : [];
  const expected = 'an array with a size above 0 for each axis, or Infinity where it does not wrap';
  const areSizes = sizes.length > 0 && sizes.every((size) => typeof size === 'number' && size > 0);
  checkOptions('wrapAround', { periods }, { periods: rule(expected, () => areSizes) });
  return bundled(ROOT_OF_SQUARES, Float64Array.from(periods));
}
