import { readQueryPoint, crossSign, PlainDistance, refuseQuery, type Point } from '@dyn/geometry';
import { allOf } from './masks';

/** Well above the relative error of a computed crossing, and the absolute error if it underflows. */
const MARGIN = 1e-14;
const TINY = 1e-300;

/** Nearness along a ray: the length at which it enters a box, or NaN if it misses. */
export class Ray extends PlainDistance {
  private readonly origin: number[];
  private readonly direction: number[];
  /** The direction over its largest part, so that its own length has no effect, and cannot overflow. */
  private readonly step: number[];
  private readonly stepLength: number;
  /** For each of three axes, what turns a gap into a length just below the true one, and just above. */
  private readonly scales: number[] = [];

  constructor(origin: Point, direction: Point, dimensions: number) {
    super();
    this.origin = readQueryPoint('origin', origin, dimensions);
    this.direction = readQueryPoint('direction', direction, dimensions);
    if (!this.origin.every(Number.isFinite)) refuseQuery('origin', 'finite', origin);
    const largest = this.direction.reduce((most, part) => Math.max(most, Math.abs(part)), 0);
    if (largest === 0 || largest === Infinity) {
      refuseQuery('direction', 'finite, and other than 0 along some axis', direction);
    }
    this.step = this.direction.map((part) => part / largest);
    this.stepLength = Math.sqrt(this.step.reduce((sum, part) => sum + part * part, 0));
    for (let i = 0; i < 3; i++) {
      const part = this.step[i % dimensions];
      const scale = this.stepLength / (part || 0);
      // A scale that has overflowed says nothing, and NaN rules nothing out.
      const usable = part === 0 || Math.abs(scale) < 1 / TINY ? scale : NaN;
      this.scales.push(usable * (1 - MARGIN), usable * (1 + MARGIN));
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

  toBox(boxes: Float64Array, offset: number): number {
    const { origin, step } = this;
    let enter = 0;
    let leave = Infinity;
    for (let axis = 0; axis < origin.length; axis++) {
      const low = boxes[offset + axis] - origin[axis];
      const high = boxes[offset + origin.length + axis] - origin[axis];
      const part = step[axis];
      if (part !== 0) {
        enter = Math.max(enter, (part > 0 ? low : high) / part);
        leave = Math.min(leave, (part > 0 ? high : low) / part);
      } else if (!(low <= 0 && high >= 0)) {
        return NaN;
      }
    }
    if (!(leave >= 0 && enter < Infinity && enter <= leave * (1 + MARGIN) + TINY)) return NaN;
    const isClear = enter < leave * (1 - MARGIN) - TINY;
    return isClear || this.grazes(boxes, offset) ? enter * this.stepLength : NaN;
  }

  toPoint(boxes: Float64Array, offset: number): number {
    return this.toBox(boxes, offset);
  }

  /** Exactly whether it has entered the box along each axis before it leaves along any other. */
  private grazes(boxes: Float64Array, offset: number): boolean {
    const { origin, direction } = this;
    const { length } = origin;
    for (let i = 0; i < length; i++) {
      const entry = boxes[offset + i + (direction[i] > 0 ? 0 : length)];
      for (let j = 0; j < length; j++) {
        const exit = boxes[offset + j + (direction[j] > 0 ? length : 0)];
        const turn = Math.sign(direction[i]) * Math.sign(direction[j]);
        if (i === j || turn === 0 || !Number.isFinite(entry) || !Number.isFinite(exit)) continue;
        const order = crossSign(
          entry,
          origin[i],
          direction[j],
          0,
          exit,
          origin[j],
          direction[i],
          0,
        );
        if (order === turn) return false;
      }
    }
    return true;
  }
}
