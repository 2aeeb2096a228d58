import {
  checkOptions,
  definePacked,
  optional,
  type PackedRecord,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  boxRows,
  copyItemBox,
  dimensionsRule,
  metricRule,
  splitRule,
  type BoxTreePairs,
  type DistanceMetric,
  type Split,
} from '@dyn/geometry/internal';
import { rConstruction } from './construction';
import { boxQueries, type BoxQueries } from './queries';
import type { RBlock } from './tree';
import { rTreeOf } from './tree-of';

export interface RTreeOptions<Item> {
  /** Default: 2. */
  dimensions?: number;
  /**
   * An item's minima and then its maxima: `[minX, minY, maxX, maxY]` in the plane. Sides may be
   * infinite. The numbers are copied.
   */
  box: (item: Item) => ArrayLike<number>;
  /** The distance of `within`, `nearest` and `nearestFirst`. Default: the straight line. */
  metric?: DistanceMetric;
  /**
   * Which axis a node is cut along. `'widest'` suits a long, thin world whose axes share a unit, and
   * gives up the bound on ranges. Default: `'alternate'`, each axis in turn.
   */
  split?: Split;
}

export type RTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  RBlock<Item>,
  BoxQueries<Item, RBlock<Item>>
>;

/** A packed R-tree, ready for `dynamize`. Its queries find the boxes that touch a range or ball. */
export function rTree<Item>(options: RTreeOptions<Item>): RTree<Item> {
  checkOptions('rTree', options, {
    dimensions: optional(dimensionsRule()),
    box: accessorRule('its minima and then its maxima, such as [minX, minY, maxX, maxY]'),
    metric: metricRule(options?.dimensions ?? 2),
    split: splitRule(),
  });
  const { dimensions = 2, box, metric, split } = options;
  return definePacked({
    ...rConstruction<Item>('rTree', dimensions, split),
    pack: (item: Item, numbers: Float64Array) => copyItemBox(box(item), dimensions, numbers),
    ...boxRows(dimensions),
    pairs: { space: { dimensions, metric, rows: 'boxes' }, treeOf: rTreeOf } satisfies BoxTreePairs<
      RBlock<Item>
    >,
    queries: boxQueries<Item>(dimensions, metric),
  });
}
