import type { RegionSearch } from '@dyn/geometry';
import type { KdBlock } from './tree';

/** Takes a subtree without testing its points. One with dummies can be counted so, but not listed. */
export function takeWhole<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  node: number,
): boolean {
  const found = search.items;
  if (found !== undefined) {
    const start = tree.startOf(node);
    const end = tree.endOf(node);
    if (tree.live[node] < end - start) return false;
    for (let row = start; row < end; row++) found.push(tree.at(row));
  }
  search.count += tree.live[node];
  return true;
}
