import { ROUNDING, UNDERFLOW } from '../arithmetic/exact';
import { NONE } from '../sorted-rows/groups';
import { compareDistances } from './predicates';

/** A query point, and the nearest site that it has met. */
export class Probe {
  /** NaN until it has met one. */
  siteX = NaN;
  siteY = NaN;
  /** A rounded squared distance below the first is surely nearer, and above the second farther. */
  private surelyNearer = Infinity;
  private surelyFarther = Infinity;

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  get distance(): number {
    const dx = this.siteX - this.x;
    const dy = this.siteY - this.y;
    const square = dx * dx + dy * dy;
    return square > UNDERFLOW && square < Infinity ? Math.sqrt(square) : Math.hypot(dx, dy);
  }

  /** Takes the site in that row if it is strictly nearer, and returns whether it did. */
  meet(points: Float64Array, row: number): boolean {
    const square = this.squareTo(points, row);
    if (square > this.surelyFarther) return false;
    if (!(square < this.surelyNearer) && !this.isNearer(points, row)) return false;
    this.take(points, row);
    return true;
  }

  /** Meets the first `count` rows, and returns the last one taken or `NONE`. */
  meetAll(points: Float64Array, count: number): number {
    let taken = NONE;
    for (let row = 0; row < count; row++) if (this.meet(points, row)) taken = row;
    return taken;
  }

  /** Takes the site in that row, however far it is. */
  take(points: Float64Array, row: number): void {
    const square = this.squareTo(points, row);
    this.siteX = points[2 * row];
    this.siteY = points[2 * row + 1];
    this.surelyNearer = Math.min(square, Number.MAX_VALUE) * (1 - ROUNDING) - UNDERFLOW;
    this.surelyFarther = square * (1 + ROUNDING) + UNDERFLOW;
  }

  private squareTo(points: Float64Array, row: number): number {
    const dx = points[2 * row] - this.x;
    const dy = points[2 * row + 1] - this.y;
    return dx * dx + dy * dy;
  }

  private isNearer(points: Float64Array, row: number): boolean {
    if (Number.isNaN(this.siteX)) return true;
    const site = [points[2 * row], points[2 * row + 1]];
    return compareDistances([this.x, this.y], site, [this.siteX, this.siteY]) < 0;
  }
}
