import type { Key } from '../contract/keys';
import { PagedArray } from './paged-array';

/** The key of an entry that was deleted, and that no clean-up should keep. */
export const DELETED = undefined;
/** The key of an entry whose ghost will outlive the running clean-up, so STAY must keep it (§3). */
export const GHOSTED = null;

type Mark = typeof DELETED | typeof GHOSTED;
export type KeyCell = Key | Mark;

/** Built, the marks are variables, and comparing with one would cost a call. */
export const isKey = (cell: KeyCell): cell is Key => cell !== undefined && cell !== null;

/**
 * Keys, items and records by slot. Slots are handed out in order and never reused; a clean-up
 * moves the survivors to a new table, which is how memory shrinks.
 */
export class EntryTable {
  readonly keys: PagedArray<KeyCell>;
  readonly items: PagedArray<unknown>;
  /** The same array as `items` when the structure has no `prepare`. */
  records: PagedArray<unknown>;

  constructor(hasRecords: boolean, reserved = 0) {
    this.keys = new PagedArray(reserved);
    this.items = new PagedArray(reserved);
    this.records = hasRecords ? new PagedArray(reserved) : this.items;
  }

  write(slot: number, key: KeyCell, item: unknown, record: unknown): void {
    this.keys.set(slot, key);
    this.rewrite(slot, item, record);
  }

  rewrite(slot: number, item: unknown, record: unknown): void {
    this.items.set(slot, item);
    if (this.records !== this.items) this.records.set(slot, record);
  }

  truncate(end: number): void {
    for (const column of [this.keys, this.items, this.records]) column.truncate(end);
  }

  /** Lets go of a deleted entry. A ghost keeps its record, which merges still read. */
  release(slot: number, keepsRecord = false, mark: Mark = DELETED): void {
    this.keys.set(slot, mark);
    if (this.records !== this.items) this.items.set(slot, undefined);
    if (!keepsRecord) this.records.set(slot, undefined);
  }
}
