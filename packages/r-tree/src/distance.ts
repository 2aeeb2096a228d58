// The straight-line distance to a box is that to its nearest point.

import { gapTo, SquaredDistance, type Point } from '@dyn/geometry';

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
    const center = this.from;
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
    const center = this.from;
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
    const x = this.from[0];
    const y = this.from[1];
    const minX = boxes[offset];
    const dx = positivePart(minX - x) + positivePart(x - boxes[offset | 2]);
    const dy = positivePart(boxes[offset | 1] - y) + positivePart(y - boxes[offset | 3]);
    const sum = dx * dx + dy * dy;
    return isSpoilt(sum, minX) ? this.toUnboundedBox(boxes, offset) : sum;
  }
}

export function distanceFrom(center: Point): SquaredDistance {
  return center.length === 2 ? new DistanceToRectangles(center) : new DistanceToBoxes(center);
}
