import { defineSearch, type Query } from '@dyn/core';
import {
  checkQueryOptions,
  readQueryBox,
  listingQuery,
  spatialQueries,
  withMetric,
  type DistanceMetric,
  type ListOptions,
  type NearestOptions,
  type Neighbour,
  type Point,
  type Region,
  type SpatialQueries,
} from '@dyn/geometry/internal';
import { searchNearest } from './nearest';
import { MaskingRay } from './ray';
import { searchRegion } from './region';
import { boxSpace, Enclosure } from './space';
import type { RBlock } from './tree';
import { shapeQueries, startSearch, type ShapeQueries } from './true-shapes';

export interface RaycastOptions<Item> extends Omit<NearestOptions<Item>, 'k'> {
  /** The length at which the ray hits an item's true shape, or `Infinity` if it misses. */
  distance?: (item: Item) => number;
}

export type BoxQueries<Item, Block> = Omit<
  SpatialQueries<Item, Block>,
  'nearest' | 'nearestFirst'
> &
  ShapeQueries<Item, Block> & {
    /** The items whose boxes are wholly in a range, in no promised order. */
    inside: Query<Block, [min: Point, max: Point, options?: ListOptions<Item>], Item[]>;
    /** The first item that a ray hits. */
    raycast: Query<
      Block,
      [origin: Point, direction: Point, options?: RaycastOptions<Item>],
      Neighbour<Item> | undefined
    >;
  };

const RAYCAST_OPTIONS = ['maxDistance', 'filter', 'distance'];

export function boxQueries<Item>(
  dimensions: number,
  metric: DistanceMetric | undefined,
): BoxQueries<Item, RBlock<Item>> {
  const shape = { dimensions, maxAt: dimensions };
  const space = withMetric(boxSpace(dimensions), shape, metric);
  const walks = { region: searchRegion<Item>, nearest: searchNearest<Item>, stopsEarly: true };
  const plain = spatialQueries(space, shape, walks);
  return {
    ...plain,
    ...shapeQueries(space, plain),
    inside: listingQuery(
      walks,
      2,
      (min: Point, max: Point): Region =>
        new Enclosure(dimensions, readQueryBox(min, max, dimensions)),
    ),
    raycast: defineSearch({
      start(origin: Point, direction: Point, options?: RaycastOptions<Item>) {
        const ray = new MaskingRay(origin, direction, dimensions);
        const {
          maxDistance = Infinity,
          filter,
          distance,
        } = checkQueryOptions(options, RAYCAST_OPTIONS) ?? {};
        // A distance of Infinity is a miss.
        const most = maxDistance === Infinity ? Number.MAX_VALUE : maxDistance;
        return startSearch(ray, { maxDistance: most, filter, distance });
      },
      visit: walks.nearest,
      finish: (search) => search.finish().at(0),
      combine: (a, b) => (!a || (b && b.distance < a.distance) ? b : a),
    }),
  };
}
