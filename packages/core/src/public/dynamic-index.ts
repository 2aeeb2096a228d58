import { Form } from '../contract/form';
import { checkKey, type Key } from '../contract/keys';
import { checkOptions, optional, refuseOptions, rule } from '../contract/option-rules';
import type { Query } from '../contract/query';
import type { Stats } from '../contract/reports';
import type { Settings } from '../contract/settings';
import type { StaticStructure } from '../contract/structure';
import { describeValue, DynError } from '../errors';
import { releaseAll, type Block } from '../storage/block';
import { answerOf, offerQueries } from '../store/answer';
import { Background } from '../store/background';
import { DOOR } from '../store/door';
import { prepareItem } from '../store/entries';
import { draftOf } from '../store/load';
import { refresh } from '../store/refresh';
import { keepSpecimen } from '../store/specimen';
import { statsOf } from '../store/stats';
import { Store, type StoreDoor } from '../store/store';
import { largestSize, MapLike, type IteratorOver } from './map-like';
import { defersBuild, runBatch, type RefreshOptions } from './updates';

const isAtLeastZero = (value: unknown): value is number => typeof value === 'number' && value >= 0;

const IDLE_RULES = {
  slack: optional(rule('a fraction from 0 to 1', (value) => isAtLeastZero(value) && value <= 1)),
};

/** How much `idle` does between two looks at the time. */
const ROWS_PER_SLICE = 128;

/** A `Map` that also answers a static structure's queries. `dynamize` makes one. */
export class DynamicIndex<Item, Queries, K extends Key = Key> extends MapLike<Item, K> {
  /** The structure's queries, over all the items. */
  readonly query: Queries;
  private readonly store: Store;
  /** The blocks that lazy answers may still read, even if a merge has replaced them. */
  private readonly held = new Set<Block>();
  private readonly background: Background | undefined;
  private readonly capacity: StaticStructure['capacity'];
  private readonly largestSize: number;
  /** Where `set` has a packed structure write an item's numbers. */
  private readonly row: Float64Array;

  constructor(structure: StaticStructure, settings: Settings) {
    super();
    keepSpecimen(settings);
    const form = new Form(structure);
    const store = (this.store = new Store(form, settings, () => this.background!.takeTurn()));
    this.background =
      structure.buildAsync && new Background(store, (work) => this.update('', work, false));
    this.capacity = structure.capacity;
    this.largestSize = largestSize(structure.capacity);
    this.row = new Float64Array(form.width);

    this.query = offerQueries(structure, settings, (query) => this.offer(query)) as Queries;

    const door: StoreDoor = {
      form,
      store,
      feed: store.feed,
      query: this.asQuery.bind(this),
      update: this.update.bind(this),
      noteChange: this.noteChange.bind(this),
      catchUp: this.catchUp.bind(this),
    };
    Object.defineProperty(this, DOOR, { value: door });
  }

  get size(): number {
    return this.store.contents.size;
  }

  get(key: K): Item | undefined {
    return this.store.contents.get(checkKey(key)) as Item | undefined;
  }

  has(key: K): boolean {
    return this.store.contents.directory.get(checkKey(key)) >= 0;
  }

  keys(): IteratorOver<K> {
    return this.walk((key) => key);
  }

  override values(): IteratorOver<Item> {
    return this.walk((_, handle) => this.itemAt(handle));
  }

  override entries(): IteratorOver<[K, Item]> {
    return this.walk((key, handle) => [key, this.itemAt(handle)]);
  }

  override forEach(visit: (item: Item, key: K, index: this) => void, thisArg?: unknown): void {
    const calls = this.walk((key, handle) => visit.call(thisArg, this.itemAt(handle), key, this));
    while (!calls.next().done);
  }

  /** Inserts an item, or replaces the key's item. What is indexed is copied now. */
  set(key: K, item: Item): this {
    this.beginUpdate('set');
    try {
      key = checkKey(key) as K;
      const record = prepareItem(this.store.form, key, item, this.row);
      if (this.size >= this.largestSize) this.checkRoom([key], this.capacity);
      this.noteChange();
      this.store.set(key, item, record, this.row);
      this.report('set');
      return this;
    } finally {
      this.busy--;
    }
  }

  /** Returns whether the key was there. */
  delete(key: K): boolean {
    this.beginUpdate('delete');
    try {
      const wasThere = this.store.delete(checkKey(key));
      if (wasThere) this.noteChange();
      this.report('delete');
      return wasThere;
    } finally {
      this.busy--;
    }
  }

  clear(): void {
    this.update('clear', () => {
      this.noteChange();
      this.store.clear();
    });
  }

  /** Many `set`s as one build. If any item is refused, none is added. */
  load(items: Iterable<Item>, keyOf: (item: Item, position: number) => K): this;
  load(entries: Iterable<readonly [K, Item]>): this;
  load(source: Iterable<unknown>, keyOf?: (item: Item, position: number) => K): this {
    this.update('load', () => {
      const checkRoom = (keys: Key[]) => this.checkRoom(keys, this.capacity);
      const draft = draftOf(
        this.store,
        source as Iterable<Item>,
        keyOf,
        this.largestSize,
        checkRoom,
      );
      this.noteChange();
      this.store.load(draft);
    });
    return this;
  }

  /**
   * Reads every item again, as if each key were `set` to its item, and builds one block. If any item
   * is refused, nothing changes. With `defer`, the build waits until queries make it worth doing.
   */
  refresh(options?: RefreshOptions): this {
    const defers = defersBuild(options);
    this.update('refresh', () => refresh(this.store, defers, () => this.noteChange()));
    return this;
  }

  /**
   * Calls `updates` and returns its result. Each update in it takes effect at once, but a block that
   * loses items under `'rebuild'` is built again only at the end, or when a query needs it.
   */
  batch<Result>(updates: () => Result): Result {
    const { store } = this;
    this.update('batch', () => store.batches++, false);
    let hasReturned = false;
    try {
      const result = runBatch(updates);
      hasReturned = true;
      return result;
    } finally {
      store.batches--;
      // What `updates` threw comes first. A failure then waits for the next update.
      this.update('batch', () => store.afterRemovals(), hasReturned);
    }
  }

  /** Merges everything into one block now (or as few as `maxBlockSize` allows). */
  compact(): this {
    this.update('compact', () => this.store.compact());
    return this;
  }

  /**
   * Works toward `compact`'s result for about this long, cheapest gain first. Returns whether
   * another call would find work. With `slack`, that fraction of the items may stay in a second
   * block, and as many may be dead.
   */
  idle(milliseconds: number, options: { slack?: number } = {}): boolean {
    if (!isAtLeastZero(milliseconds)) {
      refuseOptions('idle', `it takes 0 or more milliseconds, not ${describeValue(milliseconds)}`);
    }
    // `slices.every(index.idle, index)` passes a number.
    if (typeof options !== 'number') checkOptions('idle', options, IDLE_RULES);
    const { slack = 0 } = options;
    const { store } = this;
    const { scheduler, failures } = store;
    const deadline = performance.now() + milliseconds;
    const findWork = () =>
      !store.isTidy(slack) &&
      (scheduler.queue.length > 0
        ? scheduler.queue.some(({ job }) => !job.isWaiting)
        : store.startIdleJob(slack));
    return this.update('idle', () => {
      scheduler.budget.reprice(1, this.size);
      while (findWork()) {
        scheduler.workAhead(ROWS_PER_SLICE, true);
        store.afterUpdates(0);
        if (failures.first || performance.now() >= deadline) return findWork();
      }
      return false;
    });
  }

  /** Resolves when no background build is running or due. Rejects with `BUILD_FAILED`. */
  async settled(): Promise<void> {
    await this.background?.settled();
  }

  /** A snapshot of the blocks, the jobs and the work done. */
  stats(): Stats {
    return statsOf(this.store);
  }

  /**
   * What the structure's build returned for a block in use, by its id in `stats`; else `undefined`.
   * Queries read this very value, so it must not be changed.
   */
  inspect(blockId: number): unknown {
    const { contents, builds } = this.store;
    const inUse = contents.lists.flatMap((list) => list.blocks).find(({ id }) => id === blockId);
    const block = inUse ?? builds.events.announced.get(blockId);
    if (block?.state !== 'built') return undefined;
    block.arrays.isReusable = false;
    return block.data;
  }

  private walk<T>(pick: (key: K, handle: number) => T): IteratorOver<T> {
    const { directory } = this.store.contents;
    return directory.walk(pick as (key: Key, handle: number) => T) as IteratorOver<T>;
  }

  private itemAt(handle: number): Item {
    return this.store.contents.itemAt(handle) as Item;
  }

  private update<Result>(name: string, change: () => Result, throws = true): Result {
    this.beginUpdate(name);
    try {
      const result = change();
      this.report(name, throws);
      return result;
    } finally {
      this.busy--;
    }
  }

  /** No answer from before can be read any further. */
  private noteChange(): void {
    this.changeCount++;
    if (this.held.size === 0) return;
    releaseAll(this.held);
    this.held.clear();
  }

  /** Ends an update, and throws what went wrong. */
  private report(name: string, throws = true): void {
    const { failures } = this.store;
    this.store.report(name);
    this.background?.attend();
    if (failures.first && throws) throw failures.take();
  }

  private catchUp(): void {
    const { store } = this;
    if (store.method.isStale && this.busy === 0) this.update('query', () => store.catchUp());
  }

  private asQuery<Result>(work: () => Result): Result {
    this.beginQuery();
    try {
      return work();
    } finally {
      // It may have built a block, or have been the last to hold one.
      if (--this.busy === 0) this.update('', () => {}, false);
    }
  }

  /** The caller must lower `busy` again. */
  private beginQuery(): void {
    if (this.store.isReplacing) {
      const message = 'The index cannot be read while load is replacing items. Read it afterwards.';
      throw new DynError('REENTRANT_UPDATE', message);
    }
    this.busy++;
  }

  private offer(query: Query): (...args: unknown[]) => unknown {
    const { lazy } = query;
    const { store, held } = this;
    const answerTo = answerOf(query, store.answerer);
    return (...args) => {
      this.catchUp();
      this.beginQuery();
      try {
        const answer = answerTo(...args);
        if (!lazy || store.contents.hasGhosts) return answer;
        for (const { main } of store.contents.generations) {
          for (const block of main.all) if (!held.has(block)) held.add(block.hold());
        }
        return this.untilChanged(answer as Iterator<unknown>);
      } finally {
        if (--this.busy === 0 && store.builds.putOff.size > 0) this.update('', () => {}, false);
      }
    };
  }
}
