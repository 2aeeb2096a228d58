import { checkOptions, definePacked, type PackedRecord, type StaticStructure } from '@dyn/core';
import {
  accessorRule,
  checkDistance,
  GEO_BOX_TAG,
  pointQueries,
  type AllPointQueries,
  type Space,
} from '@dyn/geometry/internal';
import { rConstruction, searchNearest, searchRegion, type RBlock } from '@dyn/r-tree/internal';
import { BoxesInCap, DistanceToBoxes } from './box-distance';
import { BoxesInRange, packBox, readRange } from './geo-box';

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
  AllPointQueries<Item, RBlock<Item>>
>;

const sphereOfBoxes: Space = {
  box: (min, max) => new BoxesInRange(...readRange(min, max)),
  ball: (center, radius) =>
    new BoxesInCap(new DistanceToBoxes('center', center), checkDistance('radius', radius)),
  metric: (point) => new DistanceToBoxes('point', point),
};

/**
 * A static tree of boxes on the globe, ready for `dynamize`. Its queries find the boxes that touch
 * a range or a disc, and its distances are in metres.
 */
export function geoBoxTree<Item>(options: GeoBoxTreeOptions<Item>): GeoBoxTree<Item> {
  checkOptions('geoBoxTree', options, { box: accessorRule('[west, south, east, north]') });
  const { box } = options;
  return definePacked({
    ...rConstruction<Item>('geoBoxTree', 2),
    pack: (item: Item, row: Float64Array) => packBox(box(item), row),
    recordTag: GEO_BOX_TAG,
    pairs: { kind: 'geoBox' },
    queries: pointQueries(sphereOfBoxes, {
      region: searchRegion<Item>,
      nearest: searchNearest<Item>,
      stopsEarly: true,
    }),
  });
}
