// What a search asks about boxes and points. A box is every minimum, then every maximum. Trees
// mark a deleted point or an emptied box with NaN as its first number, which must match nothing.

import { checkDistance, copyQueryBox, copyQueryPoint, type Point } from './checks';

export const OUTSIDE = 0;
export const CROSSING = 1;
export const INSIDE = 2;
export type Relation = typeof OUTSIDE | typeof CROSSING | typeof INSIDE;

export interface Region {
  /** Where the box at `offset` lies. `CROSSING` is always a safe answer for a box with points. */
  relate(boxes: Float64Array, offset: number): Relation;
  holds(points: Float64Array, offset: number): boolean;
}

/** Nearness to one point, as a measure that is cheaper than distance and has the same order. */
export interface Metric {
  /** A lower bound for the points in the box at `offset`. */
  toBox(boxes: Float64Array, offset: number): number;
  toPoint(points: Float64Array, offset: number): number;
  /** The largest measure that is within a distance. */
  measureOf(distance: number): number;
  distanceOf(measure: number): number;
}

/** Turns the arguments of the point queries into regions and metrics, or throws `INVALID_QUERY`. */
export interface Space<R extends Region = Region, M extends Metric = Metric> {
  box(min: Point, max: Point): R;
  ball(center: Point, radius: number): R;
  metric(point: Point): M;
}

export class Box implements Region {
  /** @param bounds Every minimum, then every maximum. */
  constructor(
    readonly dimensions: number,
    readonly bounds: Float64Array,
  ) {}

  relate(boxes: Float64Array, offset: number): Relation {
    const { dimensions, bounds } = this;
    let relation: Relation = INSIDE;
    for (let axis = 0; axis < dimensions; axis++) {
      const min = boxes[offset + axis];
      const max = boxes[offset + dimensions + axis];
      if (!(min <= bounds[dimensions + axis] && max >= bounds[axis])) return OUTSIDE;
      if (min < bounds[axis] || max > bounds[dimensions + axis]) relation = CROSSING;
    }
    return relation;
  }

  holds(points: Float64Array, offset: number): boolean {
    const { dimensions, bounds } = this;
    for (let axis = 0; axis < dimensions; axis++) {
      const coordinate = points[offset + axis];
      if (!(coordinate >= bounds[axis] && coordinate <= bounds[dimensions + axis])) return false;
    }
    return true;
  }
}

/** From `x` to an interval. It never subtracts equal infinities, and is NaN only if `min` is. */
export function gapTo(x: number, min: number, max: number): number {
  if (x >= min) return x > max ? x - max : 0;
  return min - x;
}

/** Added to a positive normal double in this proportion, it gives the next one. */
export const NEXT_DOUBLE = 2 ** -53 * (1 + 2 ** -52);

export class SquaredDistance implements Metric {
  constructor(readonly center: Float64Array) {}

  toBox(boxes: Float64Array, offset: number): number {
    const { center } = this;
    let sum = 0;
    for (let axis = 0; axis < center.length; axis++) {
      const below = boxes[offset + axis] - center[axis];
      const above = center[axis] - boxes[offset + center.length + axis];
      const gap = Math.max(below, above, 0);
      sum += gap * gap;
    }
    return sum;
  }

  toFarthestCorner(boxes: Float64Array, offset: number): number {
    const { center } = this;
    let sum = 0;
    for (let axis = 0; axis < center.length; axis++) {
      const toMin = center[axis] - boxes[offset + axis];
      const toMax = boxes[offset + center.length + axis] - center[axis];
      const reach = Math.max(toMin, toMax);
      sum += reach * reach;
    }
    return sum;
  }

  toPoint(points: Float64Array, offset: number): number {
    const { center } = this;
    let sum = 0;
    for (let axis = 0; axis < center.length; axis++) {
      const gap = points[offset + axis] - center[axis];
      sum += gap * gap;
    }
    return sum;
  }

  /** Several squares share one root. Taking them all puts a reported distance on the rim. */
  measureOf(distance: number): number {
    let square = distance * distance;
    for (;;) {
      const next = square + square * NEXT_DOUBLE;
      if (next === square || Math.sqrt(next) > distance) return square;
      square = next;
    }
  }

  distanceOf(measure: number): number {
    return Math.sqrt(measure);
  }
}

export class Ball implements Region {
  /** The largest squared distance inside. */
  readonly limit: number;

  constructor(
    readonly metric: SquaredDistance,
    radius: number,
  ) {
    this.limit = metric.measureOf(radius);
  }

  relate(boxes: Float64Array, offset: number): Relation {
    if (!(this.metric.toBox(boxes, offset) <= this.limit)) return OUTSIDE;
    return this.metric.toFarthestCorner(boxes, offset) <= this.limit ? INSIDE : CROSSING;
  }

  holds(points: Float64Array, offset: number): boolean {
    return this.metric.toPoint(points, offset) <= this.limit;
  }
}

export interface EuclideanSpace extends Space<Box | Ball, SquaredDistance> {
  box(min: Point, max: Point): Box;
}

export function euclideanSpace(dimensions: number): EuclideanSpace {
  return {
    box: (min, max) => new Box(dimensions, copyQueryBox(min, max, dimensions)),
    ball(center, radius) {
      const metric = new SquaredDistance(copyQueryPoint('center', center, dimensions));
      return new Ball(metric, checkDistance('radius', radius));
    },
    metric: (point) => new SquaredDistance(copyQueryPoint('point', point, dimensions)),
  };
}
