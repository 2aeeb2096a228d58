import { PagedArray } from './paged-array';

/**
 * The records of one block's slots. The entry table lets go of a deleted record at once, and this
 * keeps it for as long as the block lives.
 */
export class DummyRecords {
  private readonly kept: PagedArray<unknown>;

  constructor(
    private readonly live: PagedArray<unknown>,
    private readonly first: number,
    span: number,
  ) {
    this.kept = new PagedArray(span);
  }

  at(slot: number): unknown {
    const record = this.live.at(slot);
    return record === undefined ? this.kept.peek(slot - this.first) : record;
  }

  /** Requires that the table still has the record. */
  keep(slot: number): void {
    this.kept.set(slot - this.first, this.live.at(slot));
  }

  forget(slot: number): void {
    this.kept.set(slot - this.first, undefined);
  }
}
