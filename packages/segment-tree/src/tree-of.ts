import type { LinkedTree } from '@dyn/geometry';
import type { LooseIntervals } from './loose-intervals';
import { LEAF_SIZE } from './reach-tree';
import type { SegmentBlock } from './segment-block';

/** A node stores only its highest end. Rows are sorted by low end, so the lowest is its first row's. */
export function segmentTreeOf(
  block: SegmentBlock<unknown> | LooseIntervals<unknown>,
): LinkedTree | LooseIntervals<unknown> {
  if (!block.isSorted) return block;
  const { numbers, ids, items } = block;
  const { firstLeaf, reaches, length } = block.reach;
  const boxes = new Float64Array(4);
  const startOf = (leaf: number) => LEAF_SIZE * (leaf - firstLeaf);
  let at = 0;
  return {
    length,
    numbers,
    ids,
    items,
    boxes,
    tops: Math.min(length, 1),
    firstChildOf: (node) => (node < firstLeaf ? 2 * node : 0),
    startOf,
    endOf: (leaf) => Math.min(startOf(leaf + 1), length),
    boxOf(node) {
      let left = node;
      let right = node;
      while (left < firstLeaf) left = 2 * left;
      while (right < firstLeaf) right = 2 * right + 1;
      at = 2 - at;
      // Leaves are at two depths. A node that has some of each has the last leaf, and then the first.
      boxes[at] = numbers[right < left ? 0 : 2 * startOf(left)];
      boxes[at + 1] = reaches[node];
      return at;
    },
  };
}
