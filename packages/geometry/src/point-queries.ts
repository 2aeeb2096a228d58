import { defineSearch, type CountingQuery, type Query } from '@dyn/core';
import type { Point } from './checks';
import { NearestSearch, type NearestOptions, type Neighbour } from './nearest-search';
import type { Metric, Region, Space } from './space';

/** A running `range`, `within`, `count` or `some`. */
export class RegionSearch<Item, R extends Region = Region> {
  count = 0;

  /**
   * @param items Where matches go. Without it they are only counted.
   * @param stopsAtFirst Whether the search may end once `count` is above 0.
   */
  constructor(
    readonly region: R,
    readonly items: Item[] | undefined,
    readonly stopsAtFirst: boolean,
  ) {}
}

/** The two walks over a block that give all five point queries. */
export interface Walks<Item, Block, R extends Region, M extends Metric> {
  region(search: RegionSearch<Item, R>, block: Block): void;
  nearest(search: NearestSearch<Item, M>, block: Block): void;
}

export type PointQueries<Item, Block> = {
  /** The items in a box, in no promised order. */
  range: Query<Block, [min: Point, max: Point], Item[]>;
  /** How many items are in a box. */
  count: CountingQuery<Block, [min: Point, max: Point], number>;
  /** Whether any item is in a box. */
  some: Query<Block, [min: Point, max: Point], boolean>;
  /** The items in a ball, in no promised order. */
  within: Query<Block, [center: Point, radius: number], Item[]>;
  /** The k nearest items, nearest first. */
  nearest: Query<Block, [point: Point, options?: NearestOptions<Item>], Neighbour<Item>[]>;
};

export function pointQueries<Item, Block, R extends Region, M extends Metric>(
  space: Space<R, M>,
  walks: Walks<Item, Block, R, M>,
): PointQueries<Item, Block> {
  const listing = {
    visit: walks.region,
    finish: (search: RegionSearch<Item, R>) => search.items!,
    combine: (a: Item[], b: Item[]) => a.concat(b),
  };
  return {
    range: defineSearch({
      start: (min: Point, max: Point) => new RegionSearch<Item, R>(space.box(min, max), [], false),
      ...listing,
    }),
    count: defineSearch({
      start: (min: Point, max: Point) =>
        new RegionSearch<Item, R>(space.box(min, max), undefined, false),
      visit: walks.region,
      finish: (search) => search.count,
      combine: (a, b) => a + b,
      subtract: (a, b) => a - b,
    }),
    some: defineSearch({
      start: (min: Point, max: Point) =>
        new RegionSearch<Item, R>(space.box(min, max), undefined, true),
      visit(search, block: Block) {
        if (search.count === 0) walks.region(search, block);
      },
      finish: (search) => search.count > 0,
      combine: (a, b) => a || b,
    }),
    within: defineSearch({
      start: (center: Point, radius: number) =>
        new RegionSearch<Item, R>(space.ball(center, radius), [], false),
      ...listing,
    }),
    nearest: defineSearch({
      start: (point: Point, options?: NearestOptions<Item>) =>
        new NearestSearch(space.metric(point), options),
      visit: walks.nearest,
      finish: (search) => search.finish(),
      combine: (a, b, _point, options) =>
        a
          .concat(b)
          .sort((p, q) => p.distance - q.distance || 0)
          .slice(0, options?.k ?? 1),
    }),
  };
}
