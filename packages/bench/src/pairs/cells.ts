/** How a grid is tuned to a scene. */
export interface Tuning {
  /** The side of a cell. */
  cell: number;
  /** The side of the square world, whose low corner is the origin. Items may stray beyond it. */
  world: number;
  /** The cells that are stored, a power of two. A larger world wraps round onto them. */
  buckets: number;
}

/**
 * Items sorted into a uniform grid by their first two numbers, with a counting sort. Cells are
 * numbered row by row, so three side by side hold one run of items.
 */
export class Cells {
  /** From a cell to the one above it. */
  readonly stride: number;
  /** Where each bucket's items start. After the last bucket, the first few come again. */
  readonly starts: Int32Array;
  /** The sorted items' ids, buckets and numbers. */
  readonly ids: Int32Array;
  readonly sortedBuckets: Int32Array;
  readonly numbers: Float64Array;
  private readonly bucketsById: Int32Array;
  private readonly scale: number;
  private readonly mask: number;

  /** @param width How many numbers an item has: 2 or 4. */
  constructor(
    capacity: number,
    private readonly width: number,
    { cell, world, buckets }: Tuning,
  ) {
    this.scale = 1 / cell;
    this.stride = Math.ceil(world / cell) + 3;
    // With fewer, two cells could each be a later neighbour of the other.
    while (buckets < 2 * this.stride + 4) buckets *= 2;
    this.mask = buckets - 1;
    this.starts = new Int32Array(buckets + this.stride + 3);
    this.ids = new Int32Array(2 * capacity);
    this.sortedBuckets = new Int32Array(capacity);
    this.numbers = new Float64Array(2 * width * capacity);
    this.bucketsById = new Int32Array(capacity);
  }

  /** A coordinate's column or row. The offset makes truncation round down. */
  lineOf(coordinate: number): number {
    return (coordinate * this.scale + 2 ** 20) | 0;
  }

  bucketAt(column: number, row: number): number {
    return (Math.imul(row, this.stride) + column) & this.mask;
  }

  /** Sorts the items whose ids are the first `count` of `members`. */
  sort(source: Float64Array, members: Int32Array, count: number): void {
    const { starts, ids, sortedBuckets, numbers, bucketsById, width, stride, mask } = this;
    starts.fill(0);
    for (let i = 0; i < count; i++) {
      const at = width * members[i];
      starts[
        (bucketsById[i] = this.bucketAt(this.lineOf(source[at]), this.lineOf(source[at + 1])))
      ]++;
    }
    for (let bucket = 0, sum = 0; bucket <= mask; bucket++) starts[bucket] = sum += starts[bucket];
    for (let i = 0; i < count; i++) {
      const place = --starts[bucketsById[i]];
      const from = width * (ids[place] = members[i]);
      const to = width * place;
      sortedBuckets[place] = bucketsById[i];
      numbers[to] = source[from];
      numbers[to + 1] = source[from + 1];
      if (width === 2) continue;
      numbers[to + 2] = source[from + 2];
      numbers[to + 3] = source[from + 3];
    }
    for (let bucket = 0; bucket < stride + 3; bucket++)
      starts[mask + 1 + bucket] = count + starts[bucket];
    ids.copyWithin(count, 0, starts[stride + 2]);
    numbers.copyWithin(width * count, 0, width * starts[stride + 2]);
  }
}
