import { blockOver } from '../jobs/construct';
import { gatherRows } from '../jobs/gather';
import { cutIntoRuns, releaseAll, type Block } from '../storage/block';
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
  const records = format.hasRecords ? new PagedArray<unknown>(list.end) : undefined;
  const copies: Block[] = [];
  try {
    for (const run of cutIntoRuns(list.all, builds.scheme.maxBlockSize)) {
      const copy = blockOver(list, run);
      copies.push(copy);
      // Only a hint for the next build. The copy does not own it, and loses it below.
      copy.data = run[0].data;
      for (const block of run) gatherRows(block, 0, block.length, copy);
      copy.indexRows(0, copy.length);
      readAgain(copy, table, reader, records);
      builds.context.meter.bookkeeping += copy.length;
    }
  } catch (error) {
    releaseAll(copies);
    throw error;
  }

  reader.onRead();
  builds.discard(list);
  list.blocks = copies;
  list.buffer = undefined;
  if (records) table.records = records;
  builds.settleForGood(list, 0);
  for (const block of list.blocks) if (!block.built) block.data = undefined;
}

/** It goes by slot, since items mostly lie in memory in the order of their insertion. */
function readAgain(
  block: Block,
  { keys, items }: EntryTable,
  reader: Reader,
  records: PagedArray<unknown> | undefined,
): void {
  const { first, end } = block;
  for (let slot = first; slot < end; slot++) {
    // The slots that STAY reserved and did not use were never written.
    const key = keys.peek(slot);
    if (!isKey(key)) continue;
    const record = reader.read(key, items.at(slot));
    records?.set(slot, record);
    block.write(block.rowOf(slot), reader.row, 0);
  }
}
