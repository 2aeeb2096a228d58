// The plane, for a tree whose rows are boxes. A region holds a row that it touches, and the
// distance to a row is that to its nearest point.

import {
  Ball,
  checkDistance,
  copyQueryPoint,
  CROSSING,
  INSIDE,
  SquaredDistance,
  type Region,
  type Relation,
  type Space,
} from '@dyn/geometry';

/** The bits of an integer, and so the most boxes that `touching` takes at once. */
export const BOXES_PER_MASK = 32;

export interface BoxRegion extends Region {
  /** Bit i says whether box `first + i` touches the region. */
  touching(boxes: Float64Array, first: number, count: number): number;
}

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
      // Arithmetic in place of branches that cannot be predicted.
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

class Disc extends Ball implements BoxRegion {
  touching(boxes: Float64Array, first: number, count: number): number {
    let mask = 0;
    for (let i = 0; i < count; i++) mask |= +this.holds(boxes, 4 * (first + i)) << i;
    return mask;
  }
}

export const boxSpace: Space<BoxRegion> = {
  box(min, max) {
    const bounds = new Float64Array(4);
    copyQueryPoint('min', min, 2, bounds);
    copyQueryPoint('max', max, 2, bounds, 2);
    // An empty range would otherwise still touch every box that spans it.
    if (bounds[0] > bounds[2] || bounds[1] > bounds[3]) bounds.fill(NaN);
    return new Rectangle(bounds);
  },
  ball: (center, radius) =>
    new Disc(
      new DistanceToBoxes(copyQueryPoint('center', center, 2)),
      checkDistance('radius', radius),
    ),
  metric: (point) => new DistanceToBoxes(copyQueryPoint('point', point, 2)),
};
