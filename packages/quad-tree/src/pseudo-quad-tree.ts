import {
  checkOptions,
  definePacked,
  rule,
  type PackedRecord,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  copyItemPoint,
  dimensionsRule,
  euclideanSpace,
  metricRule,
  pointRows,
  spatialQueries,
  withMetric,
  type BoxTreePairs,
  type DistanceMetric,
  type Point,
  type SpatialQueries,
} from '@dyn/geometry/internal';
import { buildQuadBlock, depthBound, quadBuildCost, scanQuadBlock } from './build';
import { quadLayout } from './layout';
import { searchQuadNearest } from './nearest';
import { searchQuadRegion } from './region';
import type { QuadBlock } from './tree';
import { quadTreeOf } from './tree-of';

const MOST_DIMENSIONS = 8;
/** A leaf is bounded in one step, so it must stay small. */
const LARGEST_LEAF = 1024;

export interface PseudoQuadTreeOptions<Item> {
  /** From 1 to 8. */
  dimensions: number;
  /** An item's coordinates, which must be finite. They are copied, so the array may be reused. */
  point: (item: Item) => Point;
  /** The distance of `within`, `nearest` and `nearestFirst`. Default: the straight line. */
  metric?: DistanceMetric;
  /** The most points in a leaf. Default: 32, and four for each quadrant above 3-D. */
  leafSize?: number;
}

export type PseudoQuadTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  QuadBlock<Item>,
  SpatialQueries<Item, QuadBlock<Item>>
>;

/** A static pseudo quad-tree, ready for `dynamize`. */
export function pseudoQuadTree<Item>(options: PseudoQuadTreeOptions<Item>): PseudoQuadTree<Item> {
  const [fewDimensions, expected] = dimensionsRule(MOST_DIMENSIONS);
  checkOptions('pseudoQuadTree', options, {
    dimensions: [fewDimensions, `${expected} (a node has 2^d children; for more, use kdTree)`],
    point: accessorRule('its coordinates'),
    metric: metricRule(options?.dimensions),
    leafSize: leafSizeRule(options?.dimensions),
  });
  const { dimensions, point, metric, leafSize = Math.max(32, 4 * 2 ** dimensions) } = options;
  const shape = { dimensions, leafSize };
  const rowShape = { dimensions, maxAt: 0 };
  const space = withMetric(euclideanSpace(dimensions), rowShape, metric);
  return definePacked({
    width: dimensions,
    pack: (item: Item, numbers: Float64Array) => copyItemPoint(point(item), dimensions, numbers),
    ...pointRows(dimensions),
    pairs: {
      space: { dimensions, metric, rows: 'points' },
      treeOf: quadTreeOf,
    } satisfies BoxTreePairs<QuadBlock<Item>>,
    buildSteps: (rows: Rows<Item>) => buildQuadBlock(rows, shape),
    buildCost: (n: number) => quadBuildCost(n, shape),
    scan: (rows: Rows<Item>) => scanQuadBlock(rows, dimensions),
    deleteAsDummy: (tree: QuadBlock<Item>, row: number) => tree.deleteRow(row),
    deleteCost: (n: number) => (depthBound(n, shape) + 1) * (dimensions + 1),
    moveInPlace: (tree: QuadBlock<Item>, row: number, to: Float64Array) => tree.makeRoom(row, to),
    reusesArrays: true,
    keepsRowsWhole: true,
    layout: quadLayout<Item>(shape),
    queries: spatialQueries(space, rowShape, {
      region: searchQuadRegion<Item>,
      nearest: searchQuadNearest<Item>,
      stopsEarly: true,
    }),
  });
}

/** Leaves far smaller than the number of quadrants would fill memory with empty ones. */
function leafSizeRule(dimensions: unknown) {
  const least = typeof dimensions === 'number' ? Math.ceil(2 ** dimensions / 4) : 1;
  return rule(
    `an integer from ${least} to ${LARGEST_LEAF}`,
    (size) =>
      size === undefined ||
      (Number.isInteger(size) && Number(size) >= least && Number(size) <= LARGEST_LEAF),
  );
}
