// What a view keeps of one list. While it holds a block, the rows stay in their order and the table
// keeps their records. A row may still become a dummy, and the table forgets a deleted entry's key
// and item, so the view notes those just before.

import type { Key } from '../contract/keys';
import { releaseAll, type Block } from '../storage/block';
import { positionIn, type BlockList } from '../storage/block-list';
import { isKey, type EntryTable } from '../storage/entry-table';
import { PagedArray } from '../storage/paged-array';

/** An entry as it was before its first change. */
export interface LostRow {
  readonly key: Key;
  readonly item: unknown;
  readonly numbers: readonly number[];
}

export class HeldBlock {
  readonly table: EntryTable;
  readonly records: PagedArray<unknown>;
  /** By row. */
  readonly lost: PagedArray<LostRow>;
  lostCount = 0;
  /** Marks the lost rows that the block has stopped answering for. */
  dummyRows: Uint8Array | undefined = undefined;
  /** The rows that `block.data` answers for. */
  answersFor: number;
  private readonly wasBuilt: boolean;

  /** @param makesDummies Whether deletions change what the structure has built. */
  constructor(
    readonly block: Block,
    { table }: BlockList,
    private readonly makesDummies: boolean,
  ) {
    this.table = table;
    this.records = table.records;
    this.lost = new PagedArray(block.length);
    this.answersFor = block.live;
    this.wasBuilt = block.state === 'built';
  }

  /** Whether `block.data` may be read. Without dummies, a stale block is as it was built. */
  get isSound(): boolean {
    return this.wasBuilt && (this.block.state === 'built' || !this.makesDummies);
  }

  /** Whether a deletion from the block in use would hide a row of this one. */
  get mayGainDummies(): boolean {
    return this.makesDummies && this.isSound && this.block.id > 0;
  }

  /** Undefined if the row's entry was gone when the view was taken. */
  keyAt(row: number): Key | undefined {
    const key = this.table.keys.at(this.block.ids[row]);
    return isKey(key) ? key : this.lost.peek(row)?.key;
  }

  /** Requires that the row has a key. */
  itemAt(row: number): unknown {
    const lost = this.lost.peek(row);
    return lost ? lost.item : this.table.items.at(this.block.ids[row]);
  }

  /** Writes a row's numbers from `at` on. */
  copyNumbers(row: number, target: Float64Array, at: number): void {
    const { numbers, width } = this.block;
    const lost = this.lost.peek(row)?.numbers;
    for (let i = 0; i < width; i++) target[at + i] = lost ? lost[i] : numbers[row * width + i];
  }

  /** The entry in a row is about to change. Returns whether the row will become a dummy. */
  keep(row: number, key: Key, item: unknown): boolean {
    const { numbers: all, width } = this.block;
    const numbers = new Array<number>(width);
    for (let i = 0; i < width; i++) numbers[i] = all[row * width + i];
    this.lost.set(row, { key, item, numbers });
    this.lostCount++;
    if (!this.mayGainDummies) return false;
    (this.dummyRows ??= new Uint8Array(this.block.length))[row] = 1;
    this.answersFor--;
    return true;
  }
}

/** The views that read each table, and the tables that their indexes have left behind. */
const readers = /* @__PURE__ */ new WeakMap<EntryTable, Set<HeldList>>();
const leftBehind = /* @__PURE__ */ new WeakSet<EntryTable>();

export class HeldList {
  readonly table: EntryTable;
  readonly held: HeldBlock[];
  private readonly blocks: Block[];
  private readonly end: number;

  constructor(list: BlockList, makesDummies: boolean) {
    this.table = list.table;
    this.end = list.end;
    this.blocks = list.blocks.map((block) => block.hold()).concat(list.buffer?.copyBuffer() ?? []);
    this.held = this.blocks.map((block) => new HeldBlock(block, list, makesDummies));
    readers.set(this.table, (readers.get(this.table) ?? new Set()).add(this));
  }

  /** The held block that has a live entry's slot, if one has. */
  blockOf(table: EntryTable, slot: number): HeldBlock | undefined {
    const { blocks } = this;
    if (table !== this.table || slot >= this.end || !(slot >= blocks[0]?.first)) return undefined;
    return this.held[positionIn(blocks, slot)];
  }

  /** The index has no more use for the table, so the entries that came after its views' can go. */
  noteLeftBehind(): void {
    leftBehind.add(this.table);
    this.trim();
  }

  release(): void {
    readers.get(this.table)!.delete(this);
    releaseAll(this.blocks);
    if (leftBehind.has(this.table)) this.trim();
  }

  private trim(): void {
    const ends = Array.from(readers.get(this.table)!, ({ end }) => end);
    // The blocks of a view that has just ended have yet to be disposed of.
    this.table.truncate(ends.reduce((a, b) => Math.max(a, b), this.end));
  }
}
