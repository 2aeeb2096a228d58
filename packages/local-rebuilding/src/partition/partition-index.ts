import { euclideanSpace, pointQueries, type Point, type PointQueries } from '@dyn/geometry';
import type { Tree } from '../map/tree';
import { TreeIndex } from '../map/tree-index';
import { cellsOf, type Cell } from './cells';
import { searchNearest } from './nearest';
import type { Bounds, Nodes } from './nodes';
import { searchRegion } from './region';

/** A tree that divides space. */
export interface PartitionTree<Item> extends Tree {
  readonly pool: Nodes<Item>;
  /** The root's cell. */
  readonly bounds: Bounds;
}

/** `range`, `count`, `some`, `within` and `nearest`, as a wrapped index offers them. */
export type PointAnswers<Item> = {
  [Name in keyof PointQueries<Item, never>]: PointQueries<Item, never>[Name]['empty'];
};

function answersOver<Item>(nodes: Nodes<Item>): PointAnswers<Item> {
  const { range, count, some, within, nearest } = pointQueries(euclideanSpace(nodes.dimensions), {
    region: searchRegion<Item>,
    nearest: searchNearest<Item>,
  });
  return {
    range: (min, max) => range.query(nodes, min, max),
    count: (min, max) => count.query(nodes, min, max),
    some: (min, max) => some.query(nodes, min, max),
    within: (center, radius) => within.query(nodes, center, radius),
    nearest: (point, options) => nearest.query(nodes, point, options),
  };
}

/** An index with the five point queries, whose division of space can be read. */
export class PartitionIndex<Item> extends TreeIndex<Item, PointAnswers<Item>> {
  constructor(
    private readonly partition: PartitionTree<Item>,
    point: (item: Item) => Point,
  ) {
    super(partition.pool.entries, partition, { point }, answersOver(partition.pool));
  }

  /** A snapshot of every cell that has a point, each followed by those under it. It takes O(n). */
  cells(): Cell[] {
    return cellsOf(this.partition.pool, this.partition.bounds);
  }
}
