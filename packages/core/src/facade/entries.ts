import { checkKey, type Key } from '../directory/keys';
import { describeValue, DynError, refusedItem } from '../errors';
import type { Builder } from '../jobs/builder';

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
