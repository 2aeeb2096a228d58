// How a user's `meets` and metric, which know only corners, are asked about a tree's flat arrays.

import { rule, type OptionRule } from '@dyn/core';
import { checkDistance, refuseQuery } from '../input/checks';
import { CROSSING, OUTSIDE, type Metric, type Region, type Relation } from './space';

/** Whether a box may hold a match. The two arrays are reused from call to call. */
export type Meets = (min: readonly number[], max: readonly number[]) => unknown;

/** The least distance to a box, or `Infinity` for never. The two arrays are reused from call to call. */
export type DistanceTo = (min: readonly number[], max: readonly number[]) => number;

/** A distance of your own. */
export interface DistanceMetric {
  /** The least distance from a point to a box, which may be a single point. */
  toBox(point: readonly number[], min: readonly number[], max: readonly number[]): number;
}

/** A measure of the box whose corners start at `min` and `max` in `numbers`. */
export type BoxMeasure = (numbers: Float64Array, min: number, max: number) => number;

/** The `toBox` of a bundled metric, which can read a tree's arrays with no copy. */
export type BundledToBox = DistanceMetric['toBox'] & {
  around?(center: number[], rowsAreBoxes: boolean, radius?: number): PlainDistance;
  /** The only number of dimensions that it serves, if there is one. */
  dimensions?: number;
};

/** How a tree's rows lie. */
export interface RowShape {
  readonly dimensions: number;
  /** Where a row's maxima start: 0 in a point, and `dimensions` in a box. */
  readonly maxAt: number;
}

/** A metric whose measure is the distance itself. As a region, it is all within `radius`. */
export abstract class PlainDistance implements Metric, Region {
  constructor(private readonly radius = 0) {}

  abstract toBox(boxes: Float64Array, offset: number): number;
  abstract toPoint(rows: Float64Array, offset: number): number;

  measureOf(distance: number): number {
    return distance;
  }

  distanceOf(measure: number): number {
    return measure;
  }

  relate(boxes: Float64Array, offset: number): Relation {
    return this.toBox(boxes, offset) <= this.radius ? CROSSING : OUTSIDE;
  }

  holds(rows: Float64Array, offset: number): boolean {
    return this.toPoint(rows, offset) <= this.radius;
  }
}

/** The distance that a `BoxMeasure` gives. It is never shown a dummy, or a node that is emptied. */
export class CustomDistance extends PlainDistance {
  readonly #shape: RowShape;
  readonly #measure: BoxMeasure;

  constructor(shape: RowShape, measure: BoxMeasure, radius?: number) {
    super(radius);
    this.#shape = shape;
    this.#measure = measure;
  }

  toBox(boxes: Float64Array, offset: number): number {
    const { dimensions } = this.#shape;
    // The insertion buffer's box is all of space, on which a user's arithmetic would overflow.
    for (let min = offset; min < offset + dimensions; min++) {
      if (!(boxes[min] <= -Number.MAX_VALUE && boxes[min + dimensions] >= Number.MAX_VALUE)) {
        return this.#measureAt(boxes, offset, dimensions);
      }
    }
    return -Infinity;
  }

  toPoint(rows: Float64Array, offset: number): number {
    return this.#measureAt(rows, offset, this.#shape.maxAt);
  }

  #measureAt(rows: Float64Array, offset: number, maxAt: number): number {
    return Number.isNaN(rows[offset]) ? NaN : this.#measure(rows, offset, offset + maxAt);
  }
}

/**
 * The distance that a user's function of corners gives.
 * @param name What errors call the function.
 * @param read Makes a distance of what the function returns, if that is not one already.
 */
export function byCorners(
  shape: RowShape,
  name: string,
  ask: Meets,
  radius?: number,
  read?: (answer: unknown) => number,
): CustomDistance {
  if (typeof ask !== 'function') refuseQuery(name, 'a function', ask);
  const what = `What ${name} returns`;
  // The corners belong to one search, since `ask` may start another.
  const low: number[] = [];
  const high: number[] = [];
  const measure: BoxMeasure = (numbers, min, max) => {
    for (let axis = 0; axis < shape.dimensions; axis++) {
      low[axis] = numbers[min + axis];
      high[axis] = numbers[max + axis];
    }
    const answer = ask(low, high);
    return read ? read(answer) : checkDistance(what, answer);
  };
  return new CustomDistance(shape, measure, radius);
}

export function distanceAround(
  center: number[],
  metric: DistanceMetric,
  shape: RowShape,
  radius?: number,
): PlainDistance {
  const { around } = metric.toBox as BundledToBox;
  if (around) return around(center, shape.maxAt > 0, radius);
  const ask: DistanceTo = (min, max) => metric.toBox(center, min, max);
  return byCorners(shape, "the metric's toBox", ask, radius);
}

/** The rule for the option `metric`. */
export function metricRule(dimensions: unknown): OptionRule {
  return rule(
    `manhattan, chebyshev or wrapAround(${dimensions} periods) from dyn/geometry, ` +
      'or { toBox(point, min, max) }',
    (metric) => {
      const toBox: BundledToBox | undefined = (metric as DistanceMetric | null)?.toBox;
      const fits = typeof toBox === 'function' && (toBox.dimensions ?? dimensions) === dimensions;
      return fits || metric === undefined;
    },
  );
}
