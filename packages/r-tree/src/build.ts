import type { Rows, Steps } from '@dyn/core';
import { orderCost, orderRows, UNITS_PER_STEP } from './order';
import { FAN_OUT, RBlock } from './tree';

/** The most rows in an average leaf. */
const LEAF_SIZE = 32;

function leavesFor(n: number): number {
  return n <= LEAF_SIZE ? 1 : 1 << (32 - Math.clz32(Math.ceil(n / LEAF_SIZE) - 1));
}

/** An upper bound on the units that `buildRBlock` yields. */
export function buildCost(n: number): number {
  const leaves = leavesFor(n);
  return orderCost(n, leaves) + n + 2 * leaves;
}

/** Deals the rows out to the leaves, and then bounds the nodes from the leaves up. */
export function* buildRBlock<Item>(rows: Rows<Item>, dimensions: number): Steps<RBlock<Item>> {
  const tree = new RBlock(rows, leavesFor(rows.length), dimensions);
  if (tree.leaves > 1) yield* orderRows(tree);
  for (let node = tree.live.length - 1; node >= 0;) {
    let units = 0;
    for (; node >= 0 && units < UNITS_PER_STEP; node--) {
      units += node < tree.firstLeaf ? boundParent(tree, node) : boundLeaf(tree, node);
    }
    yield units;
  }
  return tree;
}

/** One leaf over the rows as they lie, with a box that every search enters. */
export function scanRBlock<Item>(rows: Rows<Item>, dimensions: number): RBlock<Item> {
  const tree = new RBlock(rows, 1, dimensions);
  tree.nodeBoxes.fill(-Infinity, 0, dimensions).fill(Infinity, dimensions);
  tree.live[0] = rows.length;
  return tree;
}

function boundLeaf(tree: RBlock<unknown>, leaf: number): number {
  const start = tree.startOf(leaf);
  const end = tree.endOf(leaf);
  cover(tree, leaf, tree.rowBoxes, start, end);
  tree.live[leaf] = end - start;
  return end - start;
}

function boundParent(tree: RBlock<unknown>, node: number): number {
  const { nodeBoxes, live } = tree;
  const first = tree.firstChildOf(node);
  cover(tree, node, nodeBoxes, first, first + FAN_OUT);
  for (let child = first; child < first + FAN_OUT; child++) live[node] += live[child];
  return FAN_OUT;
}

/** Gives a node the smallest box that covers those from `from` to `to`. */
function cover(tree: RBlock<unknown>, node: number, boxes: Float64Array, from: number, to: number) {
  const { nodeBoxes, dimensions, width } = tree;
  for (let axis = 0; axis < dimensions; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let at = width * from + axis; at < width * to; at += width) {
      if (boxes[at] < min) min = boxes[at];
      if (boxes[at + dimensions] > max) max = boxes[at + dimensions];
    }
    nodeBoxes[width * node + axis] = min;
    nodeBoxes[width * node + dimensions + axis] = max;
  }
}
