import { checkCount, checkDistance, checkFunction, checkQueryOptions } from './checks';
import { NEXT_DOUBLE, type Metric } from './space';

export interface Neighbour<Item> {
  item: Item;
  distance: number;
}

export interface NearestOptions<Item> {
  /** How many to find. Default: 1. */
  k?: number;
  maxDistance?: number;
  /** Only items that pass are found. It sees them in no promised order. */
  filter?: (item: Item) => unknown;
}

/** Where an item can be fetched by id. Fetching waits until the item is known to be needed. */
export interface ItemSource<Item> {
  at(id: number): Item;
}

/** Goes on with a walk, in the subtree of `node`. */
export type Resume<Search, Tree> = (search: Search, tree: Tree, node: number) => void;

const OPTIONS = ['k', 'maxDistance', 'filter'];

/** The k nearest items so far, as a heap with the farthest on top. */
export class NearestSearch<Item, M extends Metric = Metric> {
  /** Only a measure up to this can improve the answer. It never grows. */
  bound: number;
  private readonly k: number;
  private readonly filter: NearestOptions<Item>['filter'];
  protected readonly measures: number[] = [];
  /** Beside each measure, its place in `ids` and `sources`, which need not move with the heap. */
  protected readonly places: number[] = [];
  protected readonly ids: number[] = [];
  protected readonly sources: ItemSource<Item>[] = [];

  constructor(
    readonly metric: M,
    options: NearestOptions<Item> = {},
  ) {
    const { k = 1, maxDistance = Infinity, filter } = checkQueryOptions(options, OPTIONS);
    this.k = checkCount('k', k);
    this.filter = checkFunction('filter', filter);
    checkDistance('maxDistance', maxDistance);
    this.bound = k === 0 ? -Infinity : metric.measureOf(maxDistance);
  }

  /** Requires `measure <= bound`. */
  offer(measure: number, source: ItemSource<Item>, id: number): void {
    const { measures, places, filter } = this;
    if (filter && !filter(source.at(id))) return;

    const isFull = measures.length === this.k;
    const place = isFull ? places[0] : measures.length;
    this.ids[place] = id;
    this.sources[place] = source;
    if (isFull) this.sink(measure, place, this.k);
    else this.rise(measure, place);

    // A tie with the farthest is no improvement, so that many equal points are not all visited.
    if (measures.length === this.k) this.bound = justBelow(measures[0]);
  }

  /**
   * What a walk asks before it enters a subtree in which nothing is nearer than `measure`. If the
   * answer is true, it skips the subtree, and the search calls `resume` should it need it later.
   * Only `nearestFirst` does so.
   */
  postpone<Tree>(measure: number, resume: Resume<this, Tree>, tree: Tree, node: number): boolean;
  postpone(): boolean {
    return false;
  }

  /** Nearest first. It empties the heap. */
  finish(): Neighbour<Item>[] {
    const { measures, places } = this;
    const found = new Array<Neighbour<Item>>(measures.length);
    // Fetched in a loop of their own, the items' cache misses overlap.
    const items = this.ids.map((id, place) => this.sources[place].at(id));
    for (let last = measures.length - 1; last >= 0; last--) {
      found[last] = { item: items[places[0]], distance: this.metric.distanceOf(measures[0]) };
      this.sink(measures[last], places[last], last);
    }
    return found;
  }

  protected rise(measure: number, place: number): void {
    const { measures, places } = this;
    let hole = measures.length;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (measures[parent] >= measure) break;
      measures[hole] = measures[parent];
      places[hole] = places[parent];
      hole = parent;
    }
    measures[hole] = measure;
    places[hole] = place;
  }

  /** Replaces the top of the heap's first `size` entries. */
  protected sink(measure: number, place: number, size: number): void {
    const { measures, places } = this;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) child += +(measures[child + 1] > measures[child]);
      if (measures[child] <= measure) break;
      measures[hole] = measures[child];
      places[hole] = places[child];
      hole = child;
    }
    measures[hole] = measure;
    places[hole] = place;
  }
}

function justBelow(measure: number): number {
  if (measure === Infinity) return Number.MAX_VALUE;
  return measure - Math.max(Math.abs(measure) * NEXT_DOUBLE, Number.MIN_VALUE);
}
