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
  const { leafStarts, splits, boxes, dimensions, firstLeaf } = tree;
  let node = 1;
  for (let half = firstLeaf >> 1, axis = 0; half > 0; half >>= 1) {
    const isRight = +(leafStarts[(2 * node + 1) * half - firstLeaf] <= row);
    // The sign stands in for a branch on the side, which could not be predicted.
    if ((splits[node] - point[axis]) * (2 * isRight - 1) > 0) return false;
    node = 2 * node + isRight;
    if (++axis === dimensions) axis = 0;
  }

  tree.itemsByRow?.set(row, item);
  for (let axis = 0, min = 2 * node * dimensions; axis < dimensions; axis++, min++) {
    if (point[axis] < boxes[min] || point[axis] > boxes[min + dimensions]) {
      refit(tree, node, row, point);
      break;
    }
  }
  return true;
}

/** Boxes are fitted afresh and not just widened, so that they leave no trail behind their points. */
function refit(tree: KdBlock<unknown>, leaf: number, row: number, point: Float64Array): void {
  const { numbers, width } = tree;
  for (let i = 0; i < width; i++) numbers[row * width + i] = point[i];
  for (let node = leaf; node > 0 && fitNode(tree, node);) node >>= 1;
}
