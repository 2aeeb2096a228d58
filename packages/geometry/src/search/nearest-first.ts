import { NearestSearch, type ItemSource, type Neighbour, type Resume } from './nearest-search';
import type { Metric } from '../space/space';

/** Most callers stop within so many, and `nearest` finds a few in a third of the time. */
export const FIRST_BATCH = 16;

/**
 * Turns a tree's walk for `nearest` into a best-first one. The heap holds the items and subtrees
 * that wait, by negated measure, so the nearest is on top. A subtree's place is below 0.
 */
class BestFirstSearch<Item, M extends Metric> extends NearestSearch<Item, M> {
  readonly #subtrees: { resume: Resume<never, never>; tree: unknown; node: number }[] = [];
  /** Once a turn has reached items, all else waits. Equal points are thus not all opened at once. */
  #hasReachedItems = false;
  #offered = 0;

  override offer(measure: number, source: ItemSource<Item>, id: number): void {
    this.#hasReachedItems = true;
    const place = this.#offered++;
    this.ids[place] = id;
    this.sources[place] = source;
    this.rise(-measure, place);
  }

  override postpone<Tree>(measure: number, resume: Resume<this, Tree>, tree: Tree, node: number) {
    const waits = this.#hasReachedItems || (this.size > 0 && measure > -this.measures[0]);
    if (waits) this.rise(-measure, -this.#subtrees.push({ resume, tree, node }));
    return waits;
  }

  *inOrder(): IterableIterator<Neighbour<Item>> {
    const { measures, places } = this;
    while (this.size > 0) {
      const measure = -measures[0];
      const place = places[0];
      const last = --this.size;
      this.sink(measures[last], places[last], last);
      if (place >= 0) {
        const item = this.sources[place].at(this.ids[place]);
        yield { item, distance: this.metric.distanceOf(measure) };
      } else {
        const { resume, tree, node } = this.#subtrees[~place];
        this.#hasReachedItems = false;
        resume(this as never, tree as never, node);
      }
    }
  }
}

/**
 * Every neighbour in order, each found when it is asked for.
 * @param first A search for the `FIRST_BATCH` nearest that has not run yet.
 * @param walk Runs a search over all the blocks.
 */
export function* neighboursInOrder<Item, M extends Metric>(
  first: NearestSearch<Item, M>,
  walk: (search: NearestSearch<Item, M>) => void,
): IterableIterator<Neighbour<Item>> {
  const { metric, bound } = first;
  walk(first);
  const batch = first.finish();
  // The caller may change what it is given.
  const given = batch.map(({ item }) => item);
  for (const neighbour of batch) yield neighbour;
  if (given.length < FIRST_BATCH) return;

  const rest = new BestFirstSearch<Item, M>(metric, { k: Infinity });
  rest.bound = bound;
  walk(rest);
  for (const neighbour of rest.inOrder()) {
    // Ties may come in another order now, so the batch is skipped by item and not by count.
    const place = given.findIndex((item) => Object.is(item, neighbour.item));
    if (place < 0) yield neighbour;
    else given.splice(place, 1);
  }
}

/** Merges two runs of neighbours, reading each at most one step ahead. */
export function* mergeInOrder<Item>(
  a: IterableIterator<Neighbour<Item>>,
  b: IterableIterator<Neighbour<Item>>,
): IterableIterator<Neighbour<Item>> {
  let other = b.next();
  for (const neighbour of a) {
    for (; !other.done && other.value.distance < neighbour.distance; other = b.next()) {
      yield other.value;
    }
    yield neighbour;
  }
  for (; !other.done; other = b.next()) yield other.value;
}
