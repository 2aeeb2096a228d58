import { INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { FAN_OUT, type RBlock } from './tree';

/** Lists or counts the boxes that touch a region. */
export function searchRegion<Item>(search: RegionSearch<Item>, tree: RBlock<Item>): void {
  searchSiblings(search, tree, 0, tree.topNodes);
}

function searchSiblings<Item>(
  search: RegionSearch<Item>,
  tree: RBlock<Item>,
  first: number,
  siblings: number,
): void {
  const { region } = search;
  const { nodeBoxes, firstLeaf } = tree;
  for (let node = first; node < first + siblings; node++) {
    const relation = region.relate(nodeBoxes, 4 * node);
    if (relation === OUTSIDE) continue;
    if (relation === INSIDE && canTakeWhole(search, tree, node)) takeWhole(search, tree, node);
    else if (node < firstLeaf) searchSiblings(search, tree, tree.firstChildOf(node), FAN_OUT);
    else searchLeaf(search, tree, node - firstLeaf);
    if (search.stopsAtFirst && search.count > 0) return;
  }
}

function searchLeaf<Item>(search: RegionSearch<Item>, tree: RBlock<Item>, leaf: number): void {
  const { region, items: found } = search;
  const { rowBoxes, ids, items, leafStarts } = tree;
  for (let row = leafStarts[leaf], end = leafStarts[leaf + 1]; row < end; row++) {
    if (!region.holds(rowBoxes, 4 * row)) continue;
    search.count++;
    found?.push(items.at(ids[row]));
  }
}

/** A subtree with dummies can be counted without testing its rows, but not listed. */
function canTakeWhole<Item>(search: RegionSearch<Item>, tree: RBlock<Item>, node: number): boolean {
  return search.items === undefined || tree.live[node] === tree.endOf(node) - tree.startOf(node);
}

function takeWhole<Item>(search: RegionSearch<Item>, tree: RBlock<Item>, node: number): void {
  const { ids, items, live } = tree;
  const found = search.items;
  search.count += live[node];
  if (found === undefined) return;
  const start = tree.startOf(node);
  for (let row = start, end = start + live[node]; row < end; row++) found.push(items.at(ids[row]));
}
