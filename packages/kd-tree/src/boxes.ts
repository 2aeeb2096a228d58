import type { Steps } from '@dyn/core';
import { completeNodes, fitBox } from '@dyn/geometry/internal';
import type { KdBlock } from './tree';

/** Fits a node's box to its live rows or to its children. Returns whether the box changed. */
export function fitNode(tree: KdBlock<unknown>, node: number): boolean {
  const { numbers, boxes, dimensions, width } = tree;
  const size = 2 * dimensions;
  const at = size * node;
  if (node < tree.firstLeaf) {
    return fitBox(boxes, at, dimensions, boxes, 2 * at, 2 * (at + size), size, dimensions);
  }
  const from = width * tree.startOf(node);
  return fitBox(boxes, at, dimensions, numbers, from, width * tree.endOf(node), width, 0);
}

/** Sets every node's count and box. Requires `leafStarts`. It yields under 2n units. */
export function completeTree(tree: KdBlock<unknown>): Steps<void> {
  return completeNodes(1, 2 * tree.firstLeaf - 1, (node) => {
    const size = (tree.live[node] = tree.endOf(node) - tree.startOf(node));
    fitNode(tree, node);
    return node < tree.firstLeaf ? 1 : size;
  });
}
