import { INSIDE, type RegionSearch } from '@dyn/geometry';
import { BOXES_PER_MASK, type BoxRegion } from './space';
import { FAN_OUT, type RBlock } from './tree';

type Search<Item> = RegionSearch<Item, BoxRegion>;

/** Lists or counts the boxes that touch a region. */
export function searchRegion<Item>(search: Search<Item>, tree: RBlock<Item>): void {
  searchSiblings(search, tree, 0, tree.topNodes);
}

function searchSiblings<Item>(
  search: Search<Item>,
  tree: RBlock<Item>,
  first: number,
  siblings: number,
): void {
  const { region } = search;
  const { nodeBoxes, firstLeaf } = tree;
  for (let mask = region.touching(nodeBoxes, first, siblings); mask !== 0; mask &= mask - 1) {
    const node = first + lowestBitOf(mask);
    const isInside = region.relate(nodeBoxes, 4 * node) === INSIDE;
    if (isInside && canTakeWhole(search, tree, node)) takeWhole(search, tree, node);
    else if (node < firstLeaf) searchSiblings(search, tree, tree.firstChildOf(node), FAN_OUT);
    else searchLeaf(search, tree, node - firstLeaf);
    if (search.stopsAtFirst && search.count > 0) return;
  }
}

function searchLeaf<Item>(search: Search<Item>, tree: RBlock<Item>, leaf: number): void {
  const { region, items: found } = search;
  const { rowBoxes, ids, items, leafStarts } = tree;
  const end = leafStarts[leaf + 1];
  for (let first = leafStarts[leaf]; first < end; first += BOXES_PER_MASK) {
    const count = Math.min(BOXES_PER_MASK, end - first);
    for (let mask = region.touching(rowBoxes, first, count); mask !== 0; mask &= mask - 1) {
      search.count++;
      found?.push(items.at(ids[first + lowestBitOf(mask)]));
    }
  }
}

function lowestBitOf(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** A subtree with dummies can be counted without testing its rows, but not listed. */
function canTakeWhole<Item>(search: Search<Item>, tree: RBlock<Item>, node: number): boolean {
  return search.items === undefined || tree.live[node] === tree.endOf(node) - tree.startOf(node);
}

function takeWhole<Item>(search: Search<Item>, tree: RBlock<Item>, node: number): void {
  const { ids, items, live } = tree;
  const found = search.items;
  search.count += live[node];
  if (found === undefined) return;
  const start = tree.startOf(node);
  for (let row = start, end = start + live[node]; row < end; row++) found.push(items.at(ids[row]));
}
