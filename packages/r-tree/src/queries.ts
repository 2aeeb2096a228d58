import { defineSearch, type Query } from '@dyn/core';
import {
  checkDistance,
  checkFunction,
  checkQueryOptions,
  readQueryBox,
  listingQuery,
  nearestQuery,
  NearestSearch,
  spatialQueries,
  withMetric,
  type DistanceMetric,
  type ItemSource,
  type ListOptions,
  type Metric,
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

export interface NearestShapeOptions<Item> extends NearestOptions<Item> {
  /** The distance to an item's true shape, which is never less than that to its box. */
  distance?: (item: Item) => number;
}

export interface RaycastOptions<Item> extends Omit<NearestOptions<Item>, 'k'> {
  /** The length at which the ray hits an item's true shape, or `Infinity` if it misses. */
  distance?: (item: Item) => number;
}

export type BoxQueries<Item, Block> = Omit<SpatialQueries<Item, Block>, 'nearest'> & {
  /** The k nearest items, nearest first. */
  nearest: Query<Block, [point: Point, options?: NearestShapeOptions<Item>], Neighbour<Item>[]>;
  /** The items whose boxes are wholly in a range, in no promised order. */
  inside: Query<Block, [min: Point, max: Point, options?: ListOptions<Item>], Item[]>;
  /** The first item that a ray hits. */
  raycast: Query<
    Block,
    [origin: Point, direction: Point, options?: RaycastOptions<Item>],
    Neighbour<Item> | undefined
  >;
};

const NEAREST_OPTIONS = ['k', 'maxDistance', 'filter', 'distance'];
const RAYCAST_OPTIONS = ['maxDistance', 'filter', 'distance'];

/** A search in which a box only says that its item is worth measuring. */
class ShapeSearch<Item> extends NearestSearch<Item> {
  /** It comes before `distance`, which may be dear. */
  private readonly accepts: NearestOptions<Item>['filter'];

  constructor(
    metric: Metric,
    { k, maxDistance, filter }: NearestOptions<Item>,
    private readonly distance: (item: Item) => number,
  ) {
    super(metric, { k, maxDistance });
    this.accepts = checkFunction('filter', filter);
  }

  override offer(_toBox: number, source: ItemSource<Item>, id: number): void {
    const { distance, accepts } = this;
    const item = source.at(id);
    if (accepts && !accepts(item)) return;
    const length = checkDistance('What distance(item) returns', distance(item));
    const measure = this.metric.measureOf(length);
    if (measure <= this.bound) super.offer(measure, source, id);
  }
}

function startSearch<Item>(metric: Metric, options: NearestShapeOptions<Item> = {}) {
  const distance = checkFunction('distance', options.distance);
  if (distance) return new ShapeSearch(metric, options, distance);
  const { k, maxDistance, filter } = options;
  return new NearestSearch(metric, { k, maxDistance, filter });
}

export function boxQueries<Item>(
  dimensions: number,
  metric: DistanceMetric | undefined,
): BoxQueries<Item, RBlock<Item>> {
  const shape = { dimensions, maxAt: dimensions };
  const space = withMetric(boxSpace(dimensions), shape, metric);
  const walks = { region: searchRegion<Item>, nearest: searchNearest<Item>, stopsEarly: true };
  return {
    ...spatialQueries(space, shape, walks),
    nearest: nearestQuery(walks, (point: Point, options?: NearestShapeOptions<Item>) =>
      startSearch(space.metric(point), checkQueryOptions(options, NEAREST_OPTIONS)),
    ),
    inside: listingQuery(
      walks,
      2,
      (min: Point, max: Point): Region =>
        new Enclosure(dimensions, readQueryBox(min, max, dimensions)),
    ),
    raycast: defineSearch({
      start(origin: Point, direction: Point, options?: RaycastOptions<Item>) {
        const ray = new MaskingRay(origin, direction, dimensions);
        const search = startSearch(ray, checkQueryOptions(options, RAYCAST_OPTIONS));
        // A distance of Infinity is a miss.
        search.bound = Math.min(search.bound, Number.MAX_VALUE);
        return search;
      },
      visit: walks.nearest,
      finish: (search) => search.finish().at(0),
      combine: (a, b) => (!a || (b && b.distance < a.distance) ? b : a),
    }),
  };
}
