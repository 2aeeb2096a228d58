import { Ball, Box, INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { searchDisc, searchRectangle } from './plane';
import { LEAF, type QuadBlock } from './tree';

/** Lists or counts the points in any region. */
export function searchQuadRegion<Item>(search: RegionSearch<Item>, tree: QuadBlock<Item>): void {
  const { region } = search;
  if (tree.dimensions === 2) {
    if (region instanceof Box) return searchRectangle(search, tree, region.ends, 0);
    if (region instanceof Ball) return searchDisc(search, tree, region, 0);
  }
  visit(search, tree, 0, 1);
}

/** Visits the siblings from `first` up to `end`. */
function visit<Item>(
  search: RegionSearch<Item>,
  tree: QuadBlock<Item>,
  first: number,
  end: number,
): void {
  const { region } = search;
  const { dimensions } = tree;
  for (let node = first; node < end && !search.isDone; node++) {
    const relation = region.relate(tree.boxes, node * 2 * dimensions);
    if (relation === OUTSIDE || (relation === INSIDE && search.takeSubtree(tree, node))) continue;
    const child = tree.firstChild[node];
    if (child !== LEAF) {
      visit(search, tree, child, child + (1 << dimensions));
      continue;
    }
    for (let row = tree.starts[node]; row < tree.ends[node]; row++) {
      if (region.holds(tree.numbers, row * dimensions)) search.take(tree, row);
    }
  }
}
