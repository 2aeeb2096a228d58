import type { Key } from '../contract/keys';
import { refuseOptions } from '../contract/option-rules';
import { describeValue } from '../errors';
import type { MapLike } from '../public/map-like';
import { describeNonIndex, doorOf } from '../store/door';

/** A `'reset'` follows `load`, `refresh`, `clear` and a restore, after which any entry may differ. */
export type Change<Item, K extends Key = Key> =
  | { type: 'set'; key: K; item: Item; previous: Item | undefined }
  | { type: 'delete'; key: K; previous: Item }
  | { type: 'reset' };

/**
 * Calls `listener` after each update that changes the index, and returns the function that ends this.
 * The listener may query this index and update others.
 */
export function subscribe<Item, K extends Key>(
  index: MapLike<Item, K>,
  listener: (change: Change<Item, K>) => void,
): () => void {
  const feed = doorOf(index)?.feed;
  if (!feed) refuseOptions('subscribe', `it takes first an index, not ${describeNonIndex(index)}`);
  if (typeof listener !== 'function') {
    refuseOptions('subscribe', `the listener must be a function, not ${describeValue(listener)}`);
  }
  let { version } = index;
  let last: { key: K; previous: Item } | undefined;
  const unwatch = feed.watch({
    beforeKey(key, item) {
      last = { key: key as K, previous: item as Item };
      return false;
    },
    afterUpdate(name) {
      const entry = last;
      last = undefined;
      if (version === index.version || version < 0) return;
      ({ version } = index);
      if (!entry || name === 'load') listener({ type: 'reset' });
      else if (name === 'delete') listener({ type: 'delete', ...entry });
      else
        listener({
          type: 'set',
          key: entry.key,
          item: index.get(entry.key)!,
          previous: entry.previous,
        });
    },
  });
  return () => {
    // The feed may be in the middle of telling its watchers.
    version = -1;
    unwatch();
  };
}
