// Reads the entries as they were at one moment, while updates go on. It holds the blocks that were
// in use then, and copies an entry just before the first update that would change it. While a
// clean-up runs, the retiring generation still has every entry that it had, so those blocks suffice.

import type { Key } from '../contract/keys';
import type { SavedArray } from '../contract/layout';
import type { PartReader } from '../contract/step-port';
import { inSteps, type Steps } from '../contract/steps';
import { releaseAll, type Block } from '../storage/block';
import { positionIn, type BlockList } from '../storage/block-list';
import { isKey, type EntryTable } from '../storage/entry-table';
import type { PagedArray } from '../storage/paged-array';
import type { Store } from './store';

interface Entry {
  readonly key: Key;
  readonly item: unknown;
  readonly record: unknown;
  readonly numbers: Float64Array;
}

/** One list's blocks and columns at that moment. */
class Captured {
  readonly table: EntryTable;
  readonly records: PagedArray<unknown>;
  readonly blocks: Block[];
  /** For each block, the entries that have changed since, by row. */
  readonly changed = new Map<Block, Map<number, Entry>>();

  constructor({ table, blocks }: BlockList) {
    this.table = table;
    this.records = table.records;
    this.blocks = blocks.map((block) => block.hold());
  }

  entryAt({ ids, numbers, width }: Block, row: number): Entry {
    const slot = ids[row];
    return {
      key: this.table.keys.at(slot)!,
      item: this.table.items.at(slot),
      record: this.records.at(slot),
      numbers: numbers.slice(row * width, (row + 1) * width),
    };
  }

  keep(slot: number): void {
    const block = this.blocks[positionIn(this.blocks, slot)];
    if (!block || slot < block.first || slot >= block.end) return;
    const changed = this.changesOf(block);
    const row = block.rowOf(slot);
    if (!changed.has(row)) changed.set(row, this.entryAt(block, row));
  }

  changesOf(block: Block): Map<number, Entry> {
    return this.changed.get(block) ?? this.changed.set(block, new Map()).get(block)!;
  }
}

export function* readParts(store: Store, visit: (part: PartReader) => Steps<void>): Steps<void> {
  const { layout } = store.context.builder.members;
  const { generations, hasGhosts } = store.contents;
  const lists = generations.map(({ main }) => new Captured(main));
  /** Entries that no saved block holds: those of the buffers, and those that changed too early. */
  const loose = generations
    .flatMap(({ main: { buffer } }, i) =>
      Array.from({ length: buffer?.length ?? 0 }, (_, row) => lists[i].entryAt(buffer!, row)),
    )
    .filter(({ key }) => isKey(key));
  const watch = (list: BlockList, slot: number) =>
    lists.find(({ table }) => table === list.table)?.keep(slot);
  store.watchers.push(watch);
  try {
    for (const list of lists) {
      for (const block of list.blocks) {
        const integers = yield* integerKeys(block, list.table);
        let kept = yield* liveRows(block, list.table, !hasGhosts && block.live === block.length);
        const changed = list.changesOf(block);
        if (changed.size > 0) kept = without(kept, changed.keys());
        for (const entry of changed.values()) loose.push(entry);
        if (kept.length === 0) continue;
        const saved = block.built ? layout?.save(block.data, kept) : undefined;
        yield* visit(readerOfRows(list, block, kept, saved, integers));
      }
    }
    if (loose.length > 0) yield* visit(readerOfEntries(loose));
  } finally {
    store.watchers.splice(store.watchers.indexOf(watch), 1);
    for (const { blocks } of lists) releaseAll(blocks);
  }
}

/** The keys by row, if all are integers. Scattered writes are several times as fast as such reads. */
function* integerKeys(block: Block, { keys }: EntryTable): Steps<Int32Array | undefined> {
  const { first } = block;
  if (typeof keys.peek(first) === 'string') return undefined;
  const byRow = new Int32Array(block.length);
  yield* inSteps(byRow.length, (from, to) => byRow.fill(0, from, to), 2 ** 14);
  let areIntegers = true;
  yield* inSteps(block.span, (from, to) => {
    for (let slot = first + from; slot < first + to && areIntegers; slot++) {
      const key = keys.peek(slot);
      if (typeof key === 'number' && (key | 0) === key) byRow[block.rowOf(slot)] = key;
      else areIntegers = !isKey(key);
    }
  });
  return areIntegers ? byRow : undefined;
}

function* liveRows(block: Block, { keys }: EntryTable, areAllLive: boolean): Steps<Int32Array> {
  const { ids } = block;
  const rows = new Int32Array(block.length);
  let count = 0;
  yield* inSteps(rows.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (areAllLive || isKey(keys.at(ids[row]))) rows[count++] = row;
    }
  });
  return rows.subarray(0, count);
}

/** Closes the gaps that some of the ascending `rows` leave. */
function without(rows: Int32Array, gone: Iterable<number>): Int32Array {
  let read = 0;
  let written = 0;
  for (const row of [...Int32Array.from(gone).sort(), Infinity]) {
    let at = read;
    for (let end = rows.length; at < end;) {
      const middle = (at + end) >> 1;
      if (rows[middle] < row) at = middle + 1;
      else end = middle;
    }
    rows.copyWithin(written, read, at);
    written += at - read;
    read = rows[at] === row ? at + 1 : at;
  }
  return rows.subarray(0, written);
}

function readerOfRows(
  list: Captured,
  block: Block,
  kept: Int32Array,
  saved: readonly SavedArray[] | undefined,
  integers: Int32Array | undefined,
): PartReader {
  const { ids, width } = block;
  const changed = list.changesOf(block);
  function patch(from: number, to: number, apply: (entry: Entry, at: number) => void): void {
    for (let i = from; i < to && changed.size > 0; i++) {
      const entry = changed.get(kept[i]);
      if (entry) apply(entry, i - from);
    }
  }
  const column = (cells: PagedArray<unknown>, field: keyof Entry) => (from: number, to: number) => {
    const values = new Array<unknown>(to - from);
    if (field === 'key' && integers)
      for (let i = from; i < to; i++) values[i - from] = integers[kept[i]];
    else for (let i = from; i < to; i++) values[i - from] = cells.at(ids[kept[i]]);
    patch(from, to, (entry, at) => (values[at] = entry[field]));
    return values;
  };
  return {
    size: kept.length,
    block: saved,
    keys: column(list.table.keys, 'key') as PartReader['keys'],
    items: column(list.table.items, 'item'),
    records: column(list.records, 'record'),
    numbers(from, to) {
      const isIntact = kept.length === block.length && changed.size === 0;
      if (isIntact) return block.numbers.subarray(from * width, to * width);
      const numbers = new Float64Array((to - from) * width);
      for (let i = from, at = 0; i < to; i++) {
        for (let j = 0; j < width; j++) numbers[at++] = block.numbers[kept[i] * width + j];
      }
      patch(from, to, (entry, at) => numbers.set(entry.numbers, at * width));
      return numbers;
    },
  };
}

function readerOfEntries(entries: Entry[]): PartReader {
  return {
    size: entries.length,
    keys: (from, to) => entries.slice(from, to).map(({ key }) => key),
    items: (from, to) => entries.slice(from, to).map(({ item }) => item),
    records: (from, to) => entries.slice(from, to).map(({ record }) => record),
    numbers: (from, to) =>
      Float64Array.from(entries.slice(from, to).flatMap(({ numbers }) => [...numbers])),
  };
}
