import { Ball, Box, INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { searchDisc, searchRectangle } from './plane';
import { nodeAfter, type KdBlock } from './tree';

/** Lists or counts the points in any region. */
export function searchKdRegion<Item>(search: RegionSearch<Item>, tree: KdBlock<Item>): void {
  const { region } = search;
  const { numbers, boxes, width, firstLeaf } = tree;
  if (width === 2 && tree.dimensions === 2) {
    if (region instanceof Box) return searchRectangle(search, tree, region.ends);
    if (region instanceof Ball) return searchDisc(search, tree, region);
  }

  for (let node = 1; ;) {
    const relation = region.relate(boxes, node * 2 * tree.dimensions);
    if (relation !== OUTSIDE && !(relation === INSIDE && search.takeSubtree(tree, node))) {
      if (node < firstLeaf) {
        node *= 2;
        continue;
      }
      for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
        if (region.holds(numbers, row * width)) search.take(tree, row);
      }
    }
    node = nodeAfter(node);
    if (node === 1 || search.isDone) return;
  }
}
