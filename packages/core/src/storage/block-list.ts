// One dynamic structure of the paper: MAIN with its STAY, or GHOST. It only holds the blocks.
//
// Invariants:
// 1. `blocks`, then `buffer`, cover ascending runs of slots. So a slot names its block, and the
//    directory needs no update when neighbours merge.
// 2. Every entry is in exactly one of them (Lemma 2.1).
// 3. The buffer has room: a full one becomes the last block, not yet built.

import type { Role } from '../contract/reports';
import type { ArrayPool } from './array-pool';
import { Block } from './block';
import type { EntryTable, KeyCell } from './entry-table';

/** What all the lists of one index have in common. */
export interface RowFormat {
  /** Numbers in a row. */
  readonly width: number;
  /** Whether a record is something other than its item. */
  readonly hasRecords: boolean;
  readonly bufferSize: number;
  readonly pool: ArrayPool;
}

export class BlockList {
  blocks: Block[] = [];
  /** The newest entries, not yet in a block. */
  buffer: Block | undefined = undefined;
  /** How many of the last blocks were buffers that no method has seen to yet. */
  fresh = 0;
  /** Whether blocks were replaced since the method last looked for merges. */
  hasChanged = false;
  /** The paper's S, M and G: it answers queries until the clean-up ends, and takes no entries. */
  retiring = false;

  /**
   * @param role A `'stay'` list is under construction, and answers no query.
   * @param end The next slot to hand out.
   */
  constructor(
    readonly format: RowFormat,
    readonly role: Role,
    readonly table: EntryTable,
    public end = 0,
    private readonly bufferSize = format.bufferSize,
  ) {}

  /** Gives the next slot its row. The caller writes its entry to the table. */
  appendRow(numbers: Float64Array, offset: number): void {
    const buffer = this.buffer ?? this.openBuffer();
    buffer.push(this.end, numbers, offset);
    buffer.indexRows(buffer.length - 1, buffer.length);
    buffer.end = ++this.end;
    if (buffer.span === this.bufferSize) this.sealBuffer();
  }

  /** Appends a copy of an entry of another list. */
  appendFrom(source: BlockList, slot: number, key: KeyCell): void {
    const { items, records } = source.table;
    const block = source.blockOf(slot);
    this.table.write(this.end, key, items.at(slot), records.at(slot));
    this.appendRow(block.numbers, block.rowOf(slot) * block.width);
  }

  /** Turns the buffer, if there is one, into the last block. */
  sealBuffer(): void {
    if (!this.buffer) return;
    this.buffer.isBuffer = false;
    this.blocks.push(this.buffer);
    this.buffer = undefined;
    this.fresh++;
  }

  /** The position of the first fresh block. From now on none is fresh. */
  takeFresh(): number {
    const first = this.blocks.length - this.fresh;
    this.fresh = 0;
    this.hasChanged = true;
    return first;
  }

  /** A list that continues this one's buffer and table, unseen until `adopt` takes it over. */
  draft(): BlockList {
    const { buffer } = this;
    const draft = new BlockList(this.format, this.role, this.table, buffer?.first ?? this.end);
    if (!buffer) return draft;
    const copy = draft.openBuffer();
    copy.ids.set(buffer.ids);
    copy.numbers.set(buffer.numbers);
    copy.indexRows(0, (copy.length = buffer.length));
    copy.wasInFailedBuild = buffer.wasInFailedBuild;
    copy.end = draft.end = this.end;
    return draft;
  }

  adopt(draft: BlockList): void {
    for (const block of draft.blocks) this.blocks.push(block);
    this.fresh = draft.blocks.length;
    this.buffer?.retire();
    this.buffer = draft.buffer;
    this.end = draft.end;
  }

  /** Gives up the arrays of all its blocks. */
  retire(): void {
    for (const block of this.blocks) block.retire();
    this.buffer?.retire();
  }

  blockOf(slot: number): Block {
    if (this.buffer && slot >= this.buffer.first) return this.buffer;
    return this.blocks[this.positionOf(slot)];
  }

  /** Puts other blocks, over the same slots, in the place of some neighbours. */
  replace(old: readonly Block[], replacements: readonly Block[]): void {
    const later = this.blocks.splice(this.positionOf(old[0].first)).slice(old.length);
    for (const block of replacements.concat(later)) this.blocks.push(block);
    this.hasChanged = true;
  }

  private openBuffer(): Block {
    const { width, pool } = this.format;
    this.buffer = new Block(this.end, this.end, width, this.bufferSize, pool);
    this.buffer.isBuffer = true;
    return this.buffer;
  }

  private positionOf(slot: number): number {
    let low = 0;
    let high = this.blocks.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (slot < this.blocks[middle].end) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Where an entry is kept. */
export interface Place {
  readonly list: BlockList;
  readonly slot: number;
}
