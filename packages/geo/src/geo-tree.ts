import {
  checkOptions,
  definePacked,
  type PackedRecord,
  type Query,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  binsQuery,
  checkDistance,
  listingQuery,
  pointQueries,
  type AllPointQueries,
  type BinsQueries,
  type BoxTreePairs,
  type CurvedSpace,
  type ListOptions,
  type Point,
  type Region,
  type Space,
} from '@dyn/geometry/internal';
import {
  kdConstruction,
  searchKdCells,
  searchKdNearest,
  searchKdRegion,
  type KdBlock,
} from '@dyn/kd-tree';
import { PlacesInArea, type GeoArea } from './area/geo-area';
import { boundsQuery, type GeoBounds } from './bounds';
import { readRange } from './geo-box';
import { Cap, GreatCircle } from './great-circle';
import { DIMENSIONS, LATITUDE, LONGITUDE, packPlace, queryVector, WIDTH } from './place';
import { PlaceBins } from './place-bins';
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
  AllPointQueries<Item, KdBlock<Item>> &
    BinsQueries<Item, KdBlock<Item>> & {
      /** The places that an area contains, in no promised order. */
      inArea: Query<KdBlock<Item>, [area: GeoArea, options?: ListOptions<Item>], Item[]>;
      /** The narrowest range around all the places, or `undefined` if there are none. It reads each. */
      bounds: Query<KdBlock<Item>, [], GeoBounds | undefined>;
    }
>;

const sphere: Space = {
  box: (min, max) => new Quadrangle(...readRange(min, max)),
  ball: (center, radius) =>
    new Cap(new GreatCircle(queryVector('center', center)), checkDistance('radius', radius)),
  metric: (point) => new GreatCircle(queryVector('point', point)),
};

const globe: CurvedSpace = {
  name: 'the globe',
  dimensions: DIMENSIONS,
  rows: 'points',
  width: WIDTH,
  ball: sphere.ball,
  placeAt: (rows, at) => [rows[at + LONGITUDE], rows[at + LATITUDE]],
  squaredLimit(metres) {
    const measure = new GreatCircle([]).measureOf(metres);
    // Up to a quarter turn, places are measured by the squared chord between their unit vectors.
    return measure < 2 ? measure : undefined;
  },
};

const isPlace = (rows: Float64Array, at: number): boolean =>
  Math.abs(rows[at] ** 2 + rows[at + 1] ** 2 + rows[at + 2] ** 2 - 1) < 1e-9 &&
  Math.abs(rows[at + LONGITUDE]) <= 180 &&
  Math.abs(rows[at + LATITUDE]) <= 90;

/** A static tree of places on the globe, ready for `dynamize`. Its distances are in metres. */
export function geoTree<Item>(options: GeoTreeOptions<Item>): GeoTree<Item> {
  checkOptions('geoTree', options, { point: accessorRule('[longitude, latitude]') });
  const { point } = options;
  const walks = { region: searchKdRegion<Item>, nearest: searchKdNearest<Item>, stopsEarly: true };
  return definePacked({
    ...kdConstruction<Item>('geoTree', DIMENSIONS, WIDTH),
    pack: (item: Item, row: Float64Array) => packPlace(point(item), row),
    pairs: { space: globe, treeOf: (tree) => tree } satisfies BoxTreePairs<KdBlock<Item>>,
    recordTag: 'place',
    recordRules: { isRow: isPlace },
    queries: {
      ...pointQueries(sphere, walks),
      bins: binsQuery(searchKdCells<Item>, (...args) => new PlaceBins<Item>(...args)),
      inArea: listingQuery(walks, 1, (area: GeoArea): Region => new PlacesInArea(area)),
      bounds: boundsQuery<Item>(),
    },
  });
}

/** The metres between two `[longitude, latitude]` points: the very number that `nearest` reports. */
export function geoDistance(from: Point, to: Point): number {
  const metric = new GreatCircle(queryVector('from', from));
  return metric.distanceOf(metric.toPoint(new Float64Array(queryVector('to', to)), 0));
}
