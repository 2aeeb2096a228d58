import { inSteps, PagedArray, type Rows, type Steps } from '@dyn/core';
import { SELECTION_COST, Selector, startHalving } from '@dyn/geometry';
import { boundLeaf, boundParent } from './boxes';
import { KdBlock } from './tree';

/** The most rows in an average leaf. */
const LEAF_SIZE = 32;
/** From this size on, fetching items by id misses the cache more than copying them costs. */
const OWN_ITEMS_FROM = 300_000;
/** Each item that is copied misses the cache. */
const ITEM_COPY_COST = 8;
const UNITS_PER_STEP = 2048;

export function depthFor(n: number): number {
  return n <= LEAF_SIZE ? 0 : 32 - Math.clz32(Math.ceil(n / LEAF_SIZE) - 1);
}

/** An upper bound on the units that `buildKdBlock` yields. */
export function kdBuildCost(n: number): number {
  return n * (depthFor(n) * (1 + SELECTION_COST) + 2 + (n < OWN_ITEMS_FROM ? 1 : ITEM_COPY_COST));
}

/** Splits near the median, by each axis in turn, and then bounds the nodes from the leaves up. */
export function* buildKdBlock<Item>(
  rows: Rows<Item>,
  dimensions: number,
  width = dimensions,
): Steps<KdBlock<Item>> {
  const tree = new KdBlock(rows, dimensions, width, depthFor(rows.length));
  const builder = new TreeBuilder(tree);
  while (!builder.done) yield builder.advance();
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
  for (let axis = 0; axis < dimensions; axis++) {
    tree.boxes[2 * dimensions + axis] = -Number.MAX_VALUE;
    tree.boxes[3 * dimensions + axis] = Number.MAX_VALUE;
  }
  tree.live[1] = rows.length;
  return tree;
}

/** A depth-first walk that can pause, even inside one node's selection. */
class TreeBuilder {
  done = false;
  private node = 1;
  private readonly selector: Selector;

  constructor(private readonly tree: KdBlock<unknown>) {
    this.selector = new Selector(tree.numbers, tree.ids, tree.width);
  }

  advance(): number {
    const { tree, selector } = this;
    let units = 0;
    while (units < UNITS_PER_STEP && !this.done) {
      if (this.node >= tree.firstLeaf) {
        units += this.finishLeaf();
        continue;
      }
      units += selector.done ? this.startSplit() : selector.advance();
      if (!selector.done) continue;
      tree.splits[this.node] = selector.pivot;
      const right = 2 * this.node + 1;
      tree.leafStarts[(right << tree.heightOf(right)) - tree.firstLeaf] = selector.boundary;
      this.node *= 2;
    }
    return units;
  }

  private startSplit(): number {
    const { tree, node, selector } = this;
    const axis = (31 - Math.clz32(node)) % tree.dimensions;
    return startHalving(
      selector,
      tree.numbers,
      tree.width,
      axis,
      tree.startOf(node),
      tree.endOf(node),
    );
  }

  /** Bounds a leaf and each ancestor that it completes, and moves on. */
  private finishLeaf(): number {
    const { tree } = this;
    let { node } = this;
    const size = (tree.live[node] = tree.endOf(node) - tree.startOf(node));
    boundLeaf(tree, node);
    while (node > 1 && node % 2 === 1) {
      node >>= 1;
      boundParent(tree, node);
    }
    this.done = node === 1;
    this.node = node + 1;
    return size + 1;
  }
}
