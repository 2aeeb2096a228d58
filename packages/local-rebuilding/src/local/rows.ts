import { Selector } from '@dyn/geometry';
import type { Tally } from '../facade/tree';
import { midpoint } from '../partition/fans';

/** The points of one rebuild, copied side by side, and the ways to reorder them. */
export class Rows {
  readonly slots: Int32Array;
  private readonly numbers: Float64Array;
  private readonly selector: Selector;

  constructor(
    capacity: number,
    private readonly width: number,
    private readonly tally: Tally,
  ) {
    this.slots = new Int32Array(capacity);
    this.numbers = new Float64Array(capacity * width);
    this.selector = new Selector(this.numbers, this.slots, width);
  }

  /** Fetches the coordinates of the first `count` slots. */
  fetch(points: Float64Array, count: number): void {
    const { numbers, slots, width } = this;
    for (let row = 0; row < count; row++) {
      for (let axis = 0; axis < width; axis++) {
        numbers[row * width + axis] = points[slots[row] * width + axis];
      }
    }
    this.tally.work += count;
  }

  at(row: number, axis: number): number {
    return this.numbers[row * this.width + axis];
  }

  /** Returns a coordinate that no row before `target` is above, and no other row below. */
  select(axis: number, low: number, high: number, target: number): number {
    const { selector } = this;
    selector.start(axis, low, high, target);
    while (!selector.done) this.tally.work += selector.advance();
    return selector.pivot;
  }

  /** The same, but halfway between the two parts. */
  selectBetween(axis: number, low: number, high: number, target: number): number {
    const above = this.select(axis, low, high, target);
    let below = low < target ? -Infinity : above;
    for (let row = low; row < target; row++) below = Math.max(below, this.at(row, axis));
    this.tally.work += target - low;
    return midpoint(below, above);
  }

  /** The same, and the row at `target` is the one of that rank. */
  selectRow(axis: number, low: number, high: number, target: number): void {
    this.select(axis, low, high, target);
    let least = target;
    for (let row = target + 1; row < high; row++) {
      if (this.at(row, axis) < this.at(least, axis)) least = row;
    }
    this.tally.work += high - target;
    this.swap(least, target);
  }

  /** Moves the rows whose coordinate is from `min` to `max` to the front. Returns where they end. */
  gather(axis: number, low: number, high: number, min: number, max: number): number {
    let end = low;
    for (let row = low; row < high; row++) {
      const coordinate = this.at(row, axis);
      if (coordinate >= min && coordinate <= max) this.swap(row, end++);
    }
    this.tally.work += high - low;
    return end;
  }

  private swap(a: number, b: number): void {
    const { numbers, slots, width } = this;
    for (let axis = 0; axis < width; axis++) {
      const coordinate = numbers[a * width + axis];
      numbers[a * width + axis] = numbers[b * width + axis];
      numbers[b * width + axis] = coordinate;
    }
    const slot = slots[a];
    slots[a] = slots[b];
    slots[b] = slot;
  }
}
