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

/** The five point queries with their options, and the two more that their walks give. */
export type AllPointQueries<Item, Block> = PointQueries<
  Item,
  Block,
  [options?: ListOptions<Item>],
  [options?: FilterOptions<Item>]
> & {
  /** How many items are in a ball. */
  countWithin: CountingQuery<
    Block,
    [center: Point, radius: number, options?: FilterOptions<Item>],
    number
  >;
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

/** A query for the k nearest to some place, whose options follow that place. */
export function nearestQuery<
  Item,
  Block,
  M extends Metric,
  Place,
  Options extends NearestOptions<Item>,
>(
  walks: Pick<Walks<Item, Block, never, M>, 'nearest'>,
  start: (place: Place, options?: Options) => NearestSearch<Item, M>,
): Query<Block, [place: Place, options?: Options], Neighbour<Item>[]> {
  return defineSearch({
    start,
    visit: walks.nearest,
    finish: (search) => search.finish(),
    combine: nearestOfBoth,
  });
}

export function pointQueries<Item, Block, R extends Region, M extends Metric>(
  space: Space<R, M>,
  walks: Walks<Item, Block, R, M>,
): AllPointQueries<Item, Block> {
  const box = (min: Point, max: Point) => space.box(min, max);
  const ball = (center: Point, radius: number) => space.ball(center, radius);
  const counting = <Second>(
    regionOf: (first: Point, second: Second) => R,
    stopsAtFirst = false,
  ) => ({
    start: (first: Point, second: Second, options?: FilterOptions<Item>) =>
      new RegionSearch<Item, R>(
        regionOf(first, second),
        undefined,
        stopsAtFirst,
        checkQueryOptions(options, FILTER_OPTIONS),
      ),
    visit: regionVisitor(walks),
    finish: (search: RegionSearch<Item, R>) => search.count,
    combine: (a: number, b: number) => a + b,
  });
  const subtract = (a: number, b: number) => a - b;
  return {
    range: listingQuery(walks, 2, box),
    count: defineSearch({ ...counting(box), subtract }),
    some: defineSearch({
      ...counting(box, true),
      finish: (search) => search.count > 0,
      combine: (a, b) => a || b,
    }),
    within: listingQuery(walks, 2, ball),
    countWithin: defineSearch({ ...counting(ball), subtract }),
    nearest: nearestQuery(
      walks,
      (point: Point, options?: NearestOptions<Item>) =>
        new NearestSearch(space.metric(point), options),
    ),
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
