// The queries about an interval, which take a filter and a limit.

import { defineSearch, type CountingQuery, type Query } from '@dyn/core';
import {
  checkQueryOptions,
  NO_LIMIT,
  refuseQuery,
  RegionSearch,
  type FilterOptions,
  type ListOptions,
} from '@dyn/geometry';
import { counting } from './counting';
import { checkEnd, type End } from './ends';
import type { Intervals } from './intervals';
import { probeBetween, type Probe } from './probe';

export interface OverlapOptions<Item> extends ListOptions<Item> {
  /** Orders the answer by low end. `limit` then keeps the first. */
  sorted?: boolean;
}

export type OverlapQueries<Item, Block> = {
  /** The items whose intervals share a point with this one. */
  overlap: Query<Block, [low: End, high: End, options?: OverlapOptions<Item>], Item[]>;
  /** How many they are. Without a filter, its cost does not depend on the answer. */
  countOverlap: CountingQuery<Block, [low: End, high: End, options?: FilterOptions<Item>], number>;
  /** Whether there is any. */
  someOverlap: Query<Block, [low: End, high: End, options?: FilterOptions<Item>], boolean>;
};

const FILTER_OPTIONS = ['filter'];
const OVERLAP_OPTIONS = ['filter', 'limit', 'sorted'];

type Search<Item> = RegionSearch<Item, Probe>;

/** An `overlap`, with the low end of each item found if it is to be sorted. */
interface Listing<Item> {
  readonly search: Search<Item>;
  readonly lows: number[] | undefined;
}

export function overlapQueries<Item>(halfOpen: boolean): OverlapQueries<Item, Intervals<Item>> {
  const probeOf = (low: End, high: End) =>
    probeBetween(checkEnd('low', low, high), checkEnd('high', high, low), halfOpen);
  const startCount =
    (stopsAtFirst: boolean) => (low: End, high: End, options?: FilterOptions<Item>) => {
      checkQueryOptions(options, FILTER_OPTIONS);
      return new RegionSearch<Item, Probe>(probeOf(low, high), undefined, stopsAtFirst, options);
    };
  return {
    overlap: defineSearch({
      start(low: End, high: End, options?: OverlapOptions<Item>): Listing<Item> {
        const sorted = checkQueryOptions(options, OVERLAP_OPTIONS)?.sorted;
        if (sorted !== undefined && typeof sorted !== 'boolean') {
          refuseQuery('sorted', 'true or false', sorted, undefined);
        }
        const search = new RegionSearch(probeOf(low, high), [], false, options);
        return { search, lows: sorted ? [] : undefined };
      },
      visit: ({ search, lows }, block: Intervals<Item>) =>
        lows ? takeFirst(search, lows, block) : takeAny(search, block),
      finish: ({ search, lows }) =>
        lows ? inOrder(search.items!, lows, search.limit) : search.items!,
      combine: (a, b, _low, _high, { sorted, limit } = {}) =>
        sorted
          ? inOrder(a.concat(b), lowsOf.get(a)!.concat(lowsOf.get(b)!), limit)
          : a.concat(b).slice(0, limit),
    }),
    countOverlap: defineSearch({ start: startCount(false), visit: takeAny<Item>, ...counting }),
    someOverlap: defineSearch({
      start: startCount(true),
      visit: takeAny<Item>,
      finish: (search) => search.count > 0,
      combine: (a, b) => a || b,
    }),
  };
}

function takeAny<Item>(search: Search<Item>, block: Intervals<Item>): void {
  const { least, most } = search.region;
  if (search.isDone) return;
  if (search.onlyCounts) return void (search.count += block.count(least, most));
  if (search.items && !search.filter && search.limit === NO_LIMIT) {
    return block.collect(least, most, search.items);
  }
  block.eachMeeting(least, most, (row) => {
    search.take(block.items, block.ids[row]);
    return !search.isDone;
  });
}

/** Takes all of a block's matches that could be among the first `limit` of the whole answer. */
function takeFirst<Item>(search: Search<Item>, lows: number[], block: Intervals<Item>): void {
  const { region, filter, limit } = search;
  const enough = block.isSorted ? lows.length + limit : Infinity;
  if (limit === 0) return;
  block.eachMeeting(region.least, region.most, (row) => {
    const item = block.items.at(block.ids[row]);
    if (filter && !filter(item)) return true;
    search.items!.push(item);
    return lows.push(block.numbers[2 * row]) < enough;
  });
}

/** The low ends behind each sorted answer, for `combine`. Its items may have changed since `set`. */
const lowsOf = new WeakMap<object, number[]>();

function inOrder<Item>(items: Item[], lows: number[], limit: number | undefined): Item[] {
  // Infinite ends differ by NaN, which `sort` takes for a tie.
  const places = [...lows.keys()].sort((a, b) => lows[a] - lows[b]).slice(0, limit);
  const answer = places.map((place) => items[place]);
  lowsOf.set(
    answer,
    places.map((place) => lows[place]),
  );
  return answer;
}
