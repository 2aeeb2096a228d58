import { checkCount, checkDistance, checkFunction, checkQueryOptions } from '../input/checks';
import { NEXT_DOUBLE, type Metric } from '../space/space';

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

/** Up to this k, a sorted list is faster than a binary heap. */
const SORTED_UP_TO = 32;

/** The k nearest items so far, as a heap with the farthest on top. */
export class NearestSearch<Item, M extends Metric = Metric> {
  /** Only a measure up to this can improve the answer. It never grows. */
  bound: number;
  private readonly k: number;
  /** An entry has 2^`branching` children. With one child each, the heap is a sorted list. */
  private readonly branching: number;
  private readonly filter: NearestOptions<Item>['filter'];
  /** How many entries the heap has. Its arrays may be longer. */
  protected size = 0;
  protected readonly measures: number[];
  /** Beside each measure, its place in `ids` and `sources`, which need not move with the heap. */
  protected readonly places: number[];
  protected readonly ids: number[];
  protected readonly sources: ItemSource<Item>[];

  constructor(
    readonly metric: M,
    options: NearestOptions<Item> = {},
  ) {
    const { k = 1, maxDistance = Infinity, filter } = checkQueryOptions(options, OPTIONS);
    this.k = checkCount('k', k);
    this.branching = +(k > SORTED_UP_TO);
    this.filter = checkFunction('filter', filter);
    checkDistance('maxDistance', maxDistance);
    this.bound = k === 0 ? -Infinity : metric.measureOf(maxDistance);
    const room = Math.min(k, SORTED_UP_TO) | 0;
    this.measures = new Array(room);
    this.places = new Array(room);
    this.ids = new Array(room);
    this.sources = new Array(room);
  }

  /** Requires `measure <= bound`. */
  offer(measure: number, source: ItemSource<Item>, id: number): void {
    const { measures, places, filter } = this;
    if (filter && !filter(source.at(id))) return;

    const isFull = this.size === this.k;
    const place = isFull ? places[0] : this.size;
    this.ids[place] = id;
    this.sources[place] = source;
    if (isFull) this.sink(measure, place, this.k);
    else this.rise(measure, place);

    // A tie with the farthest is no improvement, so that many equal points are not all visited.
    if (this.size === this.k) this.bound = justBelow(measures[0]);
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

  /** Nearest first. It ends the search. */
  finish(): Neighbour<Item>[] {
    const { measures, places, ids, sources, branching, size } = this;
    const found = new Array<Neighbour<Item>>(size);
    for (let last = size - 1, top = 0; last >= 0; last--) {
      const place = places[top];
      const item = sources[place].at(ids[place]);
      found[last] = { item, distance: this.metric.distanceOf(measures[top]) };
      if (branching) this.sink(measures[last], places[last], last);
      else top++;
    }
    return found;
  }

  protected rise(measure: number, place: number): void {
    const { measures, places, branching } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> branching;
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
    const { measures, places, branching } = this;
    let hole = 0;
    for (let child = 1; child < size; child = (hole << branching) + 1) {
      if (branching && child + 1 < size) child += +(measures[child + 1] > measures[child]);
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
