import type { Key } from '../contract/keys';
import { describeValue, DynError } from '../errors';

/** The most items in any index. It is the largest array that V8 keeps flat. */
const LARGEST_SIZE = 2 ** 25;

type Capacity = { items: number; reason: string };

/** What a `Map`'s iterators are under the compiler's `lib`, whichever that is. */
export type IteratorOver<T> = ReturnType<Map<T, unknown>['keys']>;

type InspectOptions = { maxArrayLength?: number | null; depth?: number | null };

interface Settable<K, Item> {
  set(key: K, item: Item): unknown;
}

/** What all indexes share: `Map`'s ways to iterate, and the rules for when an update may run. */
export abstract class MapLike<Item, K extends Key = Key> implements Iterable<[K, Item]> {
  /** How many queries and updates are running. Users' callbacks run only while it is above 0. */
  protected busy = 0;
  /** Raised by each update that changes the contents. */
  protected changeCount = 0;

  abstract get size(): number;
  abstract get(key: K): Item | undefined;
  abstract has(key: K): boolean;
  /** In no promised order. Updates are safe meanwhile: a key that stays comes exactly once. */
  abstract keys(): IterableIterator<K>;

  /** A number that grows whenever the contents change. */
  get version(): number {
    return this.changeCount;
  }

  /** Vue makes no proxy of an object with a tag of its own, so no index is ever half reactive. */
  get [Symbol.toStringTag](): string {
    return 'DynIndex';
  }

  /** The key's item. A key that is absent is first `set` to `item`. */
  getOrInsert(this: this & Settable<K, Item>, key: K, item: Item): Item {
    return this.getOrInsertComputed(key, () => item);
  }

  /** The key's item. A key that is absent is first `set` to what `make` returns. */
  getOrInsertComputed(this: this & Settable<K, Item>, key: K, make: (key: K) => Item): Item {
    if (this.has(key)) return this.get(key) as Item;
    const item = make(key);
    this.set(key, item);
    return item;
  }

  *values(): IteratorOver<Item> {
    for (const key of this.keys()) yield this.get(key) as Item;
  }

  *entries(): IteratorOver<[K, Item]> {
    for (const key of this.keys()) yield [key, this.get(key) as Item];
  }

  [Symbol.iterator](): IteratorOver<[K, Item]> {
    return this.entries();
  }

  forEach(visit: (item: Item, key: K, index: this) => void, thisArg?: unknown): void {
    for (const [key, item] of this) visit.call(thisArg, item, key, this);
  }

  toJSON(): [K, Item][] {
    return [...this];
  }

  /** Prints as a `Map` does, and reads only the entries that are shown. */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: InspectOptions,
    inspect: (value: unknown, options: InspectOptions) => string,
  ): unknown {
    const most = options.maxArrayLength ?? Infinity;
    const shown = new Map<K, Item>();
    for (const [key, item] of this) if (shown.set(key, item).size > most) break;
    if (shown.size === this.size) return shown;
    const text = inspect(shown, { ...options, depth });
    const ellipsis = /1 more item(?=\s*}$)/;
    // Deno shows all of a `Map`, whatever the options say.
    if (text.endsWith('}') && !ellipsis.test(text)) return new Map(this);
    return text
      .replace(`Map(${shown.size})`, `Map(${this.size})`)
      .replace(ellipsis, `${this.size - most} more items`);
  }

  /** For an answer that reads the index as it goes: each step is a query, until the next update. */
  protected *untilChanged<T>(answer: Iterator<T>, version = this.version): IteratorOver<T> {
    for (;;) {
      if (version !== this.version) {
        const message = 'The index was updated while its answer was being read. Query it again.';
        throw new DynError('INDEX_CHANGED', message);
      }
      let step;
      this.busy++;
      try {
        step = answer.next();
      } finally {
        this.busy--;
      }
      if (step.done) return;
      yield step.value;
    }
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
  protected checkRoom(keys: readonly Key[], capacity?: Capacity): void {
    const limit = largestSize(capacity);
    if (this.size + keys.length <= limit) return;
    const fresh = keys.filter((key) => !this.has(key as K));
    // A `Set` ends at 2^24, and sorting brings equal keys together as well.
    const labels = fresh.map((key) => typeof key + key).sort();
    const size = this.size + labels.filter((label, i) => label !== labels[i - 1]).length;
    if (size > limit) throw tooManyItems(fresh.at(-1), size, capacity);
  }
}

export const largestSize = (capacity?: Capacity): number =>
  Math.min(capacity?.items ?? Infinity, LARGEST_SIZE);

export function tooManyItems(key: unknown, size: number, capacity?: Capacity): DynError {
  const limit = largestSize(capacity);
  return new DynError(
    'CAPACITY_EXCEEDED',
    `Adding key ${describeValue(key)} would make ${size} items, and this index holds ` +
      `at most ${limit}${limit < LARGEST_SIZE ? `: ${capacity!.reason}` : ''}. ` +
      'The index is unchanged; delete items, or spread them over several indexes.',
  );
}
