// Reads the live entries for a snapshot. While a clean-up runs, the retiring generation still holds
// every entry that it had, so the blocks that answer queries are all that is needed.

import type { Key } from '../contract/keys';
import type { Layout } from '../contract/layout';
import type { Part } from '../contract/port';
import type { Block } from '../storage/block';
import type { Contents } from '../storage/contents';
import { DELETED, GHOSTED, type EntryTable } from '../storage/entry-table';
import type { PagedArray } from '../storage/paged-array';

/** One part for each block that has a live entry. Their numbers may be the blocks' own. */
export function exportParts(contents: Contents, layout?: Layout<unknown, unknown>): Part[] {
  return contents.generations.flatMap(({ main: { blocks, buffer, table } }) =>
    blocks.concat(buffer ?? []).flatMap((block) => partOf(block, table, layout) ?? []),
  );
}

function partOf(
  block: Block,
  table: EntryTable,
  layout: Layout<unknown, unknown> | undefined,
): Part | undefined {
  const { keys, kept } = liveRowsOf(block, table);
  if (kept.length === 0) return undefined;
  let items: unknown[] | undefined;
  return {
    keys,
    // A snapshot without items never asks.
    get items() {
      return (items ??= cellsOf(table.items, block, kept));
    },
    records: table.records === table.items ? undefined : cellsOf(table.records, block, kept),
    numbers: numbersOf(block, kept),
    block: block.built ? layout?.save(block.data, kept) : undefined,
  };
}

function liveRowsOf(block: Block, table: EntryTable): { keys: Key[]; kept: Int32Array } {
  const { ids, length } = block;
  const keys = new Array<Key>(block.live);
  const kept = new Int32Array(block.live);
  let count = 0;
  for (let row = 0; row < length; row++) {
    const key = table.keys.at(ids[row]);
    if (key === DELETED || key === GHOSTED) continue;
    keys[count] = key;
    kept[count++] = row;
  }
  keys.length = count;
  return { keys, kept: kept.subarray(0, count) };
}

function cellsOf(column: PagedArray<unknown>, { ids }: Block, kept: Int32Array): unknown[] {
  const cells = new Array<unknown>(kept.length);
  for (let i = 0; i < kept.length; i++) cells[i] = column.at(ids[kept[i]]);
  return cells;
}

function numbersOf({ numbers, width, length }: Block, kept: Int32Array): Float64Array {
  if (kept.length === length) return numbers.subarray(0, length * width);
  const copy = new Float64Array(kept.length * width);
  for (let i = 0; i < kept.length; i++) {
    for (let j = 0; j < width; j++) copy[i * width + j] = numbers[kept[i] * width + j];
  }
  return copy;
}
