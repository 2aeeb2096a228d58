// Space, for a tree whose rows are boxes. A region holds a row that it touches, and the distance
// to a row is that to its nearest point.

import {
  Ball,
  Box,
  checkDistance,
  copyQueryBox,
  copyQueryPoint,
  CROSSING,
  gapTo,
  INSIDE,
  OUTSIDE,
  SquaredDistance,
  type Point,
  type Region,
  type Relation,
  type Space,
} from '@dyn/geometry';

export interface BoxRegion extends Region {
  /** A faster `holds`, for many boxes: a mask of those that touch the region. */
  touching?(boxes: Float64Array, first: number, count: number): number;
}

/** A range in any number of dimensions. */
class Range extends Box implements BoxRegion {
  touching(boxes: Float64Array, first: number, count: number): number {
    const { bounds, dimensions } = this;
    const width = 2 * dimensions;
    let mask = -1;
    for (let axis = 0; axis < dimensions && mask !== 0; axis++) {
      const min = bounds[axis];
      const max = bounds[dimensions + axis];
      const start = width * first + axis;
      let onAxis = 0;
      for (let at = start + width * (count - 1); at >= start; at = (at - width) | 0) {
        onAxis = (onAxis << 1) | (+(boxes[at] <= max) & +(boxes[(at + dimensions) | 0] >= min));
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
  constructor(private readonly bounds: Float64Array) {}

  touching(boxes: Float64Array, first: number, count: number): number {
    const { bounds } = this;
    const minX = bounds[0];
    const minY = bounds[1];
    const maxX = bounds[2];
    const maxY = bounds[3];
    let mask = 0;
    for (let at = (first + count - 1) << 2, start = first << 2; at >= start; at = (at - 4) | 0) {
      const touchesInX = +(boxes[at] <= maxX) & +(boxes[at | 2] >= minX);
      const touchesInY = +(boxes[at | 1] <= maxY) & +(boxes[at | 3] >= minY);
      mask = (mask << 1) | (touchesInX & touchesInY);
    }
    return mask;
  }

  relate(boxes: Float64Array, offset: number): Relation {
    const { bounds } = this;
    const isInside =
      +(boxes[offset] >= bounds[0]) &
      +(boxes[offset + 1] >= bounds[1]) &
      +(boxes[offset + 2] <= bounds[2]) &
      +(boxes[offset + 3] <= bounds[3]);
    // The walk asks only about boxes that touch, so it is not worth ruling the others out again.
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

/** `x`, or 0 if it is negative, without a branch. It gives NaN for -Infinity. */
function positivePart(x: number): number {
  return (x + Math.abs(x)) / 2;
}

/** Whether an infinite number has made NaN of the measure of a box that is no dummy. */
function isSpoilt(measure: number, firstOfBox: number): number {
  return +Number.isNaN(measure) & +!Number.isNaN(firstOfBox);
}

class DistanceToBoxes extends SquaredDistance {
  override toBox(boxes: Float64Array, offset: number): number {
    const { center } = this;
    const dimensions = center.length;
    let sum = 0;
    for (let axis = 0, min = offset; axis < dimensions; axis++, min++) {
      const x = center[axis];
      const gap = positivePart(boxes[min] - x) + positivePart(x - boxes[min + dimensions]);
      sum += gap * gap;
    }
    return isSpoilt(sum, boxes[offset]) ? this.toUnboundedBox(boxes, offset) : sum;
  }

  override toPoint(boxes: Float64Array, offset: number): number {
    return this.toBox(boxes, offset);
  }

  protected toUnboundedBox(boxes: Float64Array, offset: number): number {
    const { center } = this;
    let sum = 0;
    for (let axis = 0, min = offset; axis < center.length; axis++, min++) {
      const gap = gapTo(center[axis], boxes[min], boxes[min + center.length]);
      sum += gap * gap;
    }
    return sum;
  }
}

/** The same in the plane, written out. */
class DistanceToRectangles extends DistanceToBoxes {
  override toBox(boxes: Float64Array, offset: number): number {
    const x = this.center[0];
    const y = this.center[1];
    const minX = boxes[offset];
    const dx = positivePart(minX - x) + positivePart(x - boxes[offset | 2]);
    const dy = positivePart(boxes[offset | 1] - y) + positivePart(y - boxes[offset | 3]);
    const sum = dx * dx + dy * dy;
    return isSpoilt(sum, minX) ? this.toUnboundedBox(boxes, offset) : sum;
  }
}

export function boxSpace(dimensions: number): Space {
  const Distance = dimensions === 2 ? DistanceToRectangles : DistanceToBoxes;
  const distanceFrom = (name: string, point: Point) =>
    new Distance(copyQueryPoint(name, point, dimensions));
  return {
    box(min, max) {
      const bounds = copyQueryBox(min, max, dimensions);
      return dimensions === 2 ? new Rectangle(bounds) : new Range(dimensions, bounds);
    },
    ball: (center, radius) =>
      new Ball(distanceFrom('center', center), checkDistance('radius', radius)),
    metric: (point) => distanceFrom('point', point),
  };
}
