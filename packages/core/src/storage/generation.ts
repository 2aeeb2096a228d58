import type { RowFormat } from './block';
import { BlockList } from './block-list';
import { DELETED, EntryTable, type KeyCell } from './entry-table';

/** A handle's low bits tell its generation. At most three exist at a time. */
const GENERATION_BITS = 2;
const GENERATION_MASK = (1 << GENERATION_BITS) - 1;

/** Everything that one clean-up starts and the next retires: STAY and MAIN, and GHOST. */
export class Generation {
  readonly main: BlockList;
  /** Empty unless deletions are by ghosts. */
  ghosts: BlockList;
  /** STAY uses the reserved slots below this: entries deleted before their move need none. */
  stayEnd = 0;
  private readonly tag: number;

  /** @param reserved How many slots to keep for STAY. */
  constructor(
    format: RowFormat,
    previous?: Generation,
    readonly reserved = 0,
  ) {
    const { hasRecords } = format;
    this.tag = previous ? (previous.tag + 1) & GENERATION_MASK : 0;
    this.main = new BlockList(format, 'main', new EntryTable(hasRecords, reserved), reserved);
    this.ghosts = new BlockList(format, 'ghost', new EntryTable(hasRecords));
  }

  get lists(): BlockList[] {
    return [this.main, this.ghosts];
  }

  /** The key or the mark at any slot below MAIN's end. */
  keyAt(slot: number): KeyCell {
    return slot < this.stayEnd || slot >= this.reserved ? this.main.table.keys.at(slot) : DELETED;
  }

  /** What the directory stores for an entry. */
  handleOf(slot: number): number {
    return (slot << GENERATION_BITS) | this.tag;
  }

  owns(handle: number): boolean {
    return (handle & GENERATION_MASK) === this.tag;
  }
}

export const slotOf = (handle: number): number => handle >> GENERATION_BITS;
