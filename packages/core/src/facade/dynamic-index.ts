import type { Query, StaticStructure } from '../contract/structure';
import { checkKey, type Key } from '../directory/keys';
import { describeValue, DynError } from '../errors';
import { Builder } from '../jobs/builder';
import { ROWS_PER_STEP } from '../jobs/construct';
import { Workshop } from '../jobs/workshop';
import type { Shelf } from '../storage/shelf';
import { Store } from '../store';
import { Answerer } from './answer';
import { forEachEntry, prepareItem } from './entries';
import { LARGEST_SIZE, MapLike, type IteratorOver } from './map-like';
import type { Settings } from './options';
import { statsOf, type Stats } from './stats';

/** A `Map` that also answers a static structure's queries. `dynamize` makes one. */
export class DynamicIndex<Item, Queries, K extends Key = Key> extends MapLike<Item, K> {
  /** The structure's queries, over all the items. */
  readonly query: Queries;
  private readonly workshop: Workshop;
  private readonly store: Store;
  private readonly capacity: StaticStructure['capacity'];
  private readonly largestSize: number;
  /** Where `set` has a packed structure write an item's numbers. */
  private readonly row: Float64Array;

  constructor(structure: StaticStructure, settings: Settings) {
    super();
    const mayStall = settings.method !== 'worst-case' || settings.maxBlockSize < Infinity;
    this.workshop = new Workshop(new Builder(structure, mayStall), settings);
    this.store = new Store(this.workshop);
    this.capacity = structure.capacity;
    this.largestSize = Math.min(structure.capacity?.items ?? Infinity, LARGEST_SIZE);
    this.row = new Float64Array(this.workshop.builder.width);

    const answerer = new Answerer(this.store);
    const offered = Object.entries(structure.queries)
      .filter(([, query]) => settings.deletion !== 'ghost' || query.subtract)
      .map(([name, query]) => [name, this.offer(answerer, query)]);
    this.query = Object.fromEntries(offered);
  }

  get size(): number {
    return this.store.directory.size;
  }

  get(key: K): Item | undefined {
    return this.store.get(checkKey(key)) as Item | undefined;
  }

  has(key: K): boolean {
    return this.store.directory.get(checkKey(key)) >= 0;
  }

  keys(): IteratorOver<K> {
    return this.store.directory.keys() as IteratorOver<K>;
  }

  /** Inserts an item, or replaces the key's item. What is indexed is copied now. */
  set(key: K, item: Item): this {
    this.beginUpdate('set');
    try {
      key = checkKey(key) as K;
      const record = prepareItem(this.workshop.builder, key, item, this.row);
      if (this.size >= this.largestSize) this.checkRoom([key], this.capacity);
      this.changeCount++;
      this.store.set(key, item, record, this.row);
      this.workshop.report();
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
      if (wasThere) this.changeCount++;
      this.workshop.report();
      return wasThere;
    } finally {
      this.busy--;
    }
  }

  clear(): void {
    this.update('clear', () => {
      this.changeCount++;
      this.store.clear();
    });
  }

  /** Many `set`s as one build. If any item is refused, none is added. */
  load(items: Iterable<Item>, keyOf: (item: Item, position: number) => K): this;
  load(entries: Iterable<readonly [K, Item]>): this;
  load(source: Iterable<unknown>, keyOf?: (item: Item, position: number) => K): this {
    this.update('load', () => {
      const draft = this.draftWith(source as Iterable<Item>, keyOf);
      this.changeCount++;
      this.store.load(draft);
    });
    return this;
  }

  /** Merges everything into one block now (or as few as `maxBlockSize` allows). */
  compact(): this {
    const { store } = this;
    this.update('compact', () => store.isCompact || store.payCleanUp(store.startCleanUp(), 1));
    return this;
  }

  /** Works toward `compact`'s result for about this long. Returns whether work remains. */
  idle(milliseconds: number): boolean {
    if (typeof milliseconds !== 'number' || !(milliseconds >= 0)) {
      const message = `idle takes 0 or more milliseconds, not ${describeValue(milliseconds)}.`;
      throw new DynError('INVALID_OPTIONS', message);
    }
    const { store } = this;
    const deadline = performance.now() + milliseconds;
    return this.update('idle', () => {
      while (!store.isCompact) {
        const cleanUp = store.cleanUp ?? store.startCleanUp();
        const slice = ROWS_PER_STEP / 8 / Math.max(1, cleanUp.retiring.main.end);
        if (!store.payCleanUp(cleanUp, slice) || performance.now() >= deadline) break;
      }
      return !store.isCompact;
    });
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
    const shelves = this.store.generations.flatMap((generation) => generation.shelves);
    return shelves.flatMap((shelf) => shelf.blocks).find((block) => block.id === blockId)?.data;
  }

  private update<Result>(name: string, change: () => Result): Result {
    this.beginUpdate(name);
    try {
      const result = change();
      this.workshop.report();
      return result;
    } finally {
      this.busy--;
    }
  }

  /** Checks every entry, and puts it where nothing looks until the store takes the draft. */
  private draftWith(entries: Iterable<Item>, keyOf?: (item: Item, position: number) => K): Shelf {
    const { row, workshop } = this;
    const { main } = this.store.current;
    const draft = main.draft();
    try {
      forEachEntry(
        entries,
        (key, item) => {
          draft.append(key, item, prepareItem(workshop.builder, key, item, row), row, 0);
          if (draft.bufferIsFull) draft.sealBuffer();
        },
        keyOf,
      );
      const length = draft.end - main.end;
      if (this.size + length > this.largestSize) {
        const keys = Array.from({ length }, (_, i) => main.table.keys.at(main.end + i)!);
        this.checkRoom(keys, this.capacity);
      }
      return draft;
    } catch (error) {
      main.table.truncate(main.end);
      throw error;
    }
  }

  private offer(answerer: Answerer, query: Query): (...args: unknown[]) => unknown {
    const answer = answerer.prepare(query);
    const { store } = this;
    return (...args) => {
      if (store.isLazy && this.busy === 0) this.update('query', () => store.catchUp());
      this.busy++;
      try {
        return query.lazy ? this.untilChanged(answer(args) as Iterator<unknown>) : answer(args);
      } finally {
        this.busy--;
      }
    };
  }
}
