import { Cells, type Tuning } from './cells';

export type Visit = (a: number, b: number) => void;

/** A uniform grid for pairs of points. Its cells must be at least `distance` wide. */
export class PointGrid {
  private readonly cells: Cells;
  private readonly all: Int32Array;

  /** @param points The x and y of each point, which `update` reads. */
  constructor(
    private readonly points: Float64Array,
    private readonly distance: number,
    tuning: Tuning,
  ) {
    this.all = new Int32Array(points.length / 2).map((_, id) => id);
    this.cells = new Cells(this.all.length, 2, tuning);
  }

  update(): void {
    this.cells.sort(this.points, this.all, this.all.length);
  }

  /** Each point looks at the rest of its cell, the next cell, and the three above. */
  forEachPair(visit: Visit): void {
    const { starts, ids, sortedBuckets, numbers, stride } = this.cells;
    const limit = this.distance ** 2;
    for (let i = 0, count = this.all.length; i < count; i++) {
      const bucket = sortedBuckets[i];
      const x = numbers[2 * i];
      const y = numbers[2 * i + 1];
      for (let j = i + 1, end = starts[bucket + 2]; j < end; j++) {
        const dx = numbers[2 * j] - x;
        const dy = numbers[2 * j + 1] - y;
        if (dx * dx + dy * dy <= limit) visit(ids[i], ids[j]);
      }
      for (let j = starts[bucket + stride - 1], end = starts[bucket + stride + 2]; j < end; j++) {
        const dx = numbers[2 * j] - x;
        const dy = numbers[2 * j + 1] - y;
        if (dx * dx + dy * dy <= limit) visit(ids[i], ids[j]);
      }
    }
  }
}
