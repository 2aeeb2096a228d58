import { blockOver } from '../jobs/construct';
import { cutIntoRuns, liveIn, releaseAll, type Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { isKey, type EntryTable } from '../storage/entry-table';
import { PagedArray } from '../storage/paged-array';
import type { Builds } from './builds';
import type { Reader } from './compaction';

/**
 * Reads every item of a list without ghosts again, and builds its blocks anew. Each entry keeps its
 * slot, so the directory stays as it is. It keeps its row too, so a build starts from the order that
 * the last one left. If the reader throws, nothing has changed.
 */
export function refreshInPlace(list: BlockList, builds: Builds, reader: Reader): void {
  const { table, format } = list;
  const records = format.hasRecords ? new PagedArray<unknown>(list.end) : table.items;
  const blocks: Block[] = [];
  try {
    for (const run of cutIntoRuns(list.all, builds.scheme.maxBlockSize)) {
      const block = blockOver(list, run);
      blocks.push(block);
      takeLiveRows(block, run);
      readAgain(block, table, records, reader);
    }
    reader.onRead();
  } catch (error) {
    releaseAll(blocks);
    throw error;
  }

  table.records = records;
  builds.discard(list);
  list.buffer = undefined;
  list.blocks = blocks;
  builds.context.meter.bookkeeping += liveIn(blocks);
  builds.settleForGood(list, 0);
  for (const block of list.blocks) if (!block.built) block.data = undefined;
  // Old and new rows exist side by side. This leaves the pool with the arrays for the next time.
  if (format.pool.isEnabled) releaseAll(list.blocks.map((block) => blockOver(list, [block])));
}

/** Gives a new block the slots of the live rows of a run, in their order, but not their numbers. */
function takeLiveRows(target: Block, run: Block[]): void {
  const slots = target.ids;
  let count = 0;
  for (const block of run) {
    const { ids, length, live } = block;
    for (let row = 0; row < length; row++) {
      if (live === length || block.rowOf(ids[row]) >= 0) slots[count++] = ids[row];
    }
  }
  target.indexRows(0, (target.length = count));
  // Only a hint for the build. The block does not own it, and loses it afterwards.
  target.data = run[0].data;
}

/** It goes by slot, since items mostly lie in memory in that order. */
function readAgain(
  block: Block,
  { keys, items }: EntryTable,
  records: PagedArray<unknown>,
  { row, read }: Reader,
): void {
  for (let slot = block.first; slot < block.end; slot++) {
    // The slots that STAY reserved and did not use were never written.
    const key = keys.peek(slot);
    if (!isKey(key)) continue;
    const record = read(key, items.at(slot));
    if (records !== items) records.set(slot, record);
    block.write(block.rowOf(slot), row, 0);
  }
}
