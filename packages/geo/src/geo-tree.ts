import {
  checkOptions,
  definePacked,
  type PackedRecord,
  type Query,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  checkDistance,
  listingQuery,
  PLACE_TAG,
  pointQueries,
  type AllPointQueries,
  type ListOptions,
  type Point,
  type Region,
  type Space,
} from '@dyn/geometry/internal';
import { kdConstruction, searchKdNearest, searchKdRegion, type KdBlock } from '@dyn/kd-tree';
import { PlacesInArea, type GeoArea } from './area/geo-area';
import { readRange } from './geo-box';
import { Cap, GreatCircle } from './great-circle';
import { DIMENSIONS, packPlace, queryVector, WIDTH } from './place';
import { Quadrangle } from './quadrangle';

export interface GeoTreeOptions<Item> {
  /**
   * An item's `[longitude, latitude]`, in degrees. An altitude after them is ignored. They are
   * copied, so the array may be reused.
   */
  point: (item: Item) => Point;
}

export type GeoTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  KdBlock<Item>,
  AllPointQueries<Item, KdBlock<Item>> & {
    /** The places that an area contains, in no promised order. */
    inArea: Query<KdBlock<Item>, [area: GeoArea, options?: ListOptions<Item>], Item[]>;
  }
>;

const sphere: Space = {
  box: (min, max) => new Quadrangle(...readRange(min, max)),
  ball: (center, radius) =>
    new Cap(new GreatCircle(queryVector('center', center)), checkDistance('radius', radius)),
  metric: (point) => new GreatCircle(queryVector('point', point)),
};

/** A static tree of places on the globe, ready for `dynamize`. Its distances are in metres. */
export function geoTree<Item>(options: GeoTreeOptions<Item>): GeoTree<Item> {
  checkOptions('geoTree', options, { point: accessorRule('[longitude, latitude]') });
  const { point } = options;
  const walks = { region: searchKdRegion<Item>, nearest: searchKdNearest<Item>, stopsEarly: true };
  return definePacked({
    ...kdConstruction<Item>('geoTree', DIMENSIONS, WIDTH),
    pack: (item: Item, row: Float64Array) => packPlace(point(item), row),
    pairs: { kind: 'geo' },
    recordTag: PLACE_TAG,
    queries: {
      ...pointQueries(sphere, walks),
      inArea: listingQuery(walks, 1, (area: GeoArea): Region => new PlacesInArea(area)),
    },
  });
}

/** The metres between two `[longitude, latitude]` points: the very number that `nearest` reports. */
export function geoDistance(from: Point, to: Point): number {
  const metric = new GreatCircle(queryVector('from', from));
  return metric.distanceOf(metric.toPoint(new Float64Array(queryVector('to', to)), 0));
}
