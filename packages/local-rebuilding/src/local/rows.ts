import { Selector } from '@dyn/geometry';
import { midpoint } from '../partition/fans';

/** Most nodes are this small, and for them a selection sort is quickest. */
const FEW_ROWS = 8;

/** The points of one rebuild, copied side by side, and the ways to reorder them. */
export class Rows {
  readonly slots: Int32Array;
  private readonly numbers: Float64Array;
  private readonly selector: Selector;

  constructor(
    capacity: number,
    private readonly width: number,
  ) {
    this.slots = new Int32Array(capacity);
    this.numbers = new Float64Array(capacity * width);
    this.selector = new Selector(this.numbers, this.slots, width);
  }

  /** Fetches the coordinates of the slots in some rows. */
  fetch(points: Float64Array, low: number, high: number): void {
    const { numbers, slots, width } = this;
    for (let row = low; row < high; row++) {
      for (let axis = 0; axis < width; axis++) {
        numbers[row * width + axis] = points[slots[row] * width + axis];
      }
    }
  }

  at(row: number, axis: number): number {
    return this.numbers[row * this.width + axis];
  }

  /** Puts the row of that rank at `target`, with none greater before it. Returns its coordinate. */
  select(axis: number, low: number, high: number, target: number): number {
    const { selector } = this;
    if (high - low > FEW_ROWS) {
      selector.start(axis, low, high, target);
      while (!selector.done) selector.advance();
    } else {
      for (let row = low; row < target; row++) this.bringLeast(axis, row, high);
    }
    return this.bringLeast(axis, target, high);
  }

  /** The same, but returns a coordinate halfway between that row and those before it. */
  selectBetween(axis: number, low: number, high: number, target: number): number {
    const above = this.select(axis, low, high, target);
    let below = low < target ? -Infinity : above;
    for (let row = low; row < target; row++) below = Math.max(below, this.at(row, axis));
    return midpoint(below, above);
  }

  /** Moves the rows whose coordinate is from `min` to `max` to the front. Returns where they end. */
  gather(axis: number, low: number, high: number, min: number, max: number): number {
    let end = low;
    for (let row = low; row < high; row++) {
      const coordinate = this.at(row, axis);
      if (coordinate >= min && coordinate <= max) this.swap(row, end++);
    }
    return end;
  }

  /** Swaps the least of some rows to their front, and returns its coordinate. */
  private bringLeast(axis: number, low: number, high: number): number {
    let least = low;
    for (let row = low + 1; row < high; row++) {
      if (this.at(row, axis) < this.at(least, axis)) least = row;
    }
    this.swap(least, low);
    return this.at(low, axis);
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
