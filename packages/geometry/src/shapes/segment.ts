import { crossSign, toIntegers } from '../numbers/exact';

/** A closed segment in the plane. Its answers are exact for all finite arguments. */
export class Segment {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;

  constructor(
    readonly ax: number,
    readonly ay: number,
    readonly bx: number,
    readonly by: number,
  ) {
    this.minX = Math.min(ax, bx);
    this.minY = Math.min(ay, by);
    this.maxX = Math.max(ax, bx);
    this.maxY = Math.max(ay, by);
  }

  /** 1 for a point to the left of the way from a to b, -1 to the right, and 0 on its line. */
  sideOf(x: number, y: number): number {
    const { ax, ay, bx, by } = this;
    return crossSign(bx, ax, y, ay, by, ay, x, ax);
  }

  touches(west: number, south: number, east: number, north: number): boolean {
    if (west > this.maxX || east < this.minX || south > this.maxY || north < this.minY) {
      return false;
    }
    // Its line must pass between the ends of the diagonal that lies across it.
    const rises = this.ax < this.bx === this.ay < this.by;
    return this.sideOf(west, rises ? north : south) * this.sideOf(east, rises ? south : north) <= 0;
  }

  /** Whether it crosses the ray that runs east from a point. A shared end counts for one edge. */
  passesEastOf(x: number, y: number): boolean {
    const { ay, by } = this;
    return ay > y !== by > y && this.sideOf(x, y) > 0 === by > ay;
  }

  isWithin(radius: number, x: number, y: number): boolean {
    const { ax, ay, bx, by } = this;
    const dx = bx - ax;
    const dy = by - ay;
    const px = x - ax;
    const py = y - ay;
    const share = Math.max(0, Math.min((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 1));
    const excess = Math.sqrt((px - share * dx) ** 2 + (py - share * dy) ** 2) - radius;
    // In this range of sizes, rounding and underflow cost far less than the margin.
    const size = Math.abs(dx) + Math.abs(dy) + Math.abs(px) + Math.abs(py);
    if (size > 1e-100 && size < 1e100 && Math.abs(excess) > 1e-13 * size) return excess < 0;
    return isExactlyWithin(toIntegers([ax, ay, bx, by, x, y, radius]));
  }
}

function isExactlyWithin([ax, ay, bx, by, x, y, radius]: bigint[]): boolean {
  const [dx, dy, px, py] = [bx - ax, by - ay, x - ax, y - ay];
  const along = px * dx + py * dy;
  const squaredLength = dx * dx + dy * dy;
  if (along <= 0n) return px * px + py * py <= radius * radius;
  if (along >= squaredLength) return (x - bx) ** 2n + (y - by) ** 2n <= radius * radius;
  return (px * dy - py * dx) ** 2n <= radius * radius * squaredLength;
}
