import type { Key } from '../contract/keys';
import type { Failures } from '../jobs/failures';
import type { Place } from '../storage/block-list';

/** A view, a subscriber, or a filling that an update must end. */
export interface Watcher {
  /**
   * A key is about to be set or deleted. Returns whether the watcher goes on reading the entry's
   * slot, which must then keep its row and its record.
   * @param item The key's present item.
   * @param place Where an index of blocks keeps the entry, if the key has one.
   */
  beforeKey?(key: Key, item: unknown, place?: Place): boolean;
  /** The index is about to drop all its entries. */
  beforeClear?(): void;
  /** An update is whole. It need not have changed anything. */
  afterUpdate?(name: string): void;
}

/** The one way in which an index tells of its changes. */
export class Feed {
  /** It is replaced and never changed, so that watchers may come and go while they are told. */
  watchers: readonly Watcher[] = [];

  /** Returns the function that ends it. */
  watch(watcher: Watcher): () => void {
    this.watchers = [...this.watchers, watcher];
    return () => void (this.watchers = this.watchers.filter((each) => each !== watcher));
  }

  beforeKey(key: Key, item: unknown, place?: Place): boolean {
    let isRead = false;
    for (const watcher of this.watchers) if (watcher.beforeKey?.(key, item, place)) isRead = true;
    return isRead;
  }

  afterUpdate(name: string, failures: Failures): void {
    for (const watcher of this.watchers) {
      failures.guard('A listener', () => watcher.afterUpdate?.(name));
    }
  }
}
