import { readQueryPoint, refuseQuery, type Point } from '../input/checks';
import { crossSign } from '../numbers/exact';
import { PlainDistance } from '../space/custom-distance';

/** Well above the relative error of a computed crossing, and the absolute error if it underflows. */
export const RAY_MARGIN = 1e-14;
export const RAY_TINY = 1e-300;

/** Nearness along a ray: the length at which it enters a box, or NaN if it misses. */
export class Ray extends PlainDistance {
  protected readonly origin: number[];
  private readonly direction: number[];
  /** The direction over its largest part, so that its own length has no effect, and cannot overflow. */
  protected readonly step: number[];
  protected readonly stepLength: number;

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
    if (!(leave >= 0 && enter < Infinity && enter <= leave * (1 + RAY_MARGIN) + RAY_TINY))
      return NaN;
    const isClear = enter < leave * (1 - RAY_MARGIN) - RAY_TINY;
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
