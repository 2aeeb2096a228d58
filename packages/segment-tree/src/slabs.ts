import { inSteps, type ArraySource, type Steps } from '@dyn/core';
import { touch, type Keyed } from '@dyn/geometry';

export const SIDES_PER_SLAB = 16;

export const slabCountFor = (rectangles: number): number =>
  Math.ceil((2 * rectangles) / SIDES_PER_SLAB);

/** The most nodes that cover one rectangle: two on each level. */
export const coverBound = (rectangles: number): number =>
  2 * (32 - Math.clz32(slabCountFor(rectangles)));

/** The x-axis of a block of n rectangles. Side r is row r's left side, and n + r its right. */
export class Slabs {
  /** Also the node of the first slab. */
  readonly count: number;
  /** From left to right. */
  readonly sides: Int32Array;
  readonly slabOfSide: Int32Array;
  /** The x of each slab's first side. */
  readonly starts: Float64Array;
  /** What the last `cover` found. */
  readonly covering: Int32Array;

  private constructor(
    private readonly rectangles: number,
    sides: Int32Array,
    arrays: ArraySource,
  ) {
    this.count = slabCountFor(rectangles);
    this.sides = sides;
    this.slabOfSide = arrays.int32(sides.length);
    this.starts = arrays.float64(this.count);
    this.covering = arrays.int32(coverBound(rectangles));
  }

  /** Cuts sorted sides into slabs, at two units each. It uses up `keys`. */
  static *cut({ keys, values }: Keyed, arrays: ArraySource): Steps<Slabs> {
    const slabs = new Slabs(keys.length / 2, values, arrays);
    yield* touch(slabs.slabOfSide);
    yield* inSteps(keys.length, (from, to) => {
      for (let rank = from; rank < to; rank++) {
        const slab = Math.floor(rank / SIDES_PER_SLAB);
        slabs.slabOfSide[values[rank]] = slab;
        if (rank % SIDES_PER_SLAB === 0) slabs.starts[slab] = keys[rank];
      }
    });
    arrays.release(keys);
    return slabs;
  }

  /** The last slab whose first side x has passed, or else the first slab. */
  slabOf(x: number): number {
    const { starts, sides, rectangles } = this;
    let low = 0;
    for (let high = this.count - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      const start = starts[middle];
      if (start < x || (start === x && sides[middle * SIDES_PER_SLAB] < rectangles)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Puts in `covering` the nodes that cover the slabs between a row's sides. Returns how many. */
  cover(row: number): number {
    const { count, slabOfSide, covering } = this;
    let left = count + slabOfSide[row] + 1;
    let right = count + slabOfSide[this.rectangles + row];
    let nodes = 0;
    for (; left < right; left = (left + 1) >> 1, right >>= 1) {
      // Each is written, and kept only if its parent would cover too much.
      covering[nodes] = left;
      nodes += left & 1;
      covering[nodes] = right - 1;
      nodes += right & 1;
    }
    return nodes;
  }
}
