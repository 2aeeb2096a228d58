import type { NearestSearch } from '@dyn/geometry';
import { FAN_OUT, type RBlock } from './tree';

/** Offers the boxes that can improve a search, nearer subtrees first. */
export function searchNearest<Item>(search: NearestSearch<Item>, tree: RBlock<Item>): void {
  if (tree.leaves === 0) searchRows(search, tree, 0, tree.length);
  else searchSiblings(search, tree, 0, tree.topNodes);
}

function resume<Item>(search: NearestSearch<Item>, tree: RBlock<Item>, node: number): void {
  if (node < tree.firstLeaf) searchSiblings(search, tree, tree.firstChildOf(node), FAN_OUT);
  else searchLeaf(search, tree, node - tree.firstLeaf);
}

function searchSiblings<Item>(
  search: NearestSearch<Item>,
  tree: RBlock<Item>,
  first: number,
  siblings: number,
): void {
  const { metric } = search;
  const { nodeBoxes, firstLeaf, width } = tree;
  // A stack of the nodes still to visit. Of each group of siblings, the nearest is on top.
  const nodes: number[] = [];
  const measures: number[] = [];
  let top = 0;

  for (; ; siblings = FAN_OUT) {
    const bottom = top;
    for (let node = first; node < first + siblings; node++) {
      const measure = metric.toBox(nodeBoxes, width * node);
      if (!(measure <= search.bound)) continue;
      let place = top++;
      for (; place > bottom && measures[place - 1] < measure; place--) {
        nodes[place] = nodes[place - 1];
        measures[place] = measures[place - 1];
      }
      nodes[place] = node;
      measures[place] = measure;
    }

    for (;;) {
      if (--top < 0) return;
      if (measures[top] > search.bound) continue;
      if (search.postpone(measures[top], resume, tree, nodes[top])) continue;
      if (nodes[top] < firstLeaf) break;
      searchLeaf(search, tree, nodes[top] - firstLeaf);
    }
    first = tree.firstChildOf(nodes[top]);
  }
}

function searchLeaf<Item>(search: NearestSearch<Item>, tree: RBlock<Item>, leaf: number): void {
  searchRows(search, tree, tree.leafStarts[leaf], tree.leafStarts[leaf + 1]);
}

function searchRows<Item>(
  search: NearestSearch<Item>,
  tree: RBlock<Item>,
  start: number,
  end: number,
): void {
  const { metric } = search;
  const { rowBoxes, width } = tree;
  for (let row = start; row < end; row++) {
    const measure = metric.toPoint(rowBoxes, width * row);
    if (measure <= search.bound) search.offer(measure, tree, row);
  }
}
