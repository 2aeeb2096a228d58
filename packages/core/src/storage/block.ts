// Who owns what: a block owns its arrays and the value that the structure built over its rows.
// Whatever reads a block *holds* it: its list or its job, a lazy answer, a view, an event that
// is not yet delivered. When the last of them lets go, `release` ends it. Nothing else does.

import { ArrayLease, type ArrayPool } from './array-pool';
import type { Disposal } from './disposal';
import type { DummyRecords } from './dummy-records';

/** What all the blocks of one index have in common. */
export interface RowFormat {
  /** Numbers in a row. */
  readonly width: number;
  /** Whether a record is something other than its item. */
  readonly hasRecords: boolean;
  readonly bufferSize: number;
  readonly pool: ArrayPool;
  readonly disposal: Disposal;
}

/** The bag of a block that a clean-up made. */
export const STAY = Infinity;

const NO_NUMBERS = new Float64Array(0);
const TOUCHED_PER_ROW = 2;

/**
 *   buffer ── is sealed ──▶ unbuilt ── its build ends ──▶ built ── loses a row ──▶ stale
 *
 * Only a built block answers by its `data`. A stale one lost its row without a dummy, or was
 * damaged, and a new block must replace it.
 */
type BlockState = 'buffer' | 'unbuilt' | 'built' | 'stale';

/** The build that will replace a block, as that block knows it. */
export interface Successor {
  /** Whether it has begun to read the block's rows. */
  readonly hasStarted: boolean;
  /** An entry of the block has become a dummy. */
  noteDummy(slot: number): void;
  /** The block has changed in a way that dummies cannot follow. */
  pause(): void;
  /** Starts over, with `now` in the place of `old`. */
  resume(old: Block, now: Block, keepsDeadline: boolean): void;
  drop(): void;
}

/** What answers for a block that is not built, until its rows change. */
export interface StandIn {
  readonly data: unknown;
  /** The block that owns `data`, unless that only scans the rows. */
  readonly copy: Block | undefined;
}

/**
 * The entries of one run of slots, as rows, and the static structure that was built over them.
 * Builds read the rows and never the structure, and leave them whole, so a failed one loses nothing.
 */
export class Block {
  /** Both are given by `install`. A block that is not in use, or never was built, has the id 0. */
  id = 0;
  bag = 0;

  /** Rows, dummies included. */
  length = 0;
  live = 0;
  readonly width: number;
  readonly arrays: ArrayLease;
  /** The slot of each row. */
  readonly ids: Int32Array;
  readonly numbers: Float64Array;
  /** The row of each slot from `first` on; -1 once it is removed, and junk if it never had one. */
  private readonly rowsBySlot: Int32Array;

  /** What the structure's build returned. */
  data: unknown = undefined;
  private ownsData = false;
  private holders = 1;
  standIn: StandIn | undefined = undefined;
  /** How many queries have scanned the rows. */
  scans = 0;
  /** Through this, a packed structure with `prepare` reads its records. */
  records: DummyRecords | undefined = undefined;
  /** What its build gets as `rows.previous`. */
  previous: unknown = undefined;
  /** Whether a build over these rows has failed. Only `Recovery` sets it. */
  isSuspect = false;
  successor: Successor | undefined = undefined;
  /** Smaller blocks over the same rows, which this one holds. Its rows must then not change. */
  pieces: Block[] | undefined = undefined;

  constructor(
    private readonly format: RowFormat,
    readonly first: number,
    public end: number,
    capacity: number,
    private stage: BlockState = 'unbuilt',
  ) {
    const width = (this.width = format.width);
    this.arrays = new ArrayLease(format.pool);
    this.ids = this.arrays.int32(capacity);
    this.numbers = width > 0 ? this.arrays.float64(capacity * width) : NO_NUMBERS;
    this.rowsBySlot = this.arrays.int32(Math.max(capacity, end - first));
  }

  get state(): BlockState {
    return this.stage;
  }

  get span(): number {
    return this.end - this.first;
  }

  /** Whether its rows have no gaps and nothing else reads them, so that they may be reordered. */
  get isLoose(): boolean {
    if (this.stage !== 'unbuilt') return this.stage === 'buffer';
    return this.live === this.length && this.holders === 1 && !this.successor;
  }

  seal(): void {
    this.stage = 'unbuilt';
  }

  markBuilt(): void {
    this.stage = 'built';
    this.previous = undefined;
  }

  markStale(): void {
    if (this.stage === 'built') this.stage = 'stale';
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

  /** Makes rows live, and findable by slot. From row 0, it starts afresh. */
  indexRows(from: number, to: number): void {
    const { ids, rowsBySlot, first } = this;
    for (let row = from; row < to; row++) rowsBySlot[ids[row] - first] = row;
    this.live = from > 0 ? this.live + to - from : to;
    this.dropStandIn();
  }

  /** Takes a slot out of all later builds, and returns the row it had. It leaves `data` alone. */
  remove(slot: number): number {
    const row = this.rowOf(slot);
    if (this.isLoose) {
      const last = --this.length;
      this.ids[row] = this.ids[last];
      this.write(row, this.numbers, last * this.width);
      this.rowsBySlot[this.ids[row] - this.first] = row;
    }
    this.rowsBySlot[slot - this.first] = -1;
    this.live--;
    this.dropStandIn();
    return row;
  }

  dropStandIn(): void {
    this.standIn?.copy?.release();
    this.standIn = undefined;
    // A buffer changes too often for its earlier scans to speak for a build.
    if (this.stage === 'buffer') this.scans = 0;
  }

  /** A buffer with the same rows. Requires that this is one. */
  copyBuffer(): Block {
    const copy = new Block(this.format, this.first, this.end, this.ids.length, 'buffer');
    copy.ids.set(this.ids);
    copy.numbers.set(this.numbers);
    copy.indexRows(0, (copy.length = this.length));
    return copy;
  }

  /** Takes over what the structure has built. Call it before anything can pause or throw. */
  own(data: unknown): void {
    this.data = data;
    this.ownsData = true;
  }

  hold(): this {
    this.holders++;
    return this;
  }

  release(): void {
    if (--this.holders > 0) return;
    this.dropStandIn();
    if (this.pieces) releaseAll(this.pieces);
    if (this.ownsData) this.format.disposal.add(this);
    else this.arrays.end();
  }
}

export function releaseAll(blocks: Iterable<Block>): void {
  for (const block of blocks) block.release();
}

export const spanOf = (run: readonly Block[]): number => run.at(-1)!.end - run[0].first;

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
