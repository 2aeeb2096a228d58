import type { Rows, Steps } from '@dyn/core';
import { completeNodes, halveRows, HALVING_COST } from '@dyn/geometry/internal';
import { RBlock, type Shape } from './tree';

/** The most rows in an average leaf. */
const LEAF_SIZE = 32;
/** Up to this many leaves, they are half that size: queries gain, and little memory is at stake. */
const MOST_SMALL_LEAVES = 1024;

export function leavesFor(n: number): number {
  if (n <= LEAF_SIZE / 2) return 1;
  const leaves = 1 << (32 - Math.clz32(Math.ceil((2 * n) / LEAF_SIZE) - 1));
  return leaves <= MOST_SMALL_LEAVES ? leaves : leaves >> 1;
}

/** An upper bound on the units that `buildRBlock` yields. */
export function buildCost(n: number): number {
  const leaves = leavesFor(n);
  return n * Math.log2(leaves) * HALVING_COST + n + 2 * leaves;
}

/** Deals the rows out to the leaves, and then completes the nodes from the leaves up. */
export function* buildRBlock<Item>(rows: Rows<Item>, shape: Shape): Steps<RBlock<Item>> {
  const tree = new RBlock(rows, leavesFor(rows.length), shape);
  const { width, leafStarts, leaves, columns, splits } = tree;
  yield* halveRows(
    rows,
    width,
    leafStarts,
    leaves,
    (span) => columns[30 - Math.clz32(span)],
    (leaf, span, split) => (splits[leaf + (span >> 1)] = split),
  );
  yield* completeTree(tree);
  return tree;
}

/** Sets every node's count and box. Requires `leafStarts`. */
export function completeTree(tree: RBlock<unknown>): Steps<void> {
  return completeNodes(0, tree.firstLeaf + tree.leaves - 1, (node) => tree.complete(node));
}
