import type { Key } from '@dyn/core';
import { euclideanSpace, pointQueries, type AllPointQueries, type Point } from '@dyn/geometry';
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

/** The point queries, as a wrapped index offers them. */
export type PointAnswers<Item> = {
  [Name in keyof AllPointQueries<Item, never>]: AllPointQueries<Item, never>[Name]['empty'];
};

function answersOver<Item>(nodes: Nodes<Item>): PointAnswers<Item> {
  const { range, count, some, within, countWithin, nearest, nearestFirst } = pointQueries(
    euclideanSpace(nodes.dimensions),
    { region: searchRegion<Item>, nearest: searchNearest<Item>, stopsEarly: true },
  );
  return {
    range: (min, max, options) => range.query(nodes, min, max, options),
    count: (min, max, options) => count.query(nodes, min, max, options),
    some: (min, max, options) => some.query(nodes, min, max, options),
    within: (center, radius, options) => within.query(nodes, center, radius, options),
    countWithin: (center, radius, options) => countWithin.query(nodes, center, radius, options),
    nearest: (point, options) => nearest.query(nodes, point, options),
    nearestFirst: (point, options) => nearestFirst.query(nodes, point, options),
  };
}

/** An index with the point queries, whose division of space can be read. */
export class PartitionIndex<Item, K extends Key = Key> extends TreeIndex<
  Item,
  PointAnswers<Item>,
  K
> {
  constructor(
    private readonly partition: PartitionTree<Item>,
    point: (item: Item) => Point,
  ) {
    super(partition.pool.entries, partition, { point }, answersOver(partition.pool), [
      'nearestFirst',
    ]);
  }

  /** A snapshot of every cell that has a point, each followed by those under it. It takes O(n). */
  cells(): Cell[] {
    return cellsOf(this.partition.pool, this.partition.bounds);
  }
}
