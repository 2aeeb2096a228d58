import { defineSearch, type Query } from '@dyn/core';
import { checkDistance, readQueryPoint, type Point } from '../input/checks';
import {
  distanceAround,
  CustomDistance,
  byCorners,
  type DistanceTo,
  type DistanceMetric,
  type Meets,
  type RowShape,
} from '../space/custom-distance';
import { NearestSearch, type NearestOptions, type Neighbour } from './nearest-search';
import {
  listingQuery,
  nearestQuery,
  pointQueries,
  type AllPointQueries,
  type Walks,
} from './point-queries';
import type { ListOptions } from './region-search';
import type { Metric, Region, Space } from '../space/space';

export interface Bounds {
  min: number[];
  max: number[];
}

export type SpatialQueries<Item, Block> = AllPointQueries<Item, Block> & {
  /** The items whose own point or box `meets` accepts, in no promised order. */
  search: Query<Block, [meets: Meets, options?: ListOptions<Item>], Item[]>;
  /** The k nearest items by a distance of your own, nearest first. */
  nearestTo: Query<
    Block,
    [distance: DistanceTo, options?: NearestOptions<Item>],
    Neighbour<Item>[]
  >;
  /** The smallest box around all the items, or `undefined` if there are none. */
  bounds: Query<Block, [], Bounds | undefined>;
};

/** A space whose balls and distances are those of the option `metric`, if it was given. */
export function withMetric(space: Space, shape: RowShape, metric?: DistanceMetric): Space {
  if (!metric) return space;
  const around = (name: string, point: Point, radius?: number) =>
    distanceAround(readQueryPoint(name, point, shape.dimensions), metric, shape, radius);
  return {
    box: (min, max) => space.box(min, max),
    ball: (center, radius) => around('center', center, checkDistance('radius', radius)),
    metric: (point) => around('point', point),
  };
}

/** The queries of a tree whose nodes are boxes in its items' own coordinates. */
export function spatialQueries<Item, Block>(
  space: Space,
  shape: RowShape,
  walks: Walks<Item, Block, Region, Metric>,
): SpatialQueries<Item, Block> {
  const { dimensions } = shape;
  // Each side is a search for the item nearest to it, so it is exact even where boxes are loose.
  const sideSearch = (_: unknown, side: number) =>
    new NearestSearch<Item>(
      new CustomDistance(shape, (numbers, min, max) =>
        side < dimensions ? numbers[min + side] : -numbers[max + side - dimensions],
      ),
    );
  return {
    ...pointQueries(space, walks),
    search: listingQuery(walks, 1, (meets: Meets): Region =>
      byCorners(shape, 'meets', meets, 0, (isMet) => +!isMet),
    ),
    nearestTo: nearestQuery(walks, (distance: DistanceTo, options?: NearestOptions<Item>) => {
      const search = new NearestSearch<Item>(byCorners(shape, 'distance', distance), options);
      // A distance of Infinity means never.
      search.bound = Math.min(search.bound, Number.MAX_VALUE);
      return search;
    }),
    bounds: defineSearch({
      start: () => Array.from({ length: 2 * dimensions }, sideSearch),
      visit(sides, block: Block) {
        for (const search of sides) walks.nearest(search, block);
      },
      finish(sides): Bounds | undefined {
        const min = sides.flatMap((search) => search.finish()).map(({ distance }) => distance);
        const max = min.splice(dimensions).map((negated) => -negated);
        return min.length > 0 ? { min, max } : undefined;
      },
      combine: (a, b) =>
        a && b
          ? {
              min: a.min.map((x, axis) => Math.min(x, b.min[axis])),
              max: a.max.map((x, axis) => Math.max(x, b.max[axis])),
            }
          : (a ?? b),
    }),
  };
}
