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
export function* buildRBlock<Item>(rows: Rows<Item>): Steps<RBlock<Item>> {
  const tree = new RBlock(rows, leavesFor(rows.length));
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
export function scanRBlock<Item>(rows: Rows<Item>): RBlock<Item> {
  const tree = new RBlock(rows, 1);
  tree.nodeBoxes.fill(-Infinity, 0, 2).fill(Infinity, 2);
  tree.live[0] = rows.length;
  return tree;
}

function boundLeaf(tree: RBlock<unknown>, leaf: number): number {
  const start = tree.startOf(leaf);
  const end = tree.endOf(leaf);
  cover(tree.rowBoxes, start, end, tree.nodeBoxes, leaf);
  tree.live[leaf] = end - start;
  return end - start;
}

function boundParent(tree: RBlock<unknown>, node: number): number {
  const { nodeBoxes, live } = tree;
  const first = tree.firstChildOf(node);
  cover(nodeBoxes, first, first + FAN_OUT, nodeBoxes, node);
  for (let child = first; child < first + FAN_OUT; child++) live[node] += live[child];
  return FAN_OUT;
}

/** Writes the smallest box that covers those from `from` to `to`. */
function cover(boxes: Float64Array, from: number, to: number, into: Float64Array, at: number) {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let offset = 4 * from; offset < 4 * to; offset += 4) {
    if (boxes[offset] < minX) minX = boxes[offset];
    if (boxes[offset + 1] < minY) minY = boxes[offset + 1];
    if (boxes[offset + 2] > maxX) maxX = boxes[offset + 2];
    if (boxes[offset + 3] > maxY) maxY = boxes[offset + 3];
  }
  into[4 * at] = minX;
  into[4 * at + 1] = minY;
  into[4 * at + 2] = maxX;
  into[4 * at + 3] = maxY;
}
