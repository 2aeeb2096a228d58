// Space, for a tree whose rows are boxes. A region holds a row that it touches.

import {
  Ball,
  Box,
  checkDistance,
  reachOf,
  readQueryBox,
  readQueryPoint,
  CROSSING,
  INSIDE,
  lowestBitOf,
  OUTSIDE,
  type Point,
  type Region,
  type Relation,
  type Space,
} from '@dyn/geometry/internal';
import { distanceFrom } from './distance';

export interface BoxRegion extends Region {
  /**
   * A faster `holds`, for many boxes: a mask of those that touch the region. The walk
   * asks `relate` only about those, so it need not rule the others out again.
   */
  touching?(boxes: Float64Array, first: number, count: number): number;
}

/** A range in any number of dimensions. */
class Range extends Box implements BoxRegion {
  touching(boxes: Float64Array, first: number, count: number): number {
    const { ends, dimensions } = this;
    const width = 2 * dimensions;
    let mask = -1;
    for (let axis = 0; axis < dimensions && mask !== 0; axis++) {
      const min = ends[axis];
      const max = ends[dimensions + axis];
      let onAxis = 0;
      for (let i = 0, at = width * first + axis; i < count; i++, at = (at + width) | 0) {
        onAxis |= (+(boxes[at] <= max) & +(boxes[(at + dimensions) | 0] >= min)) << i;
      }
      mask &= onAxis;
    }
    return mask;
  }

  override holds(boxes: Float64Array, offset: number): boolean {
    return this.relate(boxes, offset) !== OUTSIDE;
  }
}

/** The same in the plane, written out. */
class Rectangle implements BoxRegion {
  constructor(private readonly ends: Point) {}

  touching(boxes: Float64Array, first: number, count: number): number {
    const { ends } = this;
    const minX = ends[0];
    const minY = ends[1];
    const maxX = ends[2];
    const maxY = ends[3];
    let mask = 0;
    // Going up through memory is faster than going down, where the boxes are not in the cache.
    for (let i = 0; i < count; i++) {
      const at = (first + i) << 2;
      const touchesInX = +(boxes[at] <= maxX) & +(boxes[at | 2] >= minX);
      const touchesInY = +(boxes[at | 1] <= maxY) & +(boxes[at | 3] >= minY);
      mask |= (touchesInX & touchesInY) << i;
    }
    return mask;
  }

  relate(boxes: Float64Array, offset: number): Relation {
    const { ends } = this;
    const isInside =
      +(boxes[offset] >= ends[0]) &
      +(boxes[offset + 1] >= ends[1]) &
      +(boxes[offset + 2] <= ends[2]) &
      +(boxes[offset + 3] <= ends[3]);
    return isInside ? INSIDE : CROSSING;
  }

  holds(boxes: Float64Array, offset: number): boolean {
    return this.touching(boxes, offset >> 2, 1) === 1;
  }
}

/** A range that holds only the boxes wholly in it. */
export class Enclosure extends Box {
  override holds(boxes: Float64Array, offset: number): boolean {
    return this.relate(boxes, offset) === INSIDE;
  }
}

/** From about here on, a radius has an infinite square, and so no range around it. */
const HUGE_RADIUS = 1e154;

/** A ball that measures only the boxes which touch the range around it. */
class BallInRange extends Ball implements BoxRegion {
  private readonly range: Range | Rectangle;

  constructor(center: Point, radius: number) {
    super(distanceFrom(center), radius);
    const reach = reachOf(this.limit);
    const ends = new Array<number>(2 * center.length);
    for (let axis = 0; axis < center.length; axis++) {
      ends[axis] = center[axis] - reach;
      ends[center.length + axis] = center[axis] + reach;
    }
    this.range = rangeOf(ends);
  }

  touching(boxes: Float64Array, first: number, count: number): number {
    const { metric, limit } = this;
    const width = 2 * metric.from.length;
    let mask = 0;
    for (let near = this.range.touching(boxes, first, count); near !== 0; near &= near - 1) {
      const i = lowestBitOf(near);
      mask |= +(metric.toBox(boxes, width * (first + i)) <= limit) << i;
    }
    return mask;
  }

  override relate(boxes: Float64Array, offset: number): Relation {
    // Most nodes fail the first test, which is the cheaper.
    const isInside =
      this.range.relate(boxes, offset) === INSIDE &&
      this.metric.toFarthestCorner(boxes, offset) <= this.limit;
    return isInside ? INSIDE : CROSSING;
  }
}

function rangeOf(ends: Point): Range | Rectangle {
  return ends.length === 4 ? new Rectangle(ends) : new Range(ends.length >> 1, ends);
}

export function boxSpace(dimensions: number): Space {
  return {
    box: (min, max) => rangeOf(readQueryBox(min, max, dimensions)),
    ball(center, radius) {
      const at = readQueryPoint('center', center, dimensions);
      return checkDistance('radius', radius) < HUGE_RADIUS
        ? new BallInRange(at, radius)
        : new Ball(distanceFrom(at), radius);
    },
    metric: (point) => distanceFrom(readQueryPoint('point', point, dimensions)),
  };
}
