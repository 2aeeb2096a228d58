import {
  INSIDE,
  lowestBitOf,
  OUTSIDE,
  takeMatches,
  type RegionSearch,
} from '@dyn/geometry/internal';
import { allOf, BOXES_PER_MASK } from './masks';
import type { BoxRegion } from './space';
import { ROOT, type RBlock } from './tree';

type Search<Item> = RegionSearch<Item, BoxRegion>;

/** Lists or counts the boxes that a region holds. */
export function searchRegion<Item>(search: Search<Item>, tree: RBlock<Item>): void {
  if (tree.leaves === 0) searchRows(search, tree, 0, tree.length);
  else searchChildren(search, tree, ROOT);
}

function searchChildren<Item>(search: Search<Item>, tree: RBlock<Item>, parent: number): void {
  const { region } = search;
  const { nodeBoxes, firstLeaf, width } = tree;
  const first = tree.firstChildOf(parent);
  const count = tree.childCountOf(parent);
  let mask = region.touching ? region.touching(nodeBoxes, first, count) : allOf(count);
  for (; mask !== 0 && !search.isDone; mask &= mask - 1) {
    const node = first + lowestBitOf(mask);
    const relation = region.relate(nodeBoxes, width * node);
    if (relation === OUTSIDE || (relation === INSIDE && search.takeSubtree(tree, node))) continue;
    if (node < firstLeaf) searchChildren(search, tree, node);
    else searchRows(search, tree, tree.startOf(node), tree.endOf(node));
  }
}

function searchRows<Item>(
  search: Search<Item>,
  tree: RBlock<Item>,
  start: number,
  end: number,
): void {
  const { region } = search;
  const { rowBoxes, width } = tree;
  if (!region.touching) {
    for (let row = start; row < end && !search.isDone; row++) {
      if (region.holds(rowBoxes, width * row)) search.take(tree, row);
    }
    return;
  }
  for (let first = start; first < end && !search.isDone; first += BOXES_PER_MASK) {
    const count = Math.min(BOXES_PER_MASK, end - first);
    takeMatches(search, tree, first, region.touching(rowBoxes, first, count));
  }
}
