import type { Key } from '../directory/keys';
import { describeValue, DynError } from '../errors';

/** The most items in any index. It is the largest array that V8 keeps flat. */
export const LARGEST_SIZE = 2 ** 25;

/** What all indexes share: `Map`'s ways to iterate, and the rules for when an update may run. */
export abstract class MapLike<Item> implements Iterable<[Key, Item]> {
  /** How many queries and updates are running. Users' callbacks run only while it is above 0. */
  protected busy = 0;

  abstract get size(): number;
  abstract get(key: Key): Item | undefined;
  abstract has(key: Key): boolean;
  /** In no promised order. Updates are safe meanwhile: a key that stays comes exactly once. */
  abstract keys(): IterableIterator<Key>;

  *values(): IterableIterator<Item> {
    for (const key of this.keys()) yield this.get(key) as Item;
  }

  *entries(): IterableIterator<[Key, Item]> {
    for (const key of this.keys()) yield [key, this.get(key) as Item];
  }

  [Symbol.iterator](): IterableIterator<[Key, Item]> {
    return this.entries();
  }

  forEach(visit: (item: Item, key: Key, index: this) => void, thisArg?: unknown): void {
    for (const [key, item] of this) visit.call(thisArg, item, key, this);
  }

  /** Throws `REENTRANT_UPDATE` inside a callback. Otherwise the caller must lower `busy` again. */
  protected beginUpdate(name: string): void {
    if (this.busy > 0) {
      throw new DynError(
        'REENTRANT_UPDATE',
        `${name} was called from inside a query, a build or another callback of the same index. ` +
          'Collect the changes, and make them afterwards.',
      );
    }
    this.busy++;
  }

  /** Throws `CAPACITY_EXCEEDED` unless all of `keys` fit. */
  protected checkRoom(keys: readonly Key[], capacity?: { items: number; reason: string }): void {
    const isTighter = capacity !== undefined && capacity.items < LARGEST_SIZE;
    const limit = isTighter ? capacity.items : LARGEST_SIZE;
    if (this.size + keys.length <= limit) return;
    const fresh = keys.filter((key) => !this.has(key));
    // A `Set` ends at 2^24, and sorting brings equal keys together as well.
    const labels = fresh.map((key) => typeof key + key).sort();
    const size = this.size + labels.filter((label, i) => label !== labels[i - 1]).length;
    if (size <= limit) return;
    throw new DynError(
      'CAPACITY_EXCEEDED',
      `Adding key ${describeValue(fresh.at(-1))} would make ${size} items, and this index holds ` +
        `at most ${limit}${isTighter ? `: ${capacity.reason}` : ''}. ` +
        'The index is unchanged; delete items, or spread them over several indexes.',
    );
  }
}
