/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import { checkOptions, DynError, type Key, type MapLike } from '@dyn/core';
import { adaptPart } from './adapt';
import { malformed, messageOf, refuseCall, unfitItem } from './errors';
import { readColumn } from './format/columns';
import { keysOf, readContents, type Description, type SavedPart } from './format/contents';
import { RESTORE_RULES, type RestoreOptions } from './options';
import { requirePort } from './port';

type OptionsFor<Index> =
  Index extends MapLike<infer Item, infer K> ? RestoreOptions<Item, K> : never;

/**
 * Fills an empty index from a snapshot, and returns the index. It copies what it needs, so the bytes
 * stay the caller's.
 */
export function restore<Index extends MapLike<any, any>>(
  index: Index,
  bytes: ArrayBufferView | ArrayBufferLike,
  options?: OptionsFor<Index>,
): Index;
export function restore(
  index: MapLike<unknown>,
  bytes: unknown,
  options: RestoreOptions<unknown> = {},
): MapLike<unknown> {
  const port = requirePort('restore', index);
  checkOptions('restore', options, RESTORE_RULES);
  if (options.item && options.decode) refuseCall('restore', 'give item or decode, not both');
  if (index.size > 0) {
    refuseCall('restore', `the index must be empty, and has size ${index.size}. Clear it first`);
  }

  try {
    port.fill(() => {
      const { description, parts } = readContents(bytes);
      requireItems(description, options);
      return parts.map((part) => {
        const keys = keysOf(part);
        return adaptPart(port, description, part, keys, itemsOf(part, keys, options));
      });
    });
  } catch (error) {
    throw error instanceof DynError ? error : malformed(messageOf(error), error);
  }
  return index;
}

function requireItems({ items }: Description, { item, decode }: RestoreOptions<unknown>): void {
  if (items === 'absent' && !item) {
    refuseCall('restore', 'this snapshot was made with items: false. Give item: (key) => item');
  }
  if (items === 'encoded' && !item && !decode) {
    refuseCall('restore', 'this snapshot was made with encode. Give decode: (saved) => item');
  }
}

function itemsOf(
  part: SavedPart,
  keys: ArrayLike<Key>,
  { item, decode }: RestoreOptions<unknown>,
): ArrayLike<unknown> {
  const saved = item ? undefined : readColumn(part.items!, part.size, 'the items');
  if (saved && !decode) return saved;
  const items = new Array<unknown>(part.size);
  let at = 0;
  try {
    for (; at < items.length; at++) {
      items[at] = item ? item(keys[at]) : decode!(saved![at], keys[at]);
      if (item && items[at] === undefined) throw new TypeError('it returned undefined');
    }
  } catch (cause) {
    const problem = `${item ? 'item' : 'decode'} failed (${messageOf(cause)})`;
    throw unfitItem(keys[at], `restored: ${problem}. The index is empty.`, cause);
  }
  return items;
}
