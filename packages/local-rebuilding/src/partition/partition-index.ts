import type { Key } from '@dyn/core';
import { euclideanSpace, pointQueries, type AllPointQueries, type Point } from '@dyn/geometry';
import type { Planter, Tally, Tree } from '../map/tree';
import { TreeIndex } from '../map/tree-index';
import { cellsOf, type Cell } from './cells';
import { searchNearest } from './nearest';
import type { Bounds, Nodes } from './nodes';
import { searchRegion } from './region';

/** A tree that divides space. */
export interface PartitionTree<Item> extends Tree<Item> {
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
  constructor(point: (item: Item) => Point, newTree: (tally: Tally) => PartitionTree<Item>) {
    const plant: Planter<Item, PointAnswers<Item>> = (tally) => {
      const tree = newTree(tally);
      return [tree, answersOver(tree.pool)];
    };
    super({ point }, plant, ['nearestFirst']);
  }

  /** A snapshot of every cell that has a point, each followed by those under it. It takes O(n). */
  cells(): Cell[] {
    const { pool, bounds } = this.tree as PartitionTree<Item>;
    return cellsOf(pool, bounds);
  }
}
