import { leafOfRow } from '@dyn/geometry/internal';
import { fitNode } from './boxes';
import type { KdBlock } from './tree';

/**
 * Moves a row, unless `point` is outside its leaf's cell. No split changes and no leaf grows, so
 * the bounds on queries hold after any number of moves.
 */
export function moveRow<Item>(
  tree: KdBlock<Item>,
  row: number,
  point: Float64Array,
  item: Item,
): boolean {
  const { numbers, splits, boxes, dimensions, width, firstLeaf, depth } = tree;
  let node = firstLeaf + leafOfRow(tree.leafStarts, firstLeaf, row);
  let leavesBox = 0;
  for (let axis = 0, min = 2 * node * dimensions; axis < dimensions; axis++, min++) {
    leavesBox |= +(point[axis] < boxes[min]) | +(point[axis] > boxes[min + dimensions]);
  }

  // Most moves stay within the leaf's box, and so within its cell.
  if (leavesBox) {
    for (let height = depth, axis = 0; height > 0; height--) {
      // The sign stands in for a branch on the side, which could not be predicted.
      const side = 2 * ((node >> (height - 1)) & 1) - 1;
      if ((splits[node >> height] - point[axis]) * side > 0) return false;
      if (++axis === dimensions) axis = 0;
    }
    // Boxes are fitted afresh and not just widened, so that they leave no trail behind their points.
    for (let i = 0; i < width; i++) numbers[row * width + i] = point[i];
    while (node > 0 && fitNode(tree, node)) node >>= 1;
  }
  tree.itemsByRow?.set(row, item);
  return true;
}
