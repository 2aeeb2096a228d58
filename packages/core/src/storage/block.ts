import type { BuildJob } from '../jobs/build-job';

/** The bag of a block that a clean-up made. Such a block joins no merge. */
export const STAY = Infinity;

const NO_NUMBERS = new Float64Array(0);
const TOUCHED_PER_ROW = 2;

/**
 * The entries of one run of slots, as rows, and the static structure that was built over them.
 * Builds read the rows and never the structure, so a failed build loses nothing.
 */
export class Block {
  /** Given when a build starts. A block that never was built has 0. */
  id = 0;
  bag = 0;
  /** How many buffers' worth the bag counts it as. */
  weight = 1;

  /** Rows, dummies included. */
  length = 0;
  live = 0;
  /** The slot of each row. */
  readonly ids: Int32Array;
  readonly numbers: Float64Array;
  /** One more than the row of each slot from `first` on; 0 once the slot is removed. */
  private readonly rowsBySlot: Int32Array;

  /** What the structure's build returned. */
  data: unknown = undefined;
  /** Whether `data` answers for exactly the live rows. If not, queries make a `standIn`. */
  built = false;
  standIn: { data: unknown } | undefined = undefined;
  /** A buffer takes rows, and keeps them free of gaps so that they can be scanned. */
  isBuffer = false;
  /** Whether a build over these rows has failed. */
  suspect = false;
  /** The job that is building this block's successor. */
  job: BuildJob | undefined = undefined;

  constructor(
    readonly first: number,
    public end: number,
    readonly width: number,
    capacity: number,
  ) {
    this.ids = new Int32Array(capacity);
    this.numbers = width > 0 ? new Float64Array(capacity * width) : NO_NUMBERS;
    this.rowsBySlot = new Int32Array(Math.max(capacity, end - first));
  }

  get span(): number {
    return this.end - this.first;
  }

  /** -1 if the slot has no live row. */
  rowOf(slot: number): number {
    return this.rowsBySlot[slot - this.first] - 1;
  }

  /** Adds a row, whose numbers start at `offset`, without indexing it. */
  push(slot: number, numbers: Float64Array, offset: number): void {
    const { width } = this;
    const row = this.length++;
    this.ids[row] = slot;
    for (let i = 0; i < width; i++) this.numbers[row * width + i] = numbers[offset + i];
  }

  /**
   * Goes through the empty index in order, as far as some rows are likely to reach. Otherwise the
   * first scattered writes would have the system map all of its pages in one step.
   */
  touchIndex(fromRow: number, toRow: number): void {
    this.rowsBySlot.fill(0, TOUCHED_PER_ROW * fromRow, TOUCHED_PER_ROW * toRow);
  }

  /** Makes rows live, and findable by slot. */
  indexRows(from: number, to: number): void {
    const { ids, rowsBySlot, first } = this;
    for (let row = from; row < to; row++) rowsBySlot[ids[row] - first] = row + 1;
    this.live += to - from;
    this.standIn = undefined;
  }

  /** Takes a slot out of all later builds, and returns the row it had. It leaves `data` alone. */
  remove(slot: number): number {
    const row = this.rowOf(slot);
    if (this.isBuffer) {
      const { width } = this;
      const last = --this.length;
      this.ids[row] = this.ids[last];
      this.numbers.copyWithin(row * width, last * width, (last + 1) * width);
      this.rowsBySlot[this.ids[row] - this.first] = row + 1;
    }
    this.rowsBySlot[slot - this.first] = 0;
    this.live--;
    this.standIn = undefined;
    return row;
  }
}
