import { inSteps, PagedArray, type Rows, type Steps } from '@dyn/core';
import { depthFor, halveRows, HALVING_COST, openBox, type Split } from '@dyn/geometry/internal';
import { completeTree } from './boxes';
import { KdBlock } from './tree';

/** From this size on, fetching items by id misses the cache more than copying them costs. */
const OWN_ITEMS_FROM = 300_000;
/** Each item that is copied misses the cache. */
const ITEM_COPY_COST = 8;

/** An upper bound on the units that `buildKdBlock` yields. */
export function kdBuildCost(n: number): number {
  return n * (depthFor(n) * HALVING_COST + 2 + (n < OWN_ITEMS_FROM ? 1 : ITEM_COPY_COST));
}

/** Splits near the median, and then bounds the nodes from the leaves up. */
export function* buildKdBlock<Item>(
  rows: Rows<Item>,
  dimensions: number,
  width = dimensions,
  split?: Split,
): Steps<KdBlock<Item>> {
  const tree = new KdBlock(rows, dimensions, width, depthFor(rows.length), split === 'widest');
  yield* halveRows(rows, tree);
  yield* completeTree(tree);
  if (rows.length >= OWN_ITEMS_FROM) {
    const itemsByRow = new PagedArray<Item | undefined>();
    const copy = (from: number, to: number) => {
      for (let row = from; row < to; row++) itemsByRow.set(row, tree.at(row));
    };
    for (const copied of inSteps(rows.length, copy, 128)) yield ITEM_COPY_COST * copied;
    tree.itemsByRow = itemsByRow;
  }
  return tree;
}

/** One leaf over the rows as they lie, with a box that every search enters. */
export function scanKdBlock<Item>(
  rows: Rows<Item>,
  dimensions: number,
  width = dimensions,
): KdBlock<Item> {
  const tree = new KdBlock({ ...rows, arrays: undefined }, dimensions, width, 0);
  openBox(tree.boxes, 2 * dimensions, dimensions);
  tree.live[1] = rows.length;
  return tree;
}
