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
  const keys = byRow(block, table, table.keys);
  const kept = rowsWithKeys(keys);
  if (kept.length === 0) return undefined;
  const keptOf = (column: PagedArray<unknown>) => keepOnly(kept, byRow(block, table, column));
  let items: unknown[] | undefined;
  return {
    keys: keepOnly(kept, keys) as Key[],
    // A snapshot without items never asks.
    get items() {
      return (items ??= keptOf(table.items));
    },
    records: table.records === table.items ? undefined : keptOf(table.records),
    numbers: numbersOf(block, kept),
    block: block.built ? layout?.save(block.data, kept) : undefined,
  };
}

/** The cells of the live entries. It goes by slot, as scattered writes are faster than such reads. */
function byRow(block: Block, { keys }: EntryTable, column: PagedArray<unknown>): unknown[] {
  const cells = new Array<unknown>(block.length);
  for (let slot = block.first; slot < block.end; slot++) {
    const key = keys.at(slot);
    if (key !== DELETED && key !== GHOSTED) cells[block.rowOf(slot)] = column.at(slot);
  }
  return cells;
}

function rowsWithKeys(keys: unknown[]): Int32Array {
  const rows = new Int32Array(keys.length);
  let count = 0;
  for (let row = 0; row < keys.length; row++) if (keys[row] !== undefined) rows[count++] = row;
  return rows.subarray(0, count);
}

function keepOnly(kept: Int32Array, cells: unknown[]): unknown[] {
  if (kept.length === cells.length) return cells;
  for (let i = 0; i < kept.length; i++) cells[i] = cells[kept[i]];
  cells.length = kept.length;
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
