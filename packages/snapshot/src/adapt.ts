// Decides how much of a saved part an index can use. Each of these needs the one before it:
// 1. The numbers, if the record tag and the width are the index's own.
// 2. The records, if both sides keep records.
// 3. The built block, if the layout tag is the index's own too.
// What cannot be used is made from the items, as `load` would.

import { refusedItem, type Key, type Part, type Port } from '@dyn/core';
import { readColumn } from './format/columns';
import type { Description, SavedPart } from './format/contents';
import { checkRecords, checkRows } from './format/rows';
import { isReference, UNSAVED } from './values/kinds';

type Entries = Pick<Part, 'keys' | 'items'>;

export function adaptPart(
  port: Port,
  saved: Description,
  part: SavedPart,
  keys: ArrayLike<Key>,
  items: ArrayLike<unknown>,
): Part {
  const entries = { keys, items };
  const { width, hasRecords, recordTag = null } = port;
  if (saved.recordTag !== recordTag || saved.width !== width) return prepareAll(port, entries);
  const { numbers } = part;
  if (recordTag !== null) checkRows(numbers, width, recordTag);
  const block = saved.layoutTag === port.layoutTag ? part.block : undefined;
  if (!hasRecords) return { keys, items, numbers, block: part.records ? undefined : block };
  if (!part.records) return { ...prepareAll(port, entries), numbers };

  const records = Array.from(readColumn(part.records, part.size, 'the records', items));
  if (recordTag !== null) checkRecords(records, recordTag);
  else if (!looksAlike(port, items[0], records[0])) return prepareAll(port, entries);
  const isComplete = !records.includes(UNSAVED);
  const unused = new Float64Array(width);
  for (let at = 0; at < records.length; at++) {
    if (records[at] === UNSAVED) records[at] = prepare(port, entries, at, unused);
  }
  return { keys, items, numbers, records, block: isComplete ? block : undefined };
}

function prepareAll(port: Port, entries: Entries): Part {
  const { length } = entries.keys;
  const row = new Float64Array(port.width);
  const numbers = new Float64Array(length * row.length);
  const records = port.hasRecords ? new Array<unknown>(length) : undefined;
  for (let at = 0; at < length; at++) {
    const record = prepare(port, entries, at, row);
    if (records) records[at] = record;
    numbers.set(row, at * row.length);
  }
  return { ...entries, numbers, records };
}

function prepare(port: Port, { keys, items }: Entries, at: number, row: Float64Array): unknown {
  try {
    return port.prepare(items[at], row);
  } catch (cause) {
    throw refusedItem(keys[at], cause);
  }
}

/** Without tags, this is all that tells one structure's records from another's. */
function looksAlike(port: Port, item: unknown, saved: unknown): boolean {
  let fresh;
  try {
    fresh = port.prepare(item, new Float64Array(port.width));
  } catch {
    // The item was changed in place, or only stands in for the real one.
    return true;
  }
  return saved === UNSAVED || outlineOf(fresh) === outlineOf(saved);
}

function outlineOf(record: unknown): string {
  if (!isReference(record)) return typeof record;
  if (Array.isArray(record) || ArrayBuffer.isView(record)) return 'list';
  return JSON.stringify(Object.keys(record).sort());
}
