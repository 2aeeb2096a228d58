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

/** The bits of an integer, and so the most boxes that `touching` takes at once. */
export const BOXES_PER_MASK = 32;

export interface BoxRegion extends Region {
  /** A faster `holds`, for many boxes: bit i says whether box `first + i` touches the region. */
  touching?(boxes: Float64Array, first: number, count: number): number;
}

/** A range in any number of dimensions. Arithmetic stands in for branches that cannot be predicted. */
class Range extends Box implements BoxRegion {
  touching(boxes: Float64Array, first: number, count: number): number {
    const { bounds, dimensions } = this;
    let mask = -1;
    for (let axis = 0; axis < dimensions && mask !== 0; axis++) {
      const min = bounds[axis];
      const max = bounds[dimensions + axis];
      let onAxis = 0;
      for (let i = 0, at = 2 * dimensions * first + axis; i < count; i++, at += 2 * dimensions) {
        onAxis |= (+(boxes[at] <= max) & +(boxes[at + dimensions] >= min)) << i;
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
    for (let i = 0; i < count; i++) {
      const at = (first + i) << 2;
      const touchesInX = +(boxes[at] <= maxX) & +(boxes[at | 2] >= minX);
      const touchesInY = +(boxes[at | 1] <= maxY) & +(boxes[at | 3] >= minY);
      mask |= (touchesInX & touchesInY) << i;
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

class DistanceToBoxes extends SquaredDistance {
  override toBox(boxes: Float64Array, offset: number): number {
    const { center } = this;
    const dimensions = center.length;
    if (dimensions === 2) {
      const dx = gapTo(center[0], boxes[offset], boxes[offset + 2]);
      const dy = gapTo(center[1], boxes[offset + 1], boxes[offset + 3]);
      return dx * dx + dy * dy;
    }
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const gap = gapTo(center[axis], boxes[offset + axis], boxes[offset + dimensions + axis]);
      sum += gap * gap;
    }
    return sum;
  }

  override toPoint(boxes: Float64Array, offset: number): number {
    return this.toBox(boxes, offset);
  }
}

export function boxSpace(dimensions: number): Space {
  const distanceFrom = (name: string, point: Point) =>
    new DistanceToBoxes(copyQueryPoint(name, point, dimensions));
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
