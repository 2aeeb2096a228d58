import { defineSearch, type CountingQuery, type Query } from '@dyn/core';
import { checkQueryOptions, type Point } from '../input/checks';
import { FIRST_BATCH, mergeInOrder, neighboursInOrder } from './nearest-first';
import { NearestSearch, type NearestOptions, type Neighbour } from './nearest-search';
import { NO_LIMIT, RegionSearch, type FilterOptions, type ListOptions } from './region-search';
import type { Metric, Region, Space } from '../space/space';

/** The two walks over a block that give all the point queries. */
export interface Walks<Item, Block, R extends Region, M extends Metric> {
  region(search: RegionSearch<Item, R>, block: Block): void;
  /** Unless it calls the search's `postpone`, a long `nearestFirst` reads the whole block at once. */
  nearest(search: NearestSearch<Item, M>, block: Block): void;
  /**
   * Says that `region` hands its matches to the search's `take`, and stops when it `isDone`.
   * Otherwise a filter or limit is applied to all that `region` lists.
   */
  readonly stopsEarly?: boolean;
}

/** The five point queries. `Listing` and `Counting` are the arguments that may follow a region. */
export type PointQueries<
  Item,
  Block,
  Listing extends unknown[] = [],
  Counting extends unknown[] = [],
> = {
  /** The items in a box, in no promised order. */
  range: Query<Block, [min: Point, max: Point, ...Listing], Item[]>;
  /** How many items are in a box. */
  count: CountingQuery<Block, [min: Point, max: Point, ...Counting], number>;
  /** Whether any item is in a box. */
  some: Query<Block, [min: Point, max: Point, ...Counting], boolean>;
  /** The items in a ball, in no promised order. */
  within: Query<Block, [center: Point, radius: number, ...Listing], Item[]>;
  /** The k nearest items, nearest first. */
  nearest: Query<Block, [point: Point, options?: NearestOptions<Item>], Neighbour<Item>[]>;
};

export interface NearestFirstOptions {
  maxDistance?: number;
}

/** The five point queries with their options, and the lazy one that their walks also give. */
export type AllPointQueries<Item, Block> = PointQueries<
  Item,
  Block,
  [options?: ListOptions<Item>],
  [options?: FilterOptions<Item>]
> & {
  /** Every item, nearest first, each found when it is asked for. An update ends it. */
  nearestFirst: Query<
    Block,
    [point: Point, options?: NearestFirstOptions],
    IterableIterator<Neighbour<Item>>
  >;
};

const FILTER_OPTIONS = ['filter'];
const LIST_OPTIONS = ['filter', 'limit'];
const NEAREST_FIRST_OPTIONS = ['maxDistance'];

function regionVisitor<Item, Block, R extends Region>(walks: Walks<Item, Block, R, never>) {
  const { region, stopsEarly } = walks;
  return (search: RegionSearch<Item, R>, block: Block): void => {
    if (search.isDone) return;
    if (stopsEarly || !(search.filter || (search.items && search.limit < NO_LIMIT))) {
      return region(search, block);
    }
    const matches: Item[] = [];
    region(new RegionSearch(search.region, matches, false), block);
    for (let i = 0; i < matches.length; i++) search.take(matches as { at(i: number): Item }, i);
  };
}

/** A query that lists the items in a region. Its options come after `arity` other arguments. */
export function listingQuery<Item, Block, R extends Region, Args extends unknown[]>(
  walks: Walks<Item, Block, R, never>,
  arity: 1 | 2,
  regionOf: (...args: Args) => R,
): Query<Block, [...Args, options?: ListOptions<Item>], Item[]> {
  type Options = ListOptions<Item> | undefined;
  const region = regionOf as unknown as (first: unknown, second: unknown) => R;
  return defineSearch<Block, unknown[], RegionSearch<Item, R>, Item[]>({
    start(first, second, third) {
      const options = (arity === 1 ? second : third) as Options;
      const where = region(first, second);
      return new RegionSearch(where, [], false, checkQueryOptions(options, LIST_OPTIONS));
    },
    visit: regionVisitor(walks),
    finish: (search) => search.items!,
    combine: (a, b, ...args) => a.concat(b).slice(0, (args[arity] as Options)?.limit),
  });
}

/** The `combine` of a query for the k nearest. */
export function nearestOfBoth<Item>(
  a: Neighbour<Item>[],
  b: Neighbour<Item>[],
  _place: unknown,
  options?: NearestOptions<Item>,
): Neighbour<Item>[] {
  return a
    .concat(b)
    .sort((p, q) => p.distance - q.distance || 0)
    .slice(0, options?.k ?? 1);
}

export function pointQueries<Item, Block, R extends Region, M extends Metric>(
  space: Space<R, M>,
  walks: Walks<Item, Block, R, M>,
): AllPointQueries<Item, Block> {
  const visit = regionVisitor(walks);
  const counting =
    (stopsAtFirst: boolean) => (min: Point, max: Point, options?: FilterOptions<Item>) =>
      new RegionSearch<Item, R>(
        space.box(min, max),
        undefined,
        stopsAtFirst,
        checkQueryOptions(options, FILTER_OPTIONS),
      );
  return {
    range: listingQuery(walks, 2, (min: Point, max: Point) => space.box(min, max)),
    count: defineSearch({
      start: counting(false),
      visit,
      finish: (search) => search.count,
      combine: (a, b) => a + b,
      subtract: (a, b) => a - b,
    }),
    some: defineSearch({
      start: counting(true),
      visit,
      finish: (search) => search.count > 0,
      combine: (a, b) => a || b,
    }),
    within: listingQuery(walks, 2, (center: Point, radius: number) => space.ball(center, radius)),
    nearest: defineSearch({
      start: (point: Point, options?: NearestOptions<Item>) =>
        new NearestSearch(space.metric(point), options),
      visit: walks.nearest,
      finish: (search) => search.finish(),
      combine: nearestOfBoth,
    }),
    nearestFirst: defineSearch({
      lazy: true,
      start(point: Point, options?: NearestFirstOptions) {
        const maxDistance = checkQueryOptions(options, NEAREST_FIRST_OPTIONS)?.maxDistance;
        const first = new NearestSearch<Item, M>(space.metric(point), {
          k: FIRST_BATCH,
          maxDistance,
        });
        return { first, blocks: [] as Block[] };
      },
      visit: ({ blocks }, block: Block) => void blocks.push(block),
      finish: ({ first, blocks }) =>
        neighboursInOrder(first, (search) => {
          for (const block of blocks) walks.nearest(search, block);
        }),
      combine: mergeInOrder,
    }),
  };
}
