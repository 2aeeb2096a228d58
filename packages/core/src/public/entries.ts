import { checkKey, type Key } from '../contract/keys';
import { describeValue, DynError, reasonOf, refusedItem } from '../errors';
import type { Builder } from '../jobs/builder';

const USAGE = 'load takes [key, item] pairs, or items and keyOf: load(items, (item) => item.id).';

/** Calls `visit` with each key and item that `load` was given, the key checked. */
export function forEachEntry<Item>(
  source: Iterable<readonly [Key, Item]> | Iterable<Item>,
  visit: (key: Key, item: Item) => void,
  keyOf?: (item: Item, position: number) => Key,
): void {
  const refuse = (found: unknown): never => {
    throw new DynError('INVALID_ITEM', `${USAGE} It was given ${describeValue(found)}.`);
  };
  if (typeof source?.[Symbol.iterator] !== 'function') refuse(source);
  if (typeof keyOf === 'function') {
    let position = 0;
    for (const item of source as Iterable<Item>) visit(keyFrom(keyOf, item, position++), item);
    return;
  }
  // `batches.forEach(index.load, index)` passes a number.
  if (keyOf !== undefined && typeof keyOf !== 'number') refuse(keyOf);
  for (const entry of source as Iterable<[Key, Item]>) {
    if (!Array.isArray(entry) || entry.length !== 2) refuse(entry);
    try {
      visit(checkKey(entry[0]), entry[1]);
    } catch (error) {
      // A point or an interval whose key was forgotten looks like a pair.
      const isSuspect = typeof entry[0] === 'object' || typeof entry[1] !== 'object';
      if (isSuspect && error instanceof DynError) error.message += ` ${USAGE}`;
      throw error;
    }
  }
}

function keyFrom<Item>(keyOf: (item: Item, position: number) => Key, item: Item, at: number): Key {
  let key;
  try {
    key = keyOf(item, at);
  } catch (cause) {
    throw new DynError('INVALID_KEY', `keyOf failed on item ${at}: ${reasonOf(cause)}`, { cause });
  }
  return checkKey(key);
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
