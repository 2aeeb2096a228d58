// Every entry keeps its slot, so the directory stays as it is. All items are read before anything
// changes, so a refused one leaves the index as it was.

import type { Form } from '../contract/form';
import { Block, releaseAll } from '../storage/block';
import { BlockList } from '../storage/block-list';
import { EntryTable, isKey } from '../storage/entry-table';
import { PagedArray } from '../storage/paged-array';
import { prepareItem } from './entries';
import type { Store } from './store';

type Reader = Pick<Form, 'prepare'>;

/** V8 compiles a short loop that is called often sooner and better than a long one. */
const SLOTS_PER_CALL = 256;

/** @param beforeChange Follows the last item. */
export function refresh(store: Store, defers: boolean, beforeChange: () => void): void {
  const { contents, builds, form } = store;
  const { format, current } = contents;
  format.pool.expectChurn(contents.size);
  const reader = store.cleanUp ? readAhead(store) : form;
  store.cleanUp?.end();

  const { main } = current;
  const { table, end } = main;
  const records = form.hasRecords ? new PagedArray<unknown>(end) : table.items;
  const most = defers ? builds.scheme.largestHere : builds.scheme.largestPiece;
  // A build that follows at once starts from the order and the cuts that the last one left.
  const keepsOrder = !defers && end <= most && !contents.hasGhosts;
  const blocks: Block[] = [];
  try {
    for (let first = 0; first < end; first += most) {
      const span = Math.min(most, end - first);
      const block = new Block(format, first, first + span, Math.min(span, contents.size));
      blocks.push(block);
      if (keepsOrder) takeOrder(block, main.all);
      readRows(block, table, records, reader);
    }
  } catch (error) {
    releaseAll(blocks);
    throw error;
  }

  beforeChange();
  const old = keepsOrder ? main.blocks[0]?.hold() : undefined;
  table.records = records;
  builds.replaceAll(current.ghosts);
  if (contents.hasGhosts)
    current.ghosts = new BlockList(format, 'ghost', new EntryTable(form.hasRecords));
  builds.replaceAll(main, blocks);
  store.meter.bookkeeping += contents.size;
  if (old) blocks[0].previous = old.data;
  if (!defers) builds.consolidate(main, 0);
  if (old) blocks[0].previous = undefined;
  old?.release();
  store.afterChange();
}

/** Ending a clean-up is a change, so the items are read before that, in the order that it keeps. */
function readAhead({ contents, form }: Store): Reader {
  const { width } = form;
  const row = new Float64Array(width);
  const rows = new Float64Array(contents.size * width);
  const records: unknown[] = [];
  for (const generation of contents.generations) {
    const { table, end } = generation.main;
    for (let slot = 0; slot < end; slot++) {
      const key = generation.keyAt(slot);
      if (!isKey(key)) continue;
      const record = prepareItem(form, key, table.items.at(slot), row);
      rows.set(row, width * (records.push(record) - 1));
    }
  }
  let next = 0;
  return {
    prepare(_, numbers) {
      for (let i = 0; i < width; i++) numbers[i] = rows[next * width + i];
      return records[next++];
    },
  };
}

/** Gives a new block the slots of the live rows of others, in their order, but not their numbers. */
function takeOrder(target: Block, sources: Block[]): void {
  const slots = target.ids;
  let count = 0;
  for (const block of sources) {
    const { ids, length, live } = block;
    if (live === length) {
      slots.set(ids.subarray(0, length), count);
      count += length;
    } else {
      for (let row = 0; row < length; row++)
        if (block.rowOf(ids[row]) >= 0) slots[count++] = ids[row];
    }
  }
  target.indexRows(0, (target.length = count));
}

/** It goes by slot, since items mostly lie in memory in that order. */
function readRows(
  block: Block,
  table: EntryTable,
  records: PagedArray<unknown>,
  reader: Reader,
): void {
  const row = new Float64Array(block.width);
  const hasOrder = block.length > 0;
  for (let slot = block.first; slot < block.end;)
    slot = readPage(block, slot, table, records, reader, row, hasOrder);
  if (!hasOrder) block.indexRows(0, block.length);
}

/** Reads some slots within one page of the table, which spares the look-ups. Returns where it ended. */
function readPage(
  block: Block,
  from: number,
  table: EntryTable,
  records: PagedArray<unknown>,
  reader: Reader,
  row: Float64Array,
  hasOrder: boolean,
): number {
  // The slots that STAY reserved and did not use were never written, and may lack a page.
  const [keys, first, pageEnd] = table.keys.pageAround(from);
  const [items] = table.items.pageAround(from);
  const hasRecords = records !== table.items;
  const end = Math.min(block.end, pageEnd, from + SLOTS_PER_CALL);
  for (let slot = from; slot < end; slot++) {
    const key = keys[slot - first];
    if (!isKey(key)) continue;
    const record = prepareItem(reader, key, items[slot - first], row);
    if (hasRecords) records.set(slot, record);
    if (hasOrder) block.write(block.rowOf(slot), row, 0);
    else block.push(slot, row, 0);
  }
  return end;
}
