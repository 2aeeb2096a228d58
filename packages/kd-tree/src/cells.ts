import { INSIDE, OUTSIDE, type Region } from '@dyn/geometry';
import type { KdBlock } from './tree';

/** A running search that sorts the points of a region into the cells of a grid. */
export interface CellSearch<Item> {
  /** May take a whole node inside the region, such as one within a cell. Returns whether it did. */
  takeNode(tree: KdBlock<Item>, node: number): boolean;
  /** Takes a live row that lies in the region. */
  takeRow(tree: KdBlock<Item>, row: number): void;
}

/** Offers each point of a region once, in the largest node that the search will take. */
export function searchKdCells<Item>(
  search: CellSearch<Item>,
  tree: KdBlock<Item>,
  region: Region,
): void {
  const { numbers, width } = tree;
  const descend = (node: number, isInside: boolean): void => {
    if (tree.live[node] === 0) return;
    const relation = isInside ? INSIDE : region.relate(tree.boxes, 2 * tree.dimensions * node);
    isInside = relation === INSIDE;
    if (relation === OUTSIDE || (isInside && search.takeNode(tree, node))) return;
    if (node < tree.firstLeaf) {
      descend(2 * node, isInside);
      return descend(2 * node + 1, isInside);
    }
    for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
      const at = row * width;
      if (isInside ? !Number.isNaN(numbers[at]) : region.holds(numbers, at)) {
        search.takeRow(tree, row);
      }
    }
  };
  descend(1, false);
}
