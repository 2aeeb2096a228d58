import {
  checkKey,
  defersBuild,
  DOOR,
  doorOf,
  DynError,
  eachStepIn,
  Failures,
  Feed,
  forEachEntry,
} from '@dyn/core/internal';
import { MapLike, OWN_PORT, portOver, refusedItem, runBatch, runSteps } from '@dyn/core/internal';
import type {
  Door,
  IteratorOver,
  Key,
  PartSource,
  Pausable,
  Port,
  RefreshOptions,
} from '@dyn/core/internal';
import { copyItemPoint, largestThat } from '@dyn/geometry/internal';
import { readPages } from '../storage/capture';
import { withRoom } from '../storage/pool';
import type { Entries } from '../storage/entries';
import { describe, fillTree } from './fill';
import { Tally, type Accessors, type BuildReason, type Planter } from './tree';
import type { Tree, TreeStats } from './tree';

/** `load` builds the whole tree anew for a batch of this share of the items, or more. */
const LARGE_BATCH = 1 / 4;
/** Memory is given back once only this share of the slots is in use. */
const SPARSE = 1 / 8;
const FEW_SLOTS = 1024;
const TOO_LARGE = 'its nodes would take more than 2 GiB';

type Answer = (...args: unknown[]) => unknown;

/** A `Map` that also answers queries, from one tree that is updated in place. */
export class TreeIndex<Item, Queries, K extends Key = Key> extends MapLike<Item, K> {
  /** The tree's queries, over all the items. */
  readonly query: Queries;
  protected tree!: Tree<Item>;
  private table!: Entries<Item>;
  private answers!: Answer[];
  /** Where an item's coordinates wait until it is known to be valid. */
  private readonly row: Float64Array;
  /** The most items whose balanced tree fits in the pool. */
  private readonly mostItems: number;
  private compactions = 0;
  private readonly feed = new Feed();

  /** @param lazy The queries whose answers are iterators that go on reading the tree. */
  constructor(
    private readonly accessors: Accessors<Item>,
    private readonly plant: Planter<Item, Queries>,
    lazy: readonly string[] = [],
  ) {
    super();
    const [tree, queries] = plant(new Tally());
    this.adopt(tree, queries);
    this.row = new Float64Array(this.table.dimensions);
    this.mostItems = largestThat((n) => tree.nodesFor(n) <= tree.pool.limit);
    const offered = Object.keys(queries).map((name, i) => [
      name,
      this.offer(i, lazy.includes(name)),
    ]);
    this.query = Object.fromEntries(offered);
    Object.defineProperty(this, DOOR, { value: this.door() });
  }

  get size(): number {
    return this.table.directory.size;
  }

  /** Edges on the longest path from the root. */
  get depth(): number {
    return this.tree.depth;
  }

  get(key: K): Item | undefined {
    const slot = this.table.directory.get(checkKey(key));
    return slot < 0 ? undefined : this.table.items.at(slot);
  }

  has(key: K): boolean {
    return this.table.directory.get(checkKey(key)) >= 0;
  }

  keys(): IteratorOver<K> {
    return this.table.directory.keys() as IteratorOver<K>;
  }

  override values(): IteratorOver<Item> {
    return this.walk((_, item) => item);
  }

  override entries(): IteratorOver<[K, Item]> {
    return this.walk((key, item) => [key, item]);
  }

  override forEach(visit: (item: Item, key: K, index: this) => void, thisArg?: unknown): void {
    const calls = this.walk((key, item) => visit.call(thisArg, item, key, this));
    while (!calls.next().done);
  }

  /** Inserts an item, or replaces the key's item. What is indexed is copied now. */
  set(key: K, item: Item): this {
    this.update('set', () => {
      key = checkKey(key) as K;
      const value = this.read(key, item);
      this.requireRoom([key]);
      this.changeCount++;
      if (this.feed.watchers.length > 0) this.feed.beforeKey(key, this.get(key));
      this.put(key, item, value, this.row, 0);
    });
    return this;
  }

  /** Returns whether the key was there. */
  delete(key: K): boolean {
    const { table } = this;
    return this.update('delete', () => {
      const slot = table.directory.delete((key = checkKey(key) as K));
      if (slot < 0) return false;
      this.changeCount++;
      this.feed.beforeKey(key, table.items.at(slot));
      this.tree.remove(slot);
      table.release(slot);
      if (table.end > FEW_SLOTS && this.size < SPARSE * table.end) this.buildAnew('compact');
      return true;
    });
  }

  clear(): void {
    this.update('clear', () => {
      this.changeCount++;
      this.table.clear();
      this.buildAnew('compact');
    });
  }

  /** Many `set`s, as one build unless they are few. If any item is refused, none is added. */
  load(items: Iterable<Item>, keyOf: (item: Item, position: number) => K): this;
  load(entries: Iterable<readonly [K, Item]>): this;
  load(source: Iterable<unknown>, keyOf?: (item: Item, position: number) => K): this {
    const { table } = this;
    const { dimensions } = table;
    this.update('load', () => {
      const keys: Key[] = [];
      const items: Item[] = [];
      const values: unknown[] = [];
      let points = new Float64Array(0);
      const gather = (key: Key, item: Item) => {
        values.push(this.read(key, item));
        points = withRoom(points, values.length * dimensions);
        points.set(this.row, keys.length * dimensions);
        keys.push(key);
        items.push(item);
      };
      forEachEntry(source as Iterable<Item>, gather, keyOf);
      this.requireRoom(keys);
      this.changeCount++;

      if (keys.length <= LARGE_BATCH * this.size) {
        keys.forEach((key, i) => this.put(key, items[i], values[i], points, i * dimensions));
        return;
      }
      keys.forEach((key, i) => {
        const slot = table.directory.get(key);
        table.write(slot < 0 ? table.add(key) : slot, items[i], values[i], points, i * dimensions);
      });
      this.buildAnew('load');
    });
    return this;
  }

  /**
   * Reads every item again, as if each key were `set` to its item, and builds the whole tree anew.
   * If any item is refused, nothing changes. A tree has no build that could wait, so `defer` does nothing.
   */
  refresh(options?: RefreshOptions): this {
    defersBuild(options);
    this.update('refresh', () => {
      this.table.readAgain((key, item) => this.read(key, item), this.row);
      this.changeCount++;
      this.buildAnew('load');
    });
    return this;
  }

  /** Calls `updates` and returns its result. A tree puts nothing off. */
  batch<Result>(updates: () => Result): Result {
    this.update('batch', () => {}, false);
    return runBatch(updates);
  }

  /** Builds the whole tree anew, and gives back unused memory. */
  compact(): this {
    this.update('compact', () => {
      this.compactions++;
      this.buildAnew('compact');
    });
    return this;
  }

  /** A snapshot of the tree's size and the work done. It takes constant time. */
  stats(): TreeStats {
    const { pool, tally } = this.tree;
    return { size: this.size, depth: this.depth, nodes: pool.count, ...tally };
  }

  /** Reads and fills the tree in whole parts. */
  [OWN_PORT](): Port {
    return portOver(doorOf(this)!);
  }

  private door(): Door {
    return {
      form: describe(this.accessors, this.table),
      feed: this.feed,
      query: this.asQuery.bind(this),
      read: (visit) => readPages(this.table, visit),
      fill: (sources, { caller, isLoad = false }) =>
        eachStepIn((step) => this.update(caller, step, false), this.fill(sources, isLoad)),
    };
  }

  /** Builds another tree beside this one, which is empty, and takes it over in the last step. */
  private *fill(sources: Pausable<PartSource[]>, isLoad: boolean): Pausable<void> {
    const [tree, queries] = this.plant(this.tree.tally);
    yield* fillTree(tree, yield* sources, isLoad, { items: this.mostItems, reason: TOO_LARGE });
    this.changeCount++;
    this.adopt(tree, queries);
    tree.finishUpdate?.();
  }

  private adopt(tree: Tree<Item>, queries: Queries & object): void {
    this.tree = tree;
    this.table = tree.pool.entries;
    this.answers = Object.values(queries);
  }

  private walk<T>(pick: (key: K, item: Item) => T): IteratorOver<T> {
    const { directory, items } = this.table;
    return directory.walk((key, slot) => pick(key as K, items.at(slot) as Item)) as IteratorOver<T>;
  }

  /** Checks an item, leaves its coordinates in `row`, and returns its value. */
  private read(key: Key, item: Item): unknown {
    const { point, value } = this.accessors;
    try {
      copyItemPoint(point(item), this.row.length, this.row);
      return value?.(item);
    } catch (cause) {
      throw refusedItem(key, cause);
    }
  }

  private requireRoom(keys: readonly Key[]): void {
    const { pool } = this.tree;
    // A tree that is not kept balanced can fill the pool with fewer items.
    const items = pool.count < pool.limit ? this.mostItems : this.size;
    this.checkRoom(keys, { items, reason: TOO_LARGE });
  }

  private put(key: Key, item: Item, value: unknown, points: Float64Array, offset: number): void {
    const { table, tree } = this;
    let slot = table.directory.get(key);
    if (slot < 0) slot = table.add(key);
    else if (table.hasValues || !table.isAt(slot, points, offset)) tree.remove(slot);
    else return table.write(slot, item, value, points, offset);
    table.write(slot, item, value, points, offset);
    tree.insert(slot);
  }

  private buildAnew(reason: BuildReason): void {
    this.table.pack();
    runSteps(this.tree.build(this.size, reason));
  }

  private update<Result>(name: string, change: () => Result, isWhole = true): Result {
    this.beginUpdate(name);
    const failures = this.feed.watchers.length > 0 ? new Failures() : undefined;
    let result;
    try {
      result = change();
      if (isWhole) this.tree.finishUpdate?.();
    } finally {
      // An update whose callback failed has still taken effect.
      if (failures) this.feed.afterUpdate(name, failures);
      this.busy--;
    }
    if (failures?.first) throw failures.first;
    return result;
  }

  private asQuery<Result>(work: () => Result): Result {
    this.busy++;
    try {
      return work();
    } finally {
      this.busy--;
    }
  }

  private offer(position: number, isLazy: boolean): Answer {
    return (...args) => {
      const found = this.asQuery(() => this.answers[position](...args));
      return isLazy ? this.untilChanged(this.untilCompacted(found as Iterator<unknown>)) : found;
    };
  }

  /** `compact` leaves `version` as it is, but overwrites the nodes that an iterator waits on. */
  private untilCompacted<T>(answer: Iterator<T>): Iterator<T> {
    const { compactions } = this;
    return {
      next: () => {
        if (compactions === this.compactions) return answer.next();
        const message = 'The tree was compacted while its answer was being read. Query it again.';
        throw new DynError('INDEX_CHANGED', message);
      },
    };
  }
}
