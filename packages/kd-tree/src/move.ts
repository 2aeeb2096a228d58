import { leafOfRow, staysInCell } from '@dyn/geometry/internal';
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
  const { numbers, boxes, dimensions, width, firstLeaf } = tree;
  let node = firstLeaf + leafOfRow(tree.leafStarts, firstLeaf, row);
  let leavesBox = 0;
  for (let axis = 0, min = 2 * node * dimensions; axis < dimensions; axis++, min++) {
    leavesBox |= +(point[axis] < boxes[min]) | +(point[axis] > boxes[min + dimensions]);
  }

  // Most moves stay within the leaf's box, and so within its cell.
  if (leavesBox) {
    if (!staysInCell(tree, node - firstLeaf, numbers, row * width, point)) return false;
    // Boxes are fitted afresh and not just widened, so that they leave no trail behind their points.
    for (let i = 0; i < width; i++) numbers[row * width + i] = point[i];
    while (node > 0 && fitNode(tree, node)) node >>= 1;
  }
  tree.itemsByRow?.set(row, item);
  return true;
}
