import { checkOptions, definePacked, type PackedRecord, type StaticStructure } from '@dyn/core';
import {
  accessorRule,
  checkDistance,
  isBox,
  pointQueries,
  type AllPointQueries,
  type BoxTreePairs,
  type CurvedSpace,
  type Space,
} from '@dyn/geometry/internal';
import {
  rConstruction,
  rTreeOf,
  searchNearest,
  searchRegion,
  shapeQueries,
  type RBlock,
  type ShapeQueries,
} from '@dyn/r-tree/internal';
import { BoxesInCap, DistanceToBoxes } from './box-distance';
import { BoxPairsOnGlobe } from './box-pairs';
import { boxesAround } from './boxes-around';
import { BoxesInRange, EAST, NORTH, packBox, readRange, SOUTH } from './geo-box';

export interface GeoBoxTreeOptions<Item> {
  /**
   * An item's `[west, south, east, north]`, in degrees. A `west` above `east` crosses the
   * antimeridian. The numbers are copied, so the array may be reused.
   */
  box: (item: Item) => ArrayLike<number>;
}

export type GeoBoxTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  RBlock<Item>,
  Omit<AllPointQueries<Item, RBlock<Item>>, 'nearest' | 'nearestFirst'> &
    ShapeQueries<Item, RBlock<Item>>
>;

const sphereOfBoxes: Space = {
  box: (min, max) => new BoxesInRange(...readRange(min, max)),
  ball: (center, radius) =>
    new BoxesInCap(new DistanceToBoxes('center', center), checkDistance('radius', radius)),
  metric: (point) => new DistanceToBoxes('point', point),
};

const globe: CurvedSpace = {
  name: 'the globe',
  dimensions: 2,
  rows: 'boxes',
  ball: boxesAround,
  boxesWithin: (metres) => new BoxPairsOnGlobe(metres),
};

const isGeoBox = (rows: Float64Array, at: number): boolean =>
  isBox(rows, at, 2) &&
  Math.abs(rows[at]) <= 180 &&
  rows[at + EAST] <= rows[at] + 360 &&
  rows[at + SOUTH] >= -90 &&
  rows[at + NORTH] <= 90;

/**
 * A static tree of boxes on the globe, ready for `dynamize`. Its queries find the boxes that touch
 * a range or a disc, and its distances are in metres.
 */
export function geoBoxTree<Item>(options: GeoBoxTreeOptions<Item>): GeoBoxTree<Item> {
  checkOptions('geoBoxTree', options, { box: accessorRule('[west, south, east, north]') });
  const { box } = options;
  const plain = pointQueries(sphereOfBoxes, {
    region: searchRegion<Item>,
    nearest: searchNearest<Item>,
    stopsEarly: true,
  });
  return definePacked({
    ...rConstruction<Item>('geoBoxTree', 2),
    pack: (item: Item, row: Float64Array) => packBox(box(item), row),
    recordTag: 'geo box',
    recordRules: { isRow: isGeoBox },
    pairs: { space: globe, treeOf: rTreeOf } satisfies BoxTreePairs<RBlock<Item>>,
    queries: { ...plain, ...shapeQueries(sphereOfBoxes, plain) },
  });
}
