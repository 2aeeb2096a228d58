import { ArrayLease, type ArrayPool } from './array-pool';

/** The bag of a block that a clean-up made. */
export const STAY = Infinity;

const NO_NUMBERS = new Float64Array(0);
const TOUCHED_PER_ROW = 2;

/** The build that will replace a block, as that block knows it. */
export interface Successor {
  /** Whether it has begun to read the block's rows. */
  readonly hasStarted: boolean;
  /** An entry of the block has become a dummy. */
  noteDummy(slot: number): void;
  /** The block has changed in a way that dummies cannot follow, and may now be another. */
  restart(old: Block, now: Block, keepsDeadline: boolean): void;
  drop(): void;
}

/** What answers for a block that is not built, until its rows change. */
export interface Temporary {
  readonly data: unknown;
  readonly arrays?: ArrayLease;
  /** How many more queries may scan the rows before a build would have been cheaper. */
  scansLeft: number;
}

/**
 * The entries of one run of slots, as rows, and the static structure that was built over them.
 * Builds read the rows and never the structure, so a failed build loses nothing.
 */
export class Block {
  /** Given when a build starts. A block that never was built has 0. */
  id = 0;
  bag = 0;
  /** Whether methods merge it no more: it is STAY, or as large as blocks may get. */
  isFinal = false;

  /** Rows, dummies included. */
  length = 0;
  live = 0;
  readonly arrays: ArrayLease;
  /** The slot of each row. */
  readonly ids: Int32Array;
  readonly numbers: Float64Array;
  /** The row of each slot from `first` on; -1 once it is removed, and junk if it never had one. */
  private readonly rowsBySlot: Int32Array;

  /** What the structure's build returned. */
  data: unknown = undefined;
  /** Whether `data` answers for exactly the live rows. If not, queries make a `temporary`. */
  built = false;
  temporary: Temporary | undefined = undefined;
  /** A buffer takes rows, and keeps them free of gaps so that they can be scanned. */
  isBuffer = false;
  /** Whether a build over these rows has failed. */
  wasInFailedBuild = false;
  successor: Successor | undefined = undefined;
  /** Smaller blocks over the same rows, if this one is too large to rebuild in a deletion. */
  pieces: Block[] | undefined = undefined;

  constructor(
    readonly first: number,
    public end: number,
    readonly width: number,
    capacity: number,
    pool: ArrayPool,
  ) {
    this.arrays = new ArrayLease(pool);
    this.ids = this.arrays.int32(capacity);
    this.numbers = width > 0 ? this.arrays.float64(capacity * width) : NO_NUMBERS;
    this.rowsBySlot = this.arrays.int32(Math.max(capacity, end - first));
  }

  get span(): number {
    return this.end - this.first;
  }

  /** -1 if the slot's row was removed. Requires that it had one. */
  rowOf(slot: number): number {
    return this.rowsBySlot[slot - this.first];
  }

  /** Whether any slot of the run has a live row. */
  holds(slot: number): boolean {
    const row = this.rowOf(slot);
    return row >= 0 && row < this.length && this.ids[row] === slot;
  }

  /** Gives a row the numbers that start at `offset`. */
  write(row: number, numbers: Float64Array, offset: number): void {
    const { width } = this;
    for (let i = 0; i < width; i++) this.numbers[row * width + i] = numbers[offset + i];
  }

  /** Adds a row without indexing it. */
  push(slot: number, numbers: Float64Array, offset: number): void {
    this.ids[this.length] = slot;
    this.write(this.length++, numbers, offset);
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
    for (let row = from; row < to; row++) rowsBySlot[ids[row] - first] = row;
    this.live += to - from;
    this.dropTemporary();
  }

  /** Takes a slot out of all later builds, and returns the row it had. It leaves `data` alone. */
  remove(slot: number): number {
    const row = this.rowOf(slot);
    if (this.isBuffer) {
      const last = --this.length;
      this.ids[row] = this.ids[last];
      this.write(row, this.numbers, last * this.width);
      this.rowsBySlot[this.ids[row] - this.first] = row;
    }
    this.rowsBySlot[slot - this.first] = -1;
    this.live--;
    this.dropTemporary();
    return row;
  }

  dropTemporary(): void {
    this.temporary?.arrays?.end();
    this.temporary = undefined;
  }

  /** Gives up its arrays. Nothing in the index may read it afterwards. */
  retire(): void {
    this.dropTemporary();
    this.arrays.end();
  }
}

export const liveIn = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, block) => sum + block.live, 0);

/** Cuts neighbours into few runs, none of more than `most` slots unless it is one block. */
export function cutIntoRuns(blocks: readonly Block[], most: number): Block[][] {
  const runs: Block[][] = [];
  let room = -1;
  for (const block of blocks) {
    if (block.span > room) {
      runs.push([]);
      room = most;
    }
    runs.at(-1)!.push(block);
    room -= block.span;
  }
  return runs;
}
