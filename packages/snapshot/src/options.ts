/* eslint-disable @typescript-eslint/no-explicit-any -- only the caller knows what it stored */
import { optional, rule, type Key, type OptionRules } from '@dyn/core';

/** An index that does not say which keys it has may hand them to any lookup. */
type KnownKey<K> = Key extends K ? any : K;

export interface SnapshotOptions<Item, K extends Key = Key> {
  /** With `false` the items are left out, and `restore` needs `item`. Default: `true`. */
  items?: boolean;
  /** Turns an item into plain data. `restore` then needs `decode`. */
  encode?: (item: Item, key: KnownKey<K>) => unknown;
}

export interface RestoreOptions<Item, K extends Key = Key> {
  /** A key's item, in place of any that the snapshot holds. `undefined` is refused. */
  item?: (key: KnownKey<K>) => Item | undefined;
  /** Turns what the snapshot holds into an item. */
  decode?: (saved: any, key: KnownKey<K>) => Item;
}

export interface Abortable {
  /** Aborts the call. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

const callback = optional(rule('a function', (value) => typeof value === 'function'));

export const SNAPSHOT_RULES: OptionRules = {
  items: optional(rule('true or false', (value) => typeof value === 'boolean')),
  encode: callback,
};

export const RESTORE_RULES: OptionRules = { item: callback, decode: callback };
