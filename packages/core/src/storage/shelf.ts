// One dynamic structure of the paper: MAIN with its STAY, or GHOST. It holds the blocks and swaps
// them; the method decides which to merge, and when.
//
// Invariants:
// 1. `blocks`, then `buffer`, cover ascending runs of slots. So a slot names its block, and the
//    directory needs no update when blocks merge.
// 2. Every entry is in exactly one of them (Lemma 2.1).
// 3. Bags never rise along `blocks`, so a merge always takes neighbours.
// 4. A job's sources are in `blocks`, and point to it.

import { BuildJob } from '../jobs/build-job';
import { gatherRows } from '../jobs/gather';
import type { Workshop } from '../jobs/workshop';
import { Block } from './block';
import type { EntryTable, KeyCell } from './entry-table';

export class Shelf {
  blocks: Block[] = [];
  /** The newest entries, not yet in a block. */
  buffer: Block | undefined = undefined;
  jobs: BuildJob[] = [];
  /** The paper's S, M and G: it answers queries until the clean-up ends, and takes no entries. */
  retiring = false;

  /**
   * @param kind A `'stay'` shelf is a clean-up's building site, and answers no query.
   * @param end The next slot to hand out.
   */
  constructor(
    readonly workshop: Workshop,
    readonly kind: 'main' | 'ghost' | 'stay',
    readonly table: EntryTable,
    readonly bufferSize: number,
    public end = 0,
  ) {}

  /** Puts an entry in the buffer, which must not be full, and returns its slot. */
  append(
    key: KeyCell,
    item: unknown,
    record: unknown,
    numbers: Float64Array,
    offset: number,
  ): number {
    const buffer = this.buffer ?? this.openBuffer();
    const slot = this.end++;
    this.table.write(slot, key, item, record);
    buffer.push(slot, numbers, offset);
    buffer.indexRows(buffer.length - 1, buffer.length);
    buffer.end = this.end;
    return slot;
  }

  /** Appends a copy of an entry of another shelf. */
  appendFrom(source: Shelf, slot: number, key: KeyCell): number {
    const { items, records } = source.table;
    const block = source.blockOf(slot);
    const offset = block.rowOf(slot) * block.width;
    return this.append(key, items.at(slot), records.at(slot), block.numbers, offset);
  }

  get bufferIsFull(): boolean {
    return this.buffer !== undefined && this.buffer.span === this.bufferSize;
  }

  /** Turns the buffer, if there is one, into the last block. It is not built yet. */
  sealBuffer(): void {
    if (!this.buffer) return;
    this.buffer.isBuffer = false;
    this.blocks.push(this.buffer);
    this.buffer = undefined;
  }

  /** A shelf that continues this one's buffer and table, unseen until `adopt` takes it over. */
  draft(): Shelf {
    const { workshop, kind, table, bufferSize, buffer } = this;
    const draft = new Shelf(workshop, kind, table, bufferSize, buffer?.first ?? this.end);
    if (!buffer) return draft;
    const copy = draft.openBuffer();
    gatherRows(buffer, 0, buffer.length, copy);
    copy.indexRows(0, copy.length);
    copy.suspect = buffer.suspect;
    copy.end = draft.end = this.end;
    return draft;
  }

  adopt(draft: Shelf): void {
    this.blocks = this.blocks.concat(draft.blocks);
    this.buffer = draft.buffer;
    this.end = draft.end;
  }

  blockOf(slot: number): Block {
    if (this.buffer && slot >= this.buffer.first) return this.buffer;
    return this.blocks[this.indexOf(slot)];
  }

  startJob(sources: Block[], bag: number, weight: number): BuildJob {
    const job = new BuildJob(this, sources, bag, weight);
    for (const source of sources) source.job = job;
    this.jobs.push(job);
    this.workshop.journal.buildStarted(job);
    return job;
  }

  /** Puts a finished job's block in the place of its sources. */
  install(job: BuildJob): void {
    this.jobs.splice(this.jobs.indexOf(job), 1);
    this.blocks.splice(this.indexOf(job.sources[0].first), job.sources.length, job.result!);
    this.workshop.journal.replaced(this, job.sources, [job.result!]);
  }

  /** The sources of a dropped job still answer. */
  dropJob(job: BuildJob): void {
    this.jobs.splice(this.jobs.indexOf(job), 1);
    for (const source of job.sources) source.job = undefined;
    this.workshop.journal.buildDropped(job);
  }

  dropJobs(): void {
    while (this.jobs.length > 0) this.dropJob(this.jobs[0]);
  }

  /** Merges neighbours in one go. If the build fails they stay, and the result is undefined. */
  buildNow(sources: Block[], bag: number, weight: number, quiet = false): Block | undefined {
    for (const source of sources) if (source.job) this.dropJob(source.job);
    const job = this.startJob(sources, bag, weight);
    job.quiet = quiet;
    job.pay(1);
    if (job.done) this.install(job);
    else this.dropJob(job);
    return job.result;
  }

  /** Builds one block again over its live rows. A job that was reading it starts over. */
  rebuild(block: Block): void {
    const reader = block.job;
    block.job = undefined;
    const rebuilt = this.buildNow([block], block.bag, block.weight, block.suspect) ?? block;
    rebuilt.suspect = block.suspect;
    rebuilt.job = reader;
    reader?.replaceSource(block, rebuilt);
  }

  private openBuffer(): Block {
    this.buffer = new Block(this.end, this.end, this.workshop.builder.width, this.bufferSize);
    this.buffer.isBuffer = true;
    return this.buffer;
  }

  private indexOf(slot: number): number {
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
