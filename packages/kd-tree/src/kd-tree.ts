import { checkOptions, definePacked, type PackedRecord, type StaticStructure } from '@dyn/core';
import {
  accessorRule,
  Bins,
  binsQuery,
  Box,
  copyItemPoint,
  dimensionsRule,
  euclideanSpace,
  metricRule,
  splitRule,
  pointRows,
  readQueryBox,
  spatialQueries,
  withMetric,
  type BinsQueries,
  type BoxTreePairs,
  type DistanceMetric,
  type Point,
  type SpatialQueries,
  type Split,
} from '@dyn/geometry/internal';
import { searchKdCells } from './cells';
import { kdConstruction } from './construction';
import { searchKdNearest } from './nearest';
import { searchKdRegion } from './region';
import type { KdBlock } from './tree';

export interface KdTreeOptions<Item> {
  dimensions: number;
  /** An item's coordinates, which must be finite. They are copied, so the array may be reused. */
  point: (item: Item) => Point;
  /** The distance of `within`, `nearest` and `nearestFirst`. Default: the straight line. */
  metric?: DistanceMetric;
  /**
   * Which axis a node is cut along. `'widest'` suits a long, thin world whose axes share a unit, and
   * gives up the bound on ranges. Default: `'alternate'`, each axis in turn.
   */
  split?: Split;
}

export type KdTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  KdBlock<Item>,
  SpatialQueries<Item, KdBlock<Item>> & BinsQueries<Item, KdBlock<Item>>
>;

/** A static k-d tree, ready for `dynamize`. */
export function kdTree<Item>(options: KdTreeOptions<Item>): KdTree<Item> {
  checkOptions('kdTree', options, {
    dimensions: dimensionsRule(),
    point: accessorRule('its coordinates'),
    metric: metricRule(options?.dimensions),
    split: splitRule(),
  });
  const { dimensions, point, metric, split } = options;
  const rowShape = { dimensions, maxAt: 0 };
  const space = withMetric(euclideanSpace(dimensions), rowShape, metric);
  return definePacked({
    ...kdConstruction<Item>('kdTree', dimensions, dimensions, split),
    pack: (item: Item, numbers: Float64Array) => copyItemPoint(point(item), dimensions, numbers),
    ...pointRows(dimensions),
    pairs: {
      space: { dimensions, metric, rows: 'points' },
      treeOf: (tree) => tree,
    } satisfies BoxTreePairs<KdBlock<Item>>,
    queries: {
      ...spatialQueries(space, rowShape, {
        region: searchKdRegion<Item>,
        nearest: searchKdNearest<Item>,
        stopsEarly: true,
      }),
      bins: binsQuery(searchKdCells<Item>, (min, max, counts, options) => {
        const ends = readQueryBox(min, max, dimensions);
        return new Bins<Item>(new Box(dimensions, ends), ends, counts, options);
      }),
    },
  });
}
