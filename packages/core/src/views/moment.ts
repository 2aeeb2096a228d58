// An index as it was at one moment, while updates go on.
//
// Invariants:
// 1. Each entry of that moment has one row in the held blocks. While a clean-up runs, the retiring
//    generation still has every entry that it had, so STAY is not among them.
// 2. A key that is not in `known` has the item that it has in the index, until `knowsAll`. From then
//    on it is absent.
// 3. `known` has at most a constant times as many keys as there are entries.

import type { Key } from '../contract/keys';
import type { Place } from '../storage/block-list';
import { KeyDirectory } from '../storage/directory/key-directory';
import type { Generation } from '../storage/generation';
import { PagedArray } from '../storage/paged-array';
import type { Side } from '../store/answer';
import type { Watcher } from '../store/feed';
import type { Store } from '../store/store';
import { HeldList, type HeldBlock } from './held';

/** So many new keys, beyond as many as there are entries, are noted one by one. */
const NOTED_NEW_KEYS = 1024;

interface Known {
  readonly key: Key;
  readonly item: unknown;
  readonly isPresent: boolean;
  isChanged: boolean;
}

export class Moment implements Watcher {
  readonly size: number;
  readonly held: Record<Side, HeldBlock[]>;
  readonly hasGhosts: boolean;
  /** The rows that have become dummies, in the order in which they did. */
  readonly dummies = new PagedArray<[HeldBlock, row: number]>();
  dummyCount = 0;
  private readonly lists: HeldList[];
  private readonly known = new PagedArray<Known>();
  private readonly directory = new KeyDirectory((at) => this.known.at(at).key);
  /** The entries that `known` may still lack. */
  private readonly unknown = this.rows();
  private knowsAll = false;
  private newKeys = 0;
  private wasCleared = false;
  private wasRefreshed = false;
  /** The index's oldest generation when that was last looked at. */
  private oldest: Generation;
  private sawChange = false;
  private holders = 1;
  private readonly unwatch: () => void;

  constructor(readonly store: Store) {
    const { contents, settings, method } = store;
    const { generations } = contents;
    const makesDummies = settings.deletion === 'dummy' && !method.leavesBuildsToQuery;
    const [main, ghosts] = (['main', 'ghosts'] as const).map((side) =>
      generations.map(
        (each) => new HeldList(side === 'main' ? each.main : each.ghosts, makesDummies),
      ),
    );
    this.lists = [...main, ...ghosts];
    this.held = {
      main: main.flatMap(({ held }) => held),
      ghosts: ghosts.flatMap(({ held }) => held),
    };
    this.size = contents.size;
    this.hasGhosts = contents.hasGhosts;
    this.oldest = generations[0];
    this.unwatch = store.feed.watch(this);
  }

  /** Every entry's key and row. */
  *rows(): Generator<[key: Key, held: HeldBlock, row: number], void> {
    for (const held of this.held.main) {
      for (let row = 0; row < held.block.length; row++) {
        const key = held.keyAt(row);
        if (key !== undefined) yield [key, held, row];
      }
    }
  }

  /** Undefined if the key was absent. */
  lookUp(key: Key): { item: unknown } | undefined {
    if (this.wasCleared) this.learn(Infinity);
    const known = this.knownOf(key);
    if (known || this.knowsAll) return known?.isPresent ? known : undefined;
    const { contents } = this.store;
    const handle = contents.directory.get(key);
    return handle < 0 ? undefined : { item: contents.itemAt(handle) };
  }

  changedKeys(): Key[] {
    const areAll = this.wasCleared || this.wasRefreshed;
    if (areAll) this.learn(Infinity);
    const keys: Key[] = [];
    for (let at = 0; at < this.directory.size; at++) {
      const { key, isChanged } = this.known.at(at);
      if (isChanged || areAll) keys.push(key);
    }
    if (!this.knowsAll) return keys;
    for (const key of this.store.contents.directory.keys()) if (!this.knownOf(key)) keys.push(key);
    return keys;
  }

  beforeKey(key: Key, item: unknown, place?: Place): boolean {
    this.sawChange = true;
    if (this.wasCleared) return false;
    const known = this.knownOf(key);
    if (known) known.isChanged = true;
    else if (!this.knowsAll)
      this.note({ key, item, isPresent: place !== undefined, isChanged: true });
    if (!place) {
      // New keys may come without end. So they pay for learning the old ones, which tells them apart.
      if (!known && ++this.newKeys > this.size + NOTED_NEW_KEYS) this.learn(1);
      return false;
    }
    for (const list of this.lists) {
      const held = list.blockOf(place.list.table, place.slot);
      if (!held) continue;
      const row = held.block.rowOf(place.slot);
      if (held.keep(row, key, item)) this.dummies.set(this.dummyCount++, [held, row]);
      return true;
    }
    return false;
  }

  beforeClear(): void {
    this.wasCleared = this.sawChange = true;
  }

  afterUpdate(name: string): void {
    this.wasRefreshed ||= name === 'refresh';
    // Until a change, the index's own lazy answers may read a table that it has left.
    if (!this.sawChange) return;
    this.sawChange = false;
    const { contents } = this.store;
    const oldest = contents.retiring[0] ?? contents.current;
    if (oldest === this.oldest) return;
    this.oldest = oldest;
    const inUse = contents.lists.map(({ table }) => table);
    for (const list of this.lists) if (!inUse.includes(list.table)) list.noteLeftBehind();
  }

  hold(): this {
    this.holders++;
    return this;
  }

  release(): void {
    if (--this.holders > 0) return;
    this.unwatch();
    for (const list of this.lists) list.release();
  }

  private knownOf(key: Key): Known | undefined {
    const at = this.directory.get(key);
    return at < 0 ? undefined : this.known.at(at);
  }

  private note(known: Known): void {
    const at = this.directory.size;
    this.known.set(at, known);
    this.directory.set(known.key, at, this.size);
  }

  private learn(count: number): void {
    for (let i = 0; i < count && !this.knowsAll; i++) {
      const { done, value } = this.unknown.next();
      this.knowsAll = done === true;
      if (done || this.knownOf(value[0])) continue;
      const [key, held, row] = value;
      this.note({ key, item: held.itemAt(row), isPresent: true, isChanged: false });
    }
  }
}
