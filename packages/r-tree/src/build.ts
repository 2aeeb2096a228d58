import type { Rows, Steps } from '@dyn/core';
import { completeNodes, depthFor, halveRows, HALVING_COST } from '@dyn/geometry/internal';
import { RBlock, type Shape } from './tree';

/** Up to this many rows, leaves are half the usual size: queries gain, and the build is cheap anyway. */
const MOST_WITH_SMALL_LEAVES = 2048;

const depthOf = (n: number): number => depthFor(n <= MOST_WITH_SMALL_LEAVES ? 2 * n : n);

/** An upper bound on the units that `buildRBlock` yields. */
export function buildCost(n: number): number {
  return n * depthOf(n) * HALVING_COST + n + (2 << depthOf(n));
}

/** Deals the rows out to the leaves, and then completes the nodes from the leaves up. */
export function* buildRBlock<Item>(rows: Rows<Item>, shape: Shape): Steps<RBlock<Item>> {
  const tree = new RBlock(rows, 1 << depthOf(rows.length), shape);
  yield* halveRows(rows, tree);
  yield* completeTree(tree);
  return tree;
}

/** Sets every node's count and box. Requires `leafStarts`. */
export function completeTree(tree: RBlock<unknown>): Steps<void> {
  return completeNodes(0, tree.firstLeaf + tree.leaves - 1, (node) => tree.complete(node));
}
