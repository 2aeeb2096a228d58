// A snapshot holds only where each leaf starts. Boxes and splits come from the rows again, so they
// tell nothing of deleted items and need not be trusted.

import type { Rows, SavedArray } from '@dyn/core';
import { boundLeaf, boundParent } from './boxes';
import { depthFor } from './build';
import { KdBlock } from './tree';

/** Declines a tree that deletions have left much too deep for its rows. */
export function saveShape(tree: KdBlock<unknown>, kept: Int32Array): SavedArray[] | undefined {
  if (tree.depth > depthFor(kept.length) + 1) return undefined;
  let before = 0;
  const keptBefore = (row: number) => {
    while (before < kept.length && kept[before] < row) before++;
    return before;
  };
  return [tree.leafStarts.map(keptBefore)];
}

export function openShape<Item>(
  [starts]: readonly SavedArray[],
  rows: Rows<Item>,
  dimensions: number,
  width: number,
): KdBlock<Item> {
  demand(starts instanceof Int32Array);
  const depth = 31 - Math.clz32(starts.length - 1);
  demand(starts.length === 2 ** depth + 1 && depth <= depthFor(rows.length) + 1);
  demand(starts[0] === 0 && starts[1 << depth] === rows.length);
  demand(areFinite(rows.numbers, rows.length * width));

  const tree = new KdBlock(rows, dimensions, width, depth);
  const { boxes, live, firstLeaf } = tree;
  tree.leafStarts.set(starts);
  for (let leaf = 0; leaf < firstLeaf; leaf++) {
    demand(starts[leaf] <= starts[leaf + 1] && starts[leaf + 1] <= rows.length);
    live[firstLeaf + leaf] = starts[leaf + 1] - starts[leaf];
    boundLeaf(tree, firstLeaf + leaf);
  }
  for (let node = firstLeaf - 1; node > 0; node--) {
    boundParent(tree, node);
    const axis = (31 - Math.clz32(node)) % dimensions;
    const leftMax = live[2 * node] ? boxes[(4 * node + 1) * dimensions + axis] : -Number.MAX_VALUE;
    demand(!(live[2 * node + 1] && boxes[(4 * node + 2) * dimensions + axis] < leftMax));
    tree.splits[node] = leftMax;
  }
  return tree;
}

function areFinite(numbers: Float64Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (!Number.isFinite(numbers[i])) return false;
  return true;
}

function demand(condition: boolean): asserts condition {
  if (!condition) throw new RangeError('its rows and leaves do not make a k-d tree');
}
