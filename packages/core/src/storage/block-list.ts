// One dynamic structure of the paper: MAIN with its STAY, or GHOST. It only holds the blocks.
//
// Invariants:
// 1. `blocks`, then `buffer`, cover ascending runs of slots. So a slot names its block, and the
//    directory needs no update when neighbours merge.
// 2. Every entry is in exactly one of them (Lemma 2.1).
// 3. The buffer has room: a full one becomes the last block, not yet built.
// 4. Apart from that, the blocks change only by the edits that `install` applies.

import type { Role } from '../contract/reports';
import { Block, type RowFormat } from './block';
import type { EntryTable, KeyCell } from './entry-table';

/** Neighbours that leave a list, and the blocks that take their place. Either may be none. */
export interface Replacement {
  readonly going: readonly Block[];
  readonly coming: readonly Block[];
}

export class BlockList {
  private readonly inOrder: Block[] = [];
  readonly blocks: readonly Block[] = this.inOrder;
  /** The newest entries, not yet in a block. */
  buffer: Block | undefined = undefined;
  /** The paper's S, M and G: it answers queries until the clean-up ends, and takes no entries. */
  retiring = false;

  /**
   * @param role A `'stay'` list is under construction, and answers no query.
   * @param end The next slot to hand out.
   * @param bufferSizeAt How many slots a buffer takes that begins at a given one.
   */
  constructor(
    readonly format: RowFormat,
    readonly role: Role,
    readonly table: EntryTable,
    public end = 0,
    private readonly bufferSizeAt: (first: number) => number = () => format.bufferSize,
  ) {}

  append(key: KeyCell, item: unknown, record: unknown, numbers: Float64Array): void {
    this.table.write(this.end, key, item, record);
    this.appendRow(numbers, 0);
  }

  /** Gives the next slot its row. The caller writes its entry to the table. */
  appendRow(numbers: Float64Array, offset: number): void {
    const buffer = this.buffer ?? this.openBuffer();
    buffer.push(this.end, numbers, offset);
    buffer.indexRows(buffer.length - 1, buffer.length);
    buffer.end = ++this.end;
    if (buffer.span === buffer.ids.length) this.sealBuffer();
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
    this.buffer.seal();
    this.inOrder.push(this.buffer);
    this.buffer = undefined;
  }

  /** Whether the last `count` appends have sealed a buffer. */
  hasSealed(count: number): boolean {
    return this.buffer === undefined || this.buffer.span < count;
  }

  /** The position of the first block that the last `count` appends have sealed. */
  firstSealed(count: number): number {
    return positionIn(this.blocks, this.end - count);
  }

  /** Ends the buffer, and goes on with another. */
  replaceBuffer(buffer: Block | undefined, end = this.end): void {
    this.buffer?.release();
    this.buffer = buffer;
    this.end = end;
  }

  /** The blocks, and then the buffer. */
  get all(): Block[] {
    return this.blocks.concat(this.buffer ?? []);
  }

  blockOf(slot: number): Block {
    if (this.buffer && slot >= this.buffer.first) return this.buffer;
    return this.blocks[positionIn(this.blocks, slot)];
  }

  /** Takes ascending replacements in one pass, since each would shift the blocks that follow. */
  replace(replacements: readonly Replacement[]): void {
    const blocks = this.inOrder;
    const firstSlotOf = ({ going, coming }: Replacement) => (going[0] ?? coming[0])?.first;
    const position = positionIn(blocks, firstSlotOf(replacements[0]));
    const [{ going, coming }] = replacements;
    // One for one leaves the later blocks where they are, however many they may be.
    if (replacements.length === 1 && going.length === 1 && coming.length === 1) {
      blocks[position] = coming[0];
      return;
    }
    const later = blocks.splice(position);
    let next = 0;
    for (const each of replacements) {
      while (later[next]?.first < firstSlotOf(each)) blocks.push(later[next++]);
      next += each.going.length;
      for (const block of each.coming) blocks.push(block);
    }
    while (next < later.length) blocks.push(later[next++]);
  }

  private openBuffer(): Block {
    const { end } = this;
    return (this.buffer = new Block(this.format, end, end, this.bufferSizeAt(end), 'buffer'));
  }
}

/** The position of the first block that ends after the slot, or else of the last. */
export function positionIn(blocks: readonly Block[], slot: number): number {
  let low = 0;
  let high = blocks.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (slot < blocks[middle].end) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Where an entry is kept. */
export interface Place {
  readonly list: BlockList;
  readonly slot: number;
}
