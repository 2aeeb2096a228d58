import {
  checkOptions,
  definePacked,
  type PackedRecord,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  copyItemPoint,
  dimensionsRule,
  euclideanSpace,
  pointQueries,
  type Point,
  type PointQueries,
} from '@dyn/geometry';
import { buildKdBlock, kdBuildCost, scanKdBlock } from './build';
import { searchKdNearest } from './nearest';
import { searchKdRegion } from './region';
import type { KdBlock } from './tree';

export interface KdTreeOptions<Item> {
  dimensions: number;
  /** An item's coordinates, which must be finite. They are copied, so the array may be reused. */
  point: (item: Item) => Point;
}

export type KdTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  KdBlock<Item>,
  PointQueries<Item, KdBlock<Item>>
>;

/** A static k-d tree with the five point queries, ready for `dynamize`. */
export function kdTree<Item>(options: KdTreeOptions<Item>): KdTree<Item> {
  checkOptions('kdTree', options, {
    dimensions: dimensionsRule(),
    point: accessorRule('its coordinates'),
  });
  const { dimensions, point } = options;
  return definePacked({
    width: dimensions,
    pack: (item: Item, numbers: Float64Array) => copyItemPoint(point(item), dimensions, numbers),
    buildSteps: (rows: Rows<Item>) => buildKdBlock(rows, dimensions),
    buildCost: kdBuildCost,
    scan: (rows: Rows<Item>) => scanKdBlock(rows, dimensions),
    deleteAsDummy: (tree: KdBlock<Item>, row: number) => tree.deleteRow(row),
    queries: pointQueries(euclideanSpace(dimensions), {
      region: searchKdRegion<Item>,
      nearest: searchKdNearest<Item>,
    }),
  });
}
