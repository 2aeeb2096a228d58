import { SquaredDistance, type NearestSearch } from '@dyn/geometry';
import type { KdBlock } from './tree';

/** Offers the points that can improve a search, nearer subtrees first. */
export function searchKdNearest<Item>(search: NearestSearch<Item>, tree: KdBlock<Item>): void {
  const { metric } = search;
  if (!(metric.toBox(tree.boxes, 2 * tree.dimensions) <= search.bound)) return;
  if (tree.width === 2 && tree.dimensions === 2 && metric instanceof SquaredDistance) {
    descendPlane(search, tree, 1, metric.center);
  } else {
    descend(search, tree, 1);
  }
}

function descend<Item>(search: NearestSearch<Item>, tree: KdBlock<Item>, node: number): void {
  const { metric } = search;
  if (node >= tree.firstLeaf) {
    for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
      const measure = metric.toPoint(tree.numbers, row * tree.width);
      if (measure <= search.bound) search.offer(measure, tree.items, tree.ids[row]);
    }
    return;
  }
  const boxSize = 2 * tree.dimensions;
  const toLeft = metric.toBox(tree.boxes, 2 * node * boxSize);
  const toRight = metric.toBox(tree.boxes, (2 * node + 1) * boxSize);
  const isRightNearer = toRight < toLeft;
  const nearer = 2 * node + +isRightNearer;
  if ((isRightNearer ? toRight : toLeft) <= search.bound) descend(search, tree, nearer);
  if ((isRightNearer ? toLeft : toRight) <= search.bound) descend(search, tree, nearer ^ 1);
}

/** The same walk for the plane, with its distances written out. */
function descendPlane<Item>(
  search: NearestSearch<Item>,
  tree: KdBlock<Item>,
  node: number,
  center: Float64Array,
): void {
  const { boxes, firstLeaf } = tree;
  const x = center[0];
  const y = center[1];
  while (node < firstLeaf) {
    const toLeft = toRectangle(boxes, 8 * node, x, y);
    const toRight = toRectangle(boxes, 8 * node + 4, x, y);
    const isRightNearer = toRight < toLeft;
    const toFarther = isRightNearer ? toLeft : toRight;
    node = 2 * node + +isRightNearer;
    const entersNearer = (isRightNearer ? toRight : toLeft) <= search.bound;
    if (toFarther <= search.bound) {
      if (entersNearer) descendPlane(search, tree, node, center);
      if (!(toFarther <= search.bound)) return;
      node ^= 1;
    } else if (!entersNearer) {
      return;
    }
  }

  const { numbers, leafStarts } = tree;
  for (
    let row = leafStarts[node - firstLeaf], end = leafStarts[node - firstLeaf + 1];
    row < end;
    row++
  ) {
    const dx = numbers[2 * row] - x;
    const dy = numbers[2 * row + 1] - y;
    const measure = dx * dx + dy * dy;
    if (measure <= search.bound) search.offer(measure, tree.items, tree.ids[row]);
  }
}

function toRectangle(boxes: Float64Array, offset: number, x: number, y: number): number {
  const dx = Math.max(boxes[offset] - x, x - boxes[offset + 2], 0);
  const dy = Math.max(boxes[offset + 1] - y, y - boxes[offset + 3], 0);
  return dx * dx + dy * dy;
}
