import { checkOptions, definePacked, type PackedRecord, type StaticStructure } from '@dyn/core';
import {
  accessorRule,
  checkDistance,
  PLACE_TAG,
  pointQueries,
  type AllPointQueries,
  type Point,
  type Space,
} from '@dyn/geometry/internal';
import { kdConstruction, searchKdNearest, searchKdRegion, type KdBlock } from '@dyn/kd-tree';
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
  AllPointQueries<Item, KdBlock<Item>>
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
  return definePacked({
    ...kdConstruction<Item>('geoTree', DIMENSIONS, WIDTH),
    pack: (item: Item, row: Float64Array) => packPlace(point(item), row),
    recordTag: PLACE_TAG,
    pairs: { kind: 'geo' },
    queries: pointQueries(sphere, {
      region: searchKdRegion<Item>,
      nearest: searchKdNearest<Item>,
      stopsEarly: true,
    }),
  });
}

/** The metres between two `[longitude, latitude]` points: the very number that `nearest` reports. */
export function geoDistance(from: Point, to: Point): number {
  const metric = new GreatCircle(queryVector('from', from));
  return metric.distanceOf(metric.toPoint(new Float64Array(queryVector('to', to)), 0));
}
