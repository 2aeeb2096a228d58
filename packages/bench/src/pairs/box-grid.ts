import { Cells, type Tuning } from './cells';
import type { Visit } from './point-grid';

/**
 * A uniform grid for boxes that touch. A box that fits in a cell is filed once, under its low
 * corner. The few larger ones search the grid, and are tried against each other. None may be wider
 * than the world.
 */
export class BoxGrid {
  private readonly cells: Cells;
  private readonly cell: number;
  /** The ids of the boxes that fit in a cell, and then those of the rest. */
  private readonly ids: Int32Array;
  private small = 0;

  /** @param boxes The minX, minY, maxX and maxY of each box, which `update` reads. Sizes must not change. */
  constructor(
    private readonly boxes: Float64Array,
    tuning: Tuning,
  ) {
    const count = boxes.length / 4;
    this.cell = tuning.cell;
    this.cells = new Cells(count, 4, tuning);
    this.ids = new Int32Array(count);
    for (let id = 0, large = count; id < count; id++) {
      const side = Math.max(
        boxes[4 * id + 2] - boxes[4 * id],
        boxes[4 * id + 3] - boxes[4 * id + 1],
      );
      this.ids[side < this.cell ? this.small++ : --large] = id;
    }
  }

  update(): void {
    this.cells.sort(this.boxes, this.ids, this.small);
  }

  forEachPair(visit: Visit): void {
    const { starts, ids, sortedBuckets, numbers, stride } = this.cells;
    for (let i = 0; i < this.small; i++) {
      const bucket = sortedBuckets[i];
      for (let j = i + 1, end = starts[bucket + 2]; j < end; j++) {
        if (touches(numbers, 4 * i, numbers, 4 * j)) visit(ids[i], ids[j]);
      }
      for (let j = starts[bucket + stride - 1], end = starts[bucket + stride + 2]; j < end; j++) {
        if (touches(numbers, 4 * i, numbers, 4 * j)) visit(ids[i], ids[j]);
      }
    }
    for (let i = this.small; i < this.ids.length; i++) this.search(this.ids[i], i + 1, visit);
  }

  /** Calls `visit(id, other)` for each box that touches one, itself included. */
  forEachTouching(id: number, visit: Visit): void {
    this.search(id, this.small, visit);
  }

  /** Tries a box against the grid, and against the large ones from `firstLarge` on in `ids`. */
  private search(id: number, firstLarge: number, visit: Visit): void {
    const { boxes, cells, ids: all } = this;
    const { starts, ids, numbers } = cells;
    const at = 4 * id;
    const left = cells.lineOf(boxes[at] - this.cell);
    const columns = cells.lineOf(boxes[at + 2]) - left + 1;
    const top = cells.lineOf(boxes[at + 3]);
    for (let row = cells.lineOf(boxes[at + 1] - this.cell); row <= top; row++) {
      const bucket = cells.bucketAt(left, row);
      for (let j = starts[bucket], end = starts[bucket + columns]; j < end; j++) {
        if (touches(boxes, at, numbers, 4 * j) && this.isInRow(numbers[4 * j + 1], row))
          visit(id, ids[j]);
      }
    }
    for (let j = firstLarge; j < all.length; j++) {
      if (touches(boxes, at, boxes, 4 * all[j])) visit(id, all[j]);
    }
  }

  /** The cells under a large box may wrap round onto each other, and show one box twice. */
  private isInRow(minY: number, row: number): boolean {
    return this.cells.lineOf(minY) === row;
  }
}

/** All four sides are compared, since one branch is cheaper than several that cannot be predicted. */
function touches(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return (
    +(a[i] <= b[j + 2]) & +(b[j] <= a[i + 2]) & +(a[i + 1] <= b[j + 3]) & +(b[j + 1] <= a[i + 3])
  );
}
