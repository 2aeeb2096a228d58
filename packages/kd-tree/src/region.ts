import { Ball, Box, INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { searchDisc, searchRectangle } from './plane';
import type { KdBlock } from './tree';

/** Lists or counts the points in any region. */
export function searchKdRegion<Item>(search: RegionSearch<Item>, tree: KdBlock<Item>): void {
  const { region } = search;
  if (tree.width === 2 && tree.dimensions === 2) {
    if (region instanceof Box) return searchRectangle(search, tree, region.ends);
    if (region instanceof Ball) return searchDisc(search, tree, region);
  }
  descend(search, tree, 1);
}

function descend<Item>(search: RegionSearch<Item>, tree: KdBlock<Item>, node: number): void {
  const { region } = search;
  const relation = region.relate(tree.boxes, node * 2 * tree.dimensions);
  if (relation === OUTSIDE || (relation === INSIDE && search.takeSubtree(tree, node))) return;
  if (node < tree.firstLeaf) {
    descend(search, tree, 2 * node);
    if (!search.isDone) descend(search, tree, 2 * node + 1);
    return;
  }
  for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
    if (region.holds(tree.numbers, row * tree.width)) search.take(tree, row);
  }
}
