import type { Rows, Steps } from '@dyn/core';
import { orderCost, orderRows, UNITS_PER_STEP } from './order';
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
  return orderCost(n, leaves) + n + 2 * leaves;
}

/** Deals the rows out to the leaves, and then completes the nodes from the leaves up. */
export function* buildRBlock<Item>(rows: Rows<Item>, shape: Shape): Steps<RBlock<Item>> {
  const tree = new RBlock(rows, leavesFor(rows.length), shape);
  if (tree.leaves > 1) yield* orderRows(tree);
  yield* completeNodes(tree);
  return tree;
}

/** Requires `leafStarts`. */
export function* completeNodes(tree: RBlock<unknown>): Steps<void> {
  for (let node = tree.firstLeaf + tree.leaves - 1; node >= 0;) {
    let units = 0;
    while (node >= 0 && units < UNITS_PER_STEP) units += tree.complete(node--);
    yield units;
  }
}
