import { Box, INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { nodeAfter, type KdBlock } from './tree';

/** Lists or counts the points in any region. */
export function searchKdRegion<Item>(search: RegionSearch<Item>, tree: KdBlock<Item>): void {
  const { region, items } = search;
  const { numbers, boxes, width, firstLeaf } = tree;
  if (width === 2 && tree.dimensions === 2 && region instanceof Box) {
    return searchRectangle(search, tree, region.bounds);
  }

  for (let node = 1; ;) {
    const relation = region.relate(boxes, node * 2 * tree.dimensions);
    if (relation !== OUTSIDE && !(relation === INSIDE && takeWhole(search, tree, node))) {
      if (node < firstLeaf) {
        node *= 2;
        continue;
      }
      for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
        if (!region.holds(numbers, row * width)) continue;
        search.count++;
        items?.push(tree.items.at(tree.ids[row]));
      }
    }
    node = nodeAfter(node);
    if (node === 1 || (search.stopsAtFirst && search.count > 0)) return;
  }
}

/** The same walk for a box in the plane, with its tests written out. */
function searchRectangle<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  bounds: Float64Array,
): void {
  const { boxes, firstLeaf } = tree;
  const minX = bounds[0];
  const minY = bounds[1];
  const maxX = bounds[2];
  const maxY = bounds[3];

  for (let node = 1; ;) {
    const left = boxes[4 * node];
    const bottom = boxes[4 * node + 1];
    const right = boxes[4 * node + 2];
    const top = boxes[4 * node + 3];
    // `&` makes one branch of four, and these are hard to predict.
    if (+(left <= maxX) & +(bottom <= maxY) & +(right >= minX) & +(top >= minY)) {
      const isInside = +(left >= minX) & +(bottom >= minY) & +(right <= maxX) & +(top <= maxY);
      if (!(isInside && takeWhole(search, tree, node))) {
        if (node < firstLeaf) {
          node *= 2;
          continue;
        }
        scanRectangle(search, tree, node - firstLeaf, bounds);
      }
      if (search.stopsAtFirst && search.count > 0) return;
    }
    node = nodeAfter(node);
    if (node === 1) return;
  }
}

function scanRectangle<Item>(
  search: RegionSearch<Item>,
  { numbers, ids, items, leafStarts }: KdBlock<Item>,
  leaf: number,
  bounds: Float64Array,
): void {
  const found = search.items;
  const minX = bounds[0];
  const minY = bounds[1];
  const maxX = bounds[2];
  const maxY = bounds[3];
  let count = 0;
  for (let row = leafStarts[leaf], end = leafStarts[leaf + 1]; row < end; row++) {
    const x = numbers[2 * row];
    const y = numbers[2 * row + 1];
    const isInside = +(x >= minX) & +(x <= maxX) & +(y >= minY) & +(y <= maxY);
    count += isInside;
    if (found !== undefined && isInside) found.push(items.at(ids[row]));
  }
  search.count += count;
}

/** Takes a subtree without testing its points. One with dummies can be counted so, but not listed. */
function takeWhole<Item>(search: RegionSearch<Item>, tree: KdBlock<Item>, node: number): boolean {
  const found = search.items;
  if (found !== undefined) {
    const { ids, items } = tree;
    const start = tree.startOf(node);
    const end = tree.endOf(node);
    if (tree.live[node] < end - start) return false;
    for (let row = start; row < end; row++) found.push(items.at(ids[row]));
  }
  search.count += tree.live[node];
  return true;
}
