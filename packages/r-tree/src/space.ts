// The plane, for a tree whose rows are boxes. A region holds a row that it touches, and the
// distance to a row is that to its nearest point.

import {
  Ball,
  checkDistance,
  copyQueryPoint,
  CROSSING,
  INSIDE,
  OUTSIDE,
  SquaredDistance,
  type Region,
  type Relation,
  type Space,
} from '@dyn/geometry';

class Rectangle implements Region {
  constructor(private readonly bounds: Float64Array) {}

  relate(boxes: Float64Array, offset: number): Relation {
    if (!this.holds(boxes, offset)) return OUTSIDE;
    const { bounds } = this;
    const isInside =
      +(boxes[offset] >= bounds[0]) &
      +(boxes[offset + 1] >= bounds[1]) &
      +(boxes[offset + 2] <= bounds[2]) &
      +(boxes[offset + 3] <= bounds[3]);
    return isInside ? INSIDE : CROSSING;
  }

  holds(boxes: Float64Array, offset: number): boolean {
    const { bounds } = this;
    // `&` makes one branch of four, and these are hard to predict.
    const touches =
      +(boxes[offset] <= bounds[2]) &
      +(boxes[offset + 1] <= bounds[3]) &
      +(boxes[offset + 2] >= bounds[0]) &
      +(boxes[offset + 3] >= bounds[1]);
    return touches === 1;
  }
}

class DistanceToBoxes extends SquaredDistance {
  override toBox(boxes: Float64Array, offset: number): number {
    const dx = gapTo(boxes[offset], boxes[offset + 2], this.center[0]);
    const dy = gapTo(boxes[offset + 1], boxes[offset + 3], this.center[1]);
    return dx * dx + dy * dy;
  }

  override toPoint(boxes: Float64Array, offset: number): number {
    return this.toBox(boxes, offset);
  }
}

/** It never subtracts equal infinities, and gives NaN only for a `min` of NaN. */
function gapTo(min: number, max: number, x: number): number {
  if (x >= min) return x <= max ? 0 : x - max;
  return min - x;
}

export const boxSpace: Space = {
  box(min, max) {
    const bounds = new Float64Array(4);
    copyQueryPoint('min', min, 2, bounds);
    copyQueryPoint('max', max, 2, bounds, 2);
    // An empty range would otherwise still touch every box that spans it.
    if (bounds[0] > bounds[2] || bounds[1] > bounds[3]) bounds.fill(NaN);
    return new Rectangle(bounds);
  },
  ball: (center, radius) =>
    new Ball(
      new DistanceToBoxes(copyQueryPoint('center', center, 2)),
      checkDistance('radius', radius),
    ),
  metric: (point) => new DistanceToBoxes(copyQueryPoint('point', point, 2)),
};
