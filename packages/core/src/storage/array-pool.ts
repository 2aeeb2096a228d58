// Fresh typed arrays make the garbage collector mark the user's whole heap, so those of retired
// blocks are used again.
//
// Invariants:
// 1. A buffer is in one lease, or spare, or left to the collector.
// 2. Between updates, the spare bytes are at most a fixed multiple of the leased ones, so they shrink with the index.

import type { ArraySource } from '../contract/arrays';

/** Smaller arrays are cheaper to make than to keep. */
const SMALLEST_BYTES = 512;
const MOST_PER_CLASS = 16;
const LOOSEST_FIT = 1.5;
/** Spare bytes for each leased one. A clean-up retires about three times what it keeps. */
const SPARE_IN_GROWTH = 0.3;
const SPARE_IN_CHURN = 4;
const ALWAYS_SPARE = 2 ** 15;

const UNCOUNTED_IN_GROWTH = 2 ** 22;
const UNCOUNTED_IN_CHURN = 2 ** 19;

/**
 * V8 collects the whole heap after some tens of megabytes of new `ArrayBuffer`s, and does not count
 * shared ones. So the large arrays that an index adds to its first ones are shared, where the runtime
 * has those. The others stay counted, since they hurry the collection of an index that was dropped.
 */
function allocate(bytes: number, isUncounted: boolean): ArrayBuffer {
  const Memory = (isUncounted && globalThis.SharedArrayBuffer) || ArrayBuffer;
  return new Memory(bytes) as ArrayBuffer;
}

const classOf = (bytes: number): number => Math.floor(Math.log2(bytes));

export class ArrayPool {
  /** Whether entries are being replaced, so that much the same sizes will be needed again. */
  private isChurning = false;
  /** The size of the index when that was last seen. */
  private steadySize = 0;
  private spentSlots = 0;
  private leasedBytes = 0;
  private spareBytes = 0;
  /** By size class, oldest first. */
  private spare: (ArrayBuffer[] | undefined)[] = [];

  constructor(readonly isEnabled: boolean) {}

  /** Churn starts when many slots are being spent, and ends when the index has grown or shrunk. */
  follow(size: number, spentSlots: number): void {
    if (spentSlots > this.spentSlots && 8 * spentSlots > size) this.steadySize = size;
    this.spentSlots = spentSlots;
    this.isChurning = 8 * Math.abs(size - this.steadySize) < this.steadySize;
  }

  /** An index of this size is about to replace all of its blocks, and is likely to do so again. */
  expectChurn(size: number): void {
    this.steadySize = size;
    this.isChurning = true;
  }

  take(bytes: number): ArrayBuffer {
    const { isChurning, isEnabled, leasedBytes } = this;
    const headroom = isChurning && isEnabled ? Math.floor(bytes / 16) : 0;
    const isLarge = bytes >= (isChurning ? UNCOUNTED_IN_CHURN : UNCOUNTED_IN_GROWTH);
    const isUncounted = isEnabled && isLarge && bytes <= 2 * leasedBytes;
    const buffer = this.takeSpare(bytes) ?? allocate(bytes + headroom, isUncounted);
    this.leasedBytes += buffer.byteLength;
    return buffer;
  }

  giveBack(buffer: ArrayBuffer, isReusable: boolean): void {
    const bytes = buffer.byteLength;
    this.leasedBytes -= bytes;
    if (isReusable && this.isEnabled) {
      const peers = (this.spare[classOf(bytes)] ??= []);
      this.spareBytes += bytes;
      if (peers.push(buffer) > MOST_PER_CLASS) this.spareBytes -= peers.shift()!.byteLength;
    }
  }

  /** Follows each update, so that a build within one can take all that has ended before it. */
  trim(): void {
    const share = this.isChurning ? SPARE_IN_CHURN : SPARE_IN_GROWTH;
    this.shrinkTo(share * this.leasedBytes + ALWAYS_SPARE);
  }

  empty(): void {
    this.isChurning = false;
    this.steadySize = 0;
    this.shrinkTo(0);
  }

  /** The smallest spare buffer that fits. */
  private takeSpare(bytes: number): ArrayBuffer | undefined {
    let best;
    let limit = LOOSEST_FIT * bytes;
    for (let sizeClass = classOf(bytes); sizeClass <= classOf(limit); sizeClass++) {
      for (const buffer of this.spare[sizeClass] ?? []) {
        if (buffer.byteLength < bytes || buffer.byteLength > limit) continue;
        best = buffer;
        limit = buffer.byteLength;
      }
    }
    if (best) {
      const peers = this.spare[classOf(limit)]!;
      peers.splice(peers.indexOf(best), 1);
      this.spareBytes -= limit;
    }
    return best;
  }

  /** The largest go first, since they are the least often wanted. */
  private shrinkTo(bytes: number): void {
    while (this.spareBytes > bytes) {
      const dropped = this.spare.at(-1)?.shift();
      if (dropped) this.spareBytes -= dropped.byteLength;
      else this.spare.pop();
    }
  }
}

/** The arrays of one block, which go back to the pool together. They hold any old numbers. */
export class ArrayLease implements ArraySource {
  /** False once someone outside may hold on to them. */
  isReusable = true;
  private readonly buffers: ArrayBuffer[] = [];

  constructor(private readonly pool: ArrayPool) {}

  int32(length: number): Int32Array {
    if (4 * length < SMALLEST_BYTES) return new Int32Array(length);
    return new Int32Array(this.take(4 * length), 0, length);
  }

  float64(length: number): Float64Array {
    if (8 * length < SMALLEST_BYTES) return new Float64Array(length);
    return new Float64Array(this.take(8 * length), 0, length);
  }

  release(array: Int32Array | Float64Array): void {
    if (array.byteLength < SMALLEST_BYTES) return;
    const at = this.buffers.lastIndexOf(array.buffer as ArrayBuffer);
    if (at >= 0) this.pool.giveBack(this.buffers.splice(at, 1)[0], true);
  }

  end(): void {
    for (const buffer of this.buffers.splice(0)) this.pool.giveBack(buffer, this.isReusable);
  }

  private take(bytes: number): ArrayBuffer {
    const buffer = this.pool.take(bytes);
    this.buffers.push(buffer);
    return buffer;
  }
}
