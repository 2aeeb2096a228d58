/** The arrays of the last join, until the collector wants them. A join in progress holds its own. */
let spare: WeakRef<Scratch> | undefined;

/** A quarter more spares a growing index new arrays in each frame. */
const withRoom = (length: number): number => Math.ceil(1.25 * length);

/** Arrays that hold old numbers, and may be longer than asked. A like join gets the same ones again. */
export class Scratch {
  private readonly buffers: ArrayBuffer[] = [];
  private taken = 0;
  private readonly lists: unknown[][] = [];
  /** How much of each list is in use. */
  private readonly listed: number[] = [];

  static lend<Result>(use: (scratch: Scratch) => Result): Result {
    const scratch = spare?.deref() ?? new Scratch();
    spare = undefined;
    scratch.taken = 0;
    try {
      return use(scratch);
    } finally {
      scratch.listed.splice(0).forEach((length, i) => scratch.lists[i].fill(undefined, 0, length));
      spare = new WeakRef(scratch);
    }
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.take(4 * length));
  }

  numbers(length: number): Float64Array {
    return new Float64Array(this.take(8 * length));
  }

  /** It is emptied afterwards, so that no item outlives its index here. */
  items(length: number): unknown[] {
    const { lists } = this;
    const at = this.listed.push(length) - 1;
    if (!(lists[at]?.length >= length)) lists[at] = new Array(withRoom(length)).fill(undefined);
    return lists[at];
  }

  private take(bytes: number): ArrayBuffer {
    const { buffers } = this;
    const at = this.taken++;
    if (!(buffers[at]?.byteLength >= bytes)) buffers[at] = new ArrayBuffer(8 * withRoom(bytes / 8));
    return buffers[at];
  }
}
