// Reads the entries as they were at one moment, while updates go on. The slots are read a page at a
// time, and a page that has not been read yet is copied just before the first write to it.

import { readerOf, type Key, type PartReader, type Steps } from '@dyn/core/internal';
import type { Entries } from './entries';

const PAGE_SIZE = 2048;

/** The record of an aggregated item, as `rangeTree` has it, so that each opens the other's snapshots. */
export interface Valued {
  item: unknown;
  value: unknown;
}

/** The nodes are not saved, since `restore` builds them. */
export function* readPages(
  table: Entries<unknown>,
  visit: (part: PartReader) => Steps<void>,
): Steps<void> {
  const { end } = table;
  const copies = new Map<number, PartReader>();
  let unread = 0;
  const keep = (from: number, to: number) => {
    const start = Math.max(unread, from - (from % PAGE_SIZE));
    for (let first = start; first < Math.min(to, end); first += PAGE_SIZE) {
      if (!copies.has(first))
        copies.set(first, copyOf(table, first, Math.min(first + PAGE_SIZE, end)));
    }
  };
  table.watchers.push(keep);
  try {
    while (unread < end) {
      keep(unread, unread + 1);
      const page = copies.get(unread)!;
      copies.delete(unread);
      unread += PAGE_SIZE;
      yield* page.size > 0 ? visit(page) : [PAGE_SIZE];
    }
  } finally {
    table.watchers.splice(table.watchers.indexOf(keep), 1);
  }
}

/** The entries in some slots. */
function copyOf(table: Entries<unknown>, first: number, end: number): PartReader {
  const { dimensions, points, hasValues } = table;
  const keys: Key[] = [];
  const items: unknown[] = [];
  const records: Valued[] = [];
  const numbers = new Float64Array((end - first) * dimensions);
  for (let slot = first, at = 0; slot < end; slot++) {
    const key = table.keys.at(slot);
    if (key === undefined) continue;
    const item = table.items.at(slot);
    keys.push(key);
    items.push(item);
    if (hasValues) records.push({ item, value: table.values.at(slot) });
    for (let axis = 0; axis < dimensions; axis++) numbers[at++] = points[slot * dimensions + axis];
  }
  return readerOf({ keys, items, records: hasValues ? records : undefined, numbers }, dimensions);
}
