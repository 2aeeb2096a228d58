import type { KdBlock } from './tree';

/** Fits a leaf's box to its live rows. */
export function boundLeaf(tree: KdBlock<unknown>, leaf: number): void {
  const { numbers, boxes, dimensions, width } = tree;
  const start = tree.startOf(leaf) * width;
  const end = tree.endOf(leaf) * width;
  const box = 2 * leaf * dimensions;
  for (let axis = 0; axis < dimensions; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let at = start; at < end; at += width) {
      if (Number.isNaN(numbers[at])) continue;
      const coordinate = numbers[at + axis];
      if (coordinate < min) min = coordinate;
      if (coordinate > max) max = coordinate;
    }
    boxes[box + axis] = min;
    boxes[box + dimensions + axis] = max;
  }
  if (tree.live[leaf] === 0) boxes[box] = NaN;
}

/** Takes an inner node's box and count from its children. Returns whether the box changed. */
export function boundParent({ boxes, live, dimensions }: KdBlock<unknown>, node: number): boolean {
  const size = 2 * dimensions;
  // An empty child's sibling stands in for it.
  const left = size * (2 * node + +(live[2 * node] === 0));
  const right = size * (2 * node + +(live[2 * node + 1] > 0));
  let hasChanged = false;
  for (let side = 0; side < size; side++) {
    const a = boxes[left + side];
    const b = boxes[right + side];
    const bound = side < dimensions ? Math.min(a, b) : Math.max(a, b);
    hasChanged ||= bound !== boxes[size * node + side];
    boxes[size * node + side] = bound;
  }
  live[node] = live[2 * node] + live[2 * node + 1];
  return hasChanged;
}
