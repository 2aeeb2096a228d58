import { checkCount, checkFunction } from '../input/checks';
import { lowestBitOf } from '../numbers/masks';
import type { ItemSource } from './nearest-search';
import type { Region } from '../space/space';

export interface FilterOptions<Item> {
  /** Only items that pass are found. It sees them in no promised order. */
  filter?: (item: Item) => unknown;
}

export interface ListOptions<Item> extends FilterOptions<Item> {
  /** The search stops once it has this many items. */
  limit?: number;
}

/** A tree in which the rows of each subtree are consecutive. `at` takes a row. */
export interface Subtrees<Item> extends ItemSource<Item> {
  /** For each node, its rows that are not dummies. */
  readonly live: Int32Array;
  startOf(node: number): number;
  endOf(node: number): number;
}

/** More items than any index holds. Unlike `Infinity`, it keeps the arithmetic in integers. */
export const NO_LIMIT = 0x3fffffff;

/** A running search for the items in a region. */
export class RegionSearch<Item, R = Region> {
  count = 0;
  readonly filter: FilterOptions<Item>['filter'];
  readonly limit: number = NO_LIMIT;

  /**
   * @param items Where matches go. Without it they are only counted.
   * @param stopsAtFirst Whether the search may end once `count` is above 0.
   */
  constructor(
    readonly region: R,
    readonly items: Item[] | undefined,
    readonly stopsAtFirst: boolean,
    options?: ListOptions<Item>,
  ) {
    this.filter = checkFunction('filter', options?.filter);
    if (stopsAtFirst) this.limit = 1;
    else if (options?.limit !== undefined) {
      this.limit = Math.min(checkCount('limit', options.limit), NO_LIMIT) | 0;
    }
  }

  /** Whether the walk may stop. */
  get isDone(): boolean {
    return this.count >= this.limit;
  }

  /** Whether matches may be added to `count` without `take`. */
  get onlyCounts(): boolean {
    return this.items === undefined && this.filter === undefined;
  }

  /** Takes an item that lies in the region. The filter may throw, or start another search. */
  take(source: ItemSource<Item>, id: number): void {
    if (this.isDone) return;
    if (!this.onlyCounts) {
      const { filter } = this;
      const item = source.at(id);
      if (filter !== undefined && !filter(item)) return;
      this.items?.push(item);
    }
    this.count++;
  }

  /** Takes a subtree that lies in the region. Returns false if it has dummies to pick out. */
  takeSubtree(tree: Subtrees<Item>, node: number): boolean {
    let live = tree.live[node];
    if (!this.onlyCounts) {
      const start = tree.startOf(node);
      const end = tree.endOf(node);
      if (live < end - start) return false;
      if (this.filter !== undefined) {
        for (let row = start; row < end && !this.isDone; row++) this.take(tree, row);
        return true;
      }
      const found = this.items!;
      live = Math.min(live, this.limit - this.count);
      for (let row = start; row < start + live; row++) found.push(tree.at(row));
    }
    this.count += live;
    return true;
  }
}

/** Takes row `first + i` for each bit i of `matches`. */
export function takeMatches<Item>(
  search: RegionSearch<Item, unknown>,
  rows: ItemSource<Item>,
  first: number,
  matches: number,
): void {
  // Fetching an item misses the cache. The shorter this loop, the more misses overlap.
  const plainList = !search.filter && search.limit === NO_LIMIT && search.items;
  for (; matches !== 0; matches &= matches - 1) {
    const row = first + lowestBitOf(matches);
    if (plainList) {
      plainList.push(rows.at(row));
      search.count++;
    } else {
      search.take(rows, row);
    }
  }
}
