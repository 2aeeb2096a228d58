import type { Form } from '../contract/form';
import { checkKey, type Key } from '../contract/keys';
import { describeValue, DynError, reasonOf, refusedItem } from '../errors';

const USAGE = 'load takes [key, item] pairs, or items and keyOf: load(items, (item) => item.id).';

/** Calls `visit` with each key and item that `load` was given, the key checked. */
export function forEachEntry<Item>(
  source: Iterable<readonly [Key, Item]> | Iterable<Item>,
  visit: (key: Key, item: Item) => void,
  keyOf?: (item: Item, position: number) => Key,
): void {
  if (typeof source?.[Symbol.iterator] !== 'function') refuseEntries(source);
  const read = entryReader(visit, keyOf);
  for (const each of source) read(each);
}

export function refuseEntries(found: unknown): never {
  throw new DynError('INVALID_ITEM', `${USAGE} It was given ${describeValue(found)}.`);
}

/** A function that does the same for each element of such a source, in order. */
export function entryReader<Item>(
  visit: (key: Key, item: Item) => void,
  keyOf?: (item: Item, position: number) => Key,
): (element: unknown) => void {
  if (typeof keyOf === 'function') {
    let position = 0;
    return (item) => visit(keyFrom(keyOf, item as Item, position++), item as Item);
  }
  // `batches.forEach(index.load, index)` passes a number.
  if (keyOf !== undefined && typeof keyOf !== 'number') refuseEntries(keyOf);
  return (entry) => {
    if (!Array.isArray(entry) || entry.length !== 2) refuseEntries(entry);
    try {
      visit(checkKey(entry[0]), entry[1]);
    } catch (error) {
      // A point or an interval whose key was forgotten looks like a pair.
      const mayLackKey = typeof entry[0] === 'object' || typeof entry[1] !== 'object';
      if (mayLackKey && error instanceof DynError) error.message += ` ${USAGE}`;
      throw error;
    }
  };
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
  form: Pick<Form, 'prepare'>,
  key: Key,
  item: unknown,
  numbers: Float64Array,
): unknown {
  try {
    return form.prepare(item, numbers);
  } catch (cause) {
    throw refusedItem(key, cause);
  }
}
