// What a search asks about boxes and points. A box is every minimum, then every maximum. Trees
// mark a deleted point or an emptied box with NaN as its first number, which must match nothing.

import { checkDistance, readQueryBox, readQueryPoint, type Point } from '../input/checks';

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

/** A metric that lets a walk in the plane steer by splits, and measure a point from its gaps. */
export interface PlaneMetric extends Metric {
  readonly from: Point;
  /** What `toPoint` gives for a point that is so far from `from` along each axis. */
  ofGaps(dx: number, dy: number): number;
  /** A lower bound for the points beyond a line that is `gap` from `from`. */
  pastLine(gap: number): number;
}

/** Turns the arguments of the point queries into regions and metrics, or throws `INVALID_QUERY`. */
export interface Space<R extends Region = Region, M extends Metric = Metric> {
  box(min: Point, max: Point): R;
  ball(center: Point, radius: number): R;
  metric(point: Point): M;
}

const typed = (numbers: ArrayLike<number>): Float64Array =>
  numbers instanceof Float64Array ? numbers : new Float64Array(numbers);

export class Box implements Region {
  private typed?: Float64Array;

  /** @param ends Every minimum, then every maximum. */
  constructor(
    readonly dimensions: number,
    readonly ends: ArrayLike<number>,
  ) {}

  /** `ends` as a typed array. Walks should read `ends`, which takes no copy. */
  get bounds(): Float64Array {
    return (this.typed ??= typed(this.ends));
  }

  relate(boxes: Float64Array, offset: number): Relation {
    const { dimensions, ends } = this;
    let relation: Relation = INSIDE;
    for (let axis = 0; axis < dimensions; axis++) {
      const min = boxes[offset + axis];
      const max = boxes[offset + dimensions + axis];
      if (!(min <= ends[dimensions + axis] && max >= ends[axis])) return OUTSIDE;
      if (min < ends[axis] || max > ends[dimensions + axis]) relation = CROSSING;
    }
    return relation;
  }

  holds(points: Float64Array, offset: number): boolean {
    const { dimensions, ends } = this;
    for (let axis = 0; axis < dimensions; axis++) {
      const coordinate = points[offset + axis];
      if (!(coordinate >= ends[axis] && coordinate <= ends[dimensions + axis])) return false;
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

export class SquaredDistance implements PlaneMetric {
  private typed?: Float64Array;

  constructor(readonly from: ArrayLike<number>) {}

  /** `from` as a typed array. Walks should read `from`, which takes no copy. */
  get center(): Float64Array {
    return (this.typed ??= typed(this.from));
  }

  toBox(boxes: Float64Array, offset: number): number {
    const { from } = this;
    let sum = 0;
    for (let axis = 0; axis < from.length; axis++) {
      const below = boxes[offset + axis] - from[axis];
      const above = from[axis] - boxes[offset + from.length + axis];
      const gap = Math.max(below, above, 0);
      sum += gap * gap;
    }
    return sum;
  }

  toFarthestCorner(boxes: Float64Array, offset: number): number {
    const { from } = this;
    let sum = 0;
    for (let axis = 0; axis < from.length; axis++) {
      const toMin = from[axis] - boxes[offset + axis];
      const toMax = boxes[offset + from.length + axis] - from[axis];
      const reach = Math.max(toMin, toMax);
      sum += reach * reach;
    }
    return sum;
  }

  toPoint(points: Float64Array, offset: number): number {
    const { from } = this;
    let sum = 0;
    for (let axis = 0; axis < from.length; axis++) {
      const gap = points[offset + axis] - from[axis];
      sum += gap * gap;
    }
    return sum;
  }

  ofGaps(dx: number, dy: number): number {
    return dx * dx + dy * dy;
  }

  pastLine(gap: number): number {
    return gap * gap;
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
    box: (min, max) => new Box(dimensions, readQueryBox(min, max, dimensions)),
    ball(center, radius) {
      const metric = new SquaredDistance(readQueryPoint('center', center, dimensions));
      return new Ball(metric, checkDistance('radius', radius));
    },
    metric: (point) => new SquaredDistance(readQueryPoint('point', point, dimensions)),
  };
}
