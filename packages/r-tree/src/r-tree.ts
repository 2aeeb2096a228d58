import {
  checkOptions,
  definePacked,
  type PackedRecord,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import { accessorRule, copyItemBox, pointQueries, type PointQueries } from '@dyn/geometry';
import { buildCost, buildRBlock, scanRBlock } from './build';
import { searchNearest } from './nearest';
import { searchRegion } from './region';
import { boxSpace } from './space';
import type { RBlock } from './tree';

export interface RTreeOptions<Item> {
  /** An item's `[minX, minY, maxX, maxY]`. Sides may be infinite. The numbers are copied. */
  box: (item: Item) => ArrayLike<number>;
}

export type RTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  RBlock<Item>,
  PointQueries<Item, RBlock<Item>>
>;

/** A packed R-tree, ready for `dynamize`. Its queries find the boxes that touch a range or ball. */
export function rTree<Item>(options: RTreeOptions<Item>): RTree<Item> {
  checkOptions('rTree', options, { box: accessorRule('[minX, minY, maxX, maxY]') });
  const { box } = options;
  return definePacked({
    width: 4,
    pack: (item: Item, numbers: Float64Array) => copyItemBox(box(item), 2, numbers),
    buildSteps: (rows: Rows<Item>) => buildRBlock(rows),
    buildCost,
    scan: (rows: Rows<Item>) => scanRBlock(rows),
    deleteAsDummy: (tree: RBlock<Item>, row: number) => tree.deleteRow(row),
    queries: pointQueries(boxSpace, { region: searchRegion<Item>, nearest: searchNearest<Item> }),
  });
}
