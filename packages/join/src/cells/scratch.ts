/** The arrays of the last join, until the collector wants them. A join in progress holds its own. */
let spare: WeakRef<Scratch> | undefined;

/** Arrays that hold old numbers, and may be longer than asked. A like join gets the same ones again. */
export class Scratch {
  private readonly buffers: ArrayBuffer[] = [];
  private taken = 0;

  static lend<Result>(use: (scratch: Scratch) => Result): Result {
    const scratch = spare?.deref() ?? new Scratch();
    spare = undefined;
    scratch.taken = 0;
    try {
      return use(scratch);
    } finally {
      spare = new WeakRef(scratch);
    }
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.take(4 * length));
  }

  numbers(length: number): Float64Array {
    return new Float64Array(this.take(8 * length));
  }

  private take(bytes: number): ArrayBuffer {
    const { buffers } = this;
    const at = this.taken++;
    // A quarter more spares a growing index a new array in each frame.
    if (!(buffers[at]?.byteLength >= bytes))
      buffers[at] = new ArrayBuffer(8 * Math.ceil(bytes / 6.4));
    return buffers[at];
  }
}
