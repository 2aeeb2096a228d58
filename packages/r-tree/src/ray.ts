import { Ray, RAY_MARGIN, RAY_TINY, type Point } from '@dyn/geometry/internal';
import { allOf } from './masks';

/** A ray that can rule out many boxes at once. */
export class MaskingRay extends Ray {
  /** For each of three axes, what turns a gap into a length just below the true one, and just above. */
  private readonly scales: number[] = [];

  constructor(origin: Point, direction: Point, dimensions: number) {
    super(origin, direction, dimensions);
    for (let i = 0; i < 3; i++) {
      const part = this.step[i % dimensions];
      const scale = this.stepLength / (part || 0);
      // A scale that has overflowed says nothing, and NaN rules nothing out.
      const usable = part === 0 || Math.abs(scale) < 1 / RAY_TINY ? scale : NaN;
      this.scales.push(usable * (1 - RAY_MARGIN), usable * (1 + RAY_MARGIN));
    }
  }

  /** A mask of the boxes that it may hit within `bound`. It looks along three axes at most. */
  mayHit(boxes: Float64Array, first: number, count: number, bound: number): number {
    const { origin, scales } = this;
    const dimensions = origin.length;
    const width = 2 * dimensions;
    const y = 1 % dimensions;
    const z = 2 % dimensions;
    // The columns of the sides by which it enters a box, and of those by which it leaves.
    const inX = dimensions * +(scales[0] < 0);
    const inY = dimensions * +(scales[2] < 0) + y;
    const inZ = dimensions * +(scales[4] < 0) + z;
    const outX = dimensions - inX;
    const outY = dimensions + 2 * y - inY;
    const outZ = dimensions + 2 * z - inZ;
    let misses = 0;
    for (let start = width * first, at = start + width * (count - 1); at >= start; at -= width) {
      const enterX = (boxes[at + inX] - origin[0]) * scales[0];
      const leaveX = (boxes[at + outX] - origin[0]) * scales[1];
      const enterY = (boxes[at + inY] - origin[y]) * scales[2];
      const leaveY = (boxes[at + outY] - origin[y]) * scales[3];
      const enterZ = (boxes[at + inZ] - origin[z]) * scales[4];
      const leaveZ = (boxes[at + outZ] - origin[z]) * scales[5];
      misses =
        (misses << 1) |
        (+(enterX > leaveY) | +(enterX > leaveZ) | +(enterX > bound) | +(leaveX < 0)) |
        (+(enterY > leaveX) | +(enterY > leaveZ) | +(enterY > bound) | +(leaveY < 0)) |
        (+(enterZ > leaveX) | +(enterZ > leaveY) | +(enterZ > bound) | +(leaveZ < 0));
    }
    return allOf(count) & ~misses;
  }
}
