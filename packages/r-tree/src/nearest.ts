import type { NearestSearch } from '@dyn/geometry';
import { FAN_OUT, type RBlock } from './tree';

/** Offers the boxes that can improve a search, nearer subtrees first. */
export function searchNearest<Item>(search: NearestSearch<Item>, tree: RBlock<Item>): void {
  const { metric } = search;
  const { nodeBoxes, firstLeaf } = tree;
  // A stack of the nodes still to visit. Of each group of siblings, the nearest is on top.
  const nodes: number[] = [];
  const measures: number[] = [];
  let top = 0;

  for (let first = 0, siblings = tree.topNodes; ; siblings = FAN_OUT) {
    const bottom = top;
    for (let node = first; node < first + siblings; node++) {
      const measure = metric.toBox(nodeBoxes, 4 * node);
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
      if (nodes[top] < firstLeaf) break;
      searchLeaf(search, tree, nodes[top] - firstLeaf);
    }
    first = tree.firstChildOf(nodes[top]);
  }
}

function searchLeaf<Item>(search: NearestSearch<Item>, tree: RBlock<Item>, leaf: number): void {
  const { metric } = search;
  const { rowBoxes, ids, items, leafStarts } = tree;
  for (let row = leafStarts[leaf], end = leafStarts[leaf + 1]; row < end; row++) {
    const measure = metric.toBox(rowBoxes, 4 * row);
    if (measure <= search.bound) search.offer(measure, items, ids[row]);
  }
}
