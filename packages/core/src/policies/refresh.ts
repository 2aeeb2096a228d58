import { blockOver } from '../jobs/construct';
import { ArrayLease } from '../storage/array-pool';
import { cutIntoRuns, liveIn, type Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { isKey } from '../storage/entry-table';
import { PagedArray } from '../storage/paged-array';
import type { Builds } from './builds';
import type { Reader } from './compaction';

const ROWS_IN_CACHE = 256;

/**
 * Reads every item of a list without ghosts again, and builds its blocks anew. Each entry keeps its
 * slot, so the directory stays as it is. It keeps its row too, so a build starts from the order that
 * the last one left. If the reader throws, nothing has changed.
 */
export function refreshInPlace(list: BlockList, builds: Builds, reader: Reader): void {
  const { table, format } = list;
  const { width } = format;
  const scratch = new ArrayLease(format.pool);
  try {
    const bySlot = scratch.float64(list.end * width);
    const records = readAgain(list, reader, bySlot);
    reader.onRead();
    table.records = records;

    const old = list.all;
    const order = slotsByRow(old, scratch.int32(liveIn(old)));
    // The old blocks end first, so that the new ones can have their arrays.
    builds.discard(list);
    list.buffer = undefined;
    let rows = 0;
    list.blocks = cutIntoRuns(old, builds.scheme.maxBlockSize).map((run) => {
      const block = blockOver(list, run);
      fillRows(block, order.subarray(rows, (rows += liveIn(run))), bySlot);
      // Only a hint for the build. The block does not own it, and loses it below.
      block.data = run[0].data;
      return block;
    });
    builds.context.meter.bookkeeping += rows;
  } finally {
    scratch.end();
  }
  builds.settleForGood(list, 0);
  for (const block of list.blocks) if (!block.built) block.data = undefined;
}

/** Returns the records. It goes by slot, since items mostly lie in memory in that order. */
function readAgain(
  { table, format, end }: BlockList,
  { row, read }: Reader,
  bySlot: Float64Array,
): PagedArray<unknown> {
  const { keys, items } = table;
  const { width, hasRecords } = format;
  const records = hasRecords ? new PagedArray<unknown>(end) : items;
  for (let slot = 0; slot < end; slot++) {
    // The slots that STAY reserved and did not use were never written.
    const key = keys.peek(slot);
    if (!isKey(key)) continue;
    const record = read(key, items.at(slot));
    if (hasRecords) records.set(slot, record);
    for (let i = 0; i < width; i++) bySlot[slot * width + i] = row[i];
  }
  return records;
}

/** Lists the slots of the live rows, in the order of those rows. */
function slotsByRow(blocks: Block[], slots: Int32Array): Int32Array {
  let count = 0;
  for (const block of blocks) {
    const { ids, length, live } = block;
    for (let row = 0; row < length; row++) {
      if (live === length || block.rowOf(ids[row]) >= 0) slots[count++] = ids[row];
    }
  }
  return slots;
}

function fillRows(block: Block, slots: Int32Array, bySlot: Float64Array): void {
  const { width, numbers } = block;
  const { length } = slots;
  block.ids.set(slots);
  // A column at a time, for a few rows: so short a loop has many of its cache misses under way at once.
  for (let from = 0; from < length; from += ROWS_IN_CACHE) {
    const to = Math.min(from + ROWS_IN_CACHE, length);
    for (let column = 0; column < width; column++) {
      for (let row = from, at = from * width + column; row < to; row++, at = (at + width) | 0) {
        numbers[at] = bySlot[(Math.imul(slots[row], width) + column) | 0];
      }
    }
  }
  block.indexRows(0, (block.length = length));
}
