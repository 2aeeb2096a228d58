import { checkKey, type Key } from '../contract/keys';
import { checkOptions, optional, refuseOptions, rule } from '../contract/option-rules';
import type { Stats } from '../contract/reports';
import { searchOf } from '../contract/search';
import type { Settings } from '../contract/settings';
import type { Query } from '../contract/query';
import type { StaticStructure } from '../contract/structure';
import { describeValue, DynError } from '../errors';
import { Store } from '../policies/store';
import { Answerer } from './answer';
import { Background } from './background';
import { draftOf } from './draft';
import { prepareItem } from './entries';
import { INSIDE, type Inside } from './inside';
import { largestSize, MapLike, type IteratorOver } from './map-like';
import { keepSpecimen } from './specimen';
import { statsOf } from './stats';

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
  private readonly answerer: Answerer;
  private readonly background: Background | undefined;
  private readonly capacity: StaticStructure['capacity'];
  private readonly largestSize: number;
  /** Where `set` has a packed structure write an item's numbers. */
  private readonly row: Float64Array;

  constructor(structure: StaticStructure, settings: Settings) {
    super();
    keepSpecimen(settings);
    const store = (this.store = new Store(structure, settings, () => this.background!.takeTurn()));
    this.background =
      structure.buildAsync && new Background(store, (work) => this.update('', work, false));
    this.capacity = structure.capacity;
    this.largestSize = largestSize(structure.capacity);
    this.row = new Float64Array(store.context.builder.width);

    const answerer = (this.answerer = new Answerer(store));
    const offered = Object.entries(structure.queries)
      .filter(([, query]) => settings.deletion !== 'ghost' || query.subtract)
      .map(([name, query]) => [name, this.offer(query)]);
    this.query = Object.fromEntries(offered);

    const inside: Inside = {
      structure,
      store,
      answerer,
      update: this.update.bind(this),
      query: this.asQuery.bind(this),
      noteChange: this.noteChange.bind(this),
    };
    Object.defineProperty(this, INSIDE, { value: inside });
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
      const record = prepareItem(this.store.context.builder, key, item, this.row);
      if (this.size >= this.largestSize) this.checkRoom([key], this.capacity);
      this.noteChange();
      this.store.set(key, item, record, this.row);
      this.report();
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
      this.report();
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
   * is refused, nothing changes.
   */
  refresh(): this {
    const { row, store } = this;
    const { builder } = store.context;
    const read = (key: Key, item: unknown) => prepareItem(builder, key, item, row);
    this.update('refresh', () => store.refresh({ row, read, onRead: () => this.noteChange() }));
    return this;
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
    const blocks = contents.lists.flatMap((list) => list.blocks).concat(builds.events.announced);
    const block = blocks.find(({ id, built }) => id === blockId && built);
    if (block) block.arrays.isReusable = false;
    return block?.data;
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
      this.report(throws);
      return result;
    } finally {
      this.busy--;
    }
  }

  /** No answer from before can be read any further. */
  private noteChange(): void {
    this.changeCount++;
    this.answerer.releaseBlocks();
  }

  /** Ends an update: tells the listener what happened, frees what has ended, and throws what went wrong. */
  private report(throws = true): void {
    const { builds, failures, contents } = this.store;
    builds.events.deliver(failures);
    contents.format.disposal.flush(failures);
    contents.format.pool.trim();
    this.background?.attend();
    if (failures.first && throws) throw failures.take();
  }

  private asQuery<Result>(work: () => Result, isRaw = false): Result {
    this.beginQuery(isRaw);
    try {
      return work();
    } finally {
      this.busy--;
      // A snapshot may have been the last to hold some blocks.
      if (this.busy === 0) this.update('', () => {}, false);
    }
  }

  /** The caller must lower `busy` again. */
  private beginQuery(isRaw: boolean): void {
    const { store } = this;
    if (store.method.isStale && !isRaw && this.busy === 0)
      this.update('query', () => store.catchUp());
    if (store.isReplacing) {
      const message = 'The index cannot be read while load is replacing items. Read it afterwards.';
      throw new DynError('REENTRANT_UPDATE', message);
    }
    this.busy++;
  }

  private offer(query: Query): (...args: unknown[]) => unknown {
    const search = searchOf(query);
    const { lazy } = query;
    const { store, answerer } = this;
    const answerOver = (side: 'main' | 'ghosts', state: unknown) => {
      answerer.visitAll(search, state, side);
      return search.finish(state);
    };
    return (...args) => {
      this.beginQuery(false);
      try {
        const answer = answerOver('main', search.start(...args));
        if (store.contents.hasGhosts) {
          return query.subtract!(answer, answerOver('ghosts', search.start(...args)), ...args);
        }
        if (!lazy) return answer;
        answerer.holdBlocks();
        return this.untilChanged(answer as Iterator<unknown>);
      } finally {
        this.busy--;
      }
    };
  }
}
