/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import { checkOptions, DynError, type Key, type MapLike, type Part } from '@dyn/core';
import { adaptPart } from './adapt';
import { malformed, messageOf, refuseCall, unfitItem } from './errors';
import { readColumn } from './format/columns';
import { keysOf, readContents, type Description, type SavedPart } from './format/contents';
import { keyOrderOf } from './key-order';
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
        const byKey = keyOrderOf(keys);
        const items = options.item
          ? lookUpItems({ keys, byKey }, options.item)
          : decodeItems(part, keys, options.decode);
        return { ...adaptPart(port, description, part, keys, items), byKey };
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

function lookUpItems(
  { keys, byKey }: Pick<Part, 'keys' | 'byKey'>,
  item: (key: Key) => unknown,
): unknown[] {
  const items = new Array<unknown>(keys.length);
  // Saves converting the whole array when the first object comes.
  items[0] = undefined;
  const count = (byKey?.positions ?? keys).length;
  let key = keys[0];
  try {
    for (let i = 0; i < count; i++) {
      const at = byKey ? byKey.positions[i] - 1 : i;
      if (at < 0) continue;
      key = byKey ? byKey.first + i : keys[i];
      const found = item(key);
      if (found === undefined) throw new TypeError('it returned undefined');
      items[at] = found;
    }
  } catch (cause) {
    throw failed('item', key, cause);
  }
  return items;
}

function decodeItems(
  part: SavedPart,
  keys: ArrayLike<Key>,
  decode: RestoreOptions<unknown>['decode'],
): ArrayLike<unknown> {
  const saved = readColumn(part.items!, part.size, 'the items');
  if (!decode) return saved;
  return Array.from(saved, (value, at) => {
    try {
      return decode(value, keys[at]);
    } catch (cause) {
      throw failed('decode', keys[at], cause);
    }
  });
}

function failed(callback: string, key: Key, cause: unknown): DynError {
  const problem = `restored: ${callback} failed (${messageOf(cause)}). The index is empty.`;
  return unfitItem(key, problem, cause);
}
