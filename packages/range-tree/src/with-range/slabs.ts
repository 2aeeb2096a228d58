import type { ArraySource } from '@dyn/core';

/** An array that would take more than this share of a slab is not cut from one. */
const LARGEST_CUT = 1 / 8;

/**
 * Cuts small arrays out of a few large ones. The inner blocks of one tree have O(n) arrays, which
 * an index could not take back in one step.
 */
export function slabsFrom(source: ArraySource, slabLength: number): ArraySource {
  const integers = new Slabs((length) => source.int32(length), slabLength);
  const numbers = new Slabs((length) => source.float64(length), slabLength);
  return {
    int32: (length) => integers.take(length),
    float64: (length) => numbers.take(length),
    release(array) {
      if (array.length > LARGEST_CUT * slabLength) source.release(array);
      else if (array instanceof Int32Array) integers.giveBack(array);
      else numbers.giveBack(array);
    },
  };
}

class Slabs<Cells extends Int32Array | Float64Array> {
  private slab: Cells | undefined = undefined;
  private used = 0;
  /** By length. The nodes of a level have at most two sizes, so the same lengths recur. */
  private readonly released = new Map<number, Cells[]>();

  constructor(
    private readonly allocate: (length: number) => Cells,
    private readonly slabLength: number,
  ) {}

  take(length: number): Cells {
    if (length > LARGEST_CUT * this.slabLength) return this.allocate(length);
    const spare = this.released.get(length)?.pop();
    if (spare) return spare;
    if (!this.slab || this.used + length > this.slabLength) {
      this.slab = this.allocate(this.slabLength);
      this.used = 0;
    }
    this.used += length;
    return this.slab.subarray(this.used - length, this.used) as Cells;
  }

  giveBack(array: Cells): void {
    const spares = this.released.get(array.length);
    if (spares) spares.push(array);
    else this.released.set(array.length, [array]);
  }
}
