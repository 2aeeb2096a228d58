import { checkKey, type Key } from '../directory/keys';
import { describeValue, DynError, refusedItem } from '../errors';
import type { Builder } from '../jobs/builder';
import type { Batch } from '../store';

/** Calls `visit` with each `[key, item]` that `load` was given, its key checked. */
export function forEachEntry<Item>(
  entries: Iterable<readonly [Key, Item]>,
  visit: (key: Key, item: Item) => void,
): void {
  const refuse = (found: string): never => {
    const remedy = 'Try items.map((item) => [item.id, item]).';
    throw new DynError('INVALID_ITEM', `load takes [key, item] pairs, ${found}. ${remedy}`);
  };
  if (typeof entries?.[Symbol.iterator] !== 'function') refuse(`not ${describeValue(entries)}`);
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2) refuse(`and one is ${describeValue(entry)}`);
    visit(checkKey(entry[0]), entry[1]);
  }
}

/** Checks an item, writes its numbers and returns its record. */
export function prepareItem(
  builder: Builder,
  key: Key,
  item: unknown,
  numbers: Float64Array,
): unknown {
  try {
    return builder.prepare(item, numbers);
  } catch (cause) {
    throw refusedItem(key, cause);
  }
}

/** Checks every entry before any is added. */
export function prepareBatch(builder: Builder, entries: Iterable<readonly [Key, unknown]>): Batch {
  const { width, hasRecords } = builder;
  const keys: Key[] = [];
  const items: unknown[] = [];
  const records = hasRecords ? [] : items;
  const row = new Float64Array(width);
  let numbers = new Float64Array(width * (Array.isArray(entries) ? entries.length : 1));

  forEachEntry(entries, (key, item) => {
    const record = prepareItem(builder, key, item, row);
    const offset = keys.length * width;
    if (offset + width > numbers.length) {
      const grown = new Float64Array(2 * (offset + width));
      grown.set(numbers);
      numbers = grown;
    }
    for (let i = 0; i < width; i++) numbers[offset + i] = row[i];
    keys.push(key);
    items.push(item);
    if (hasRecords) records.push(record);
  });
  return { keys, items, records, numbers };
}
