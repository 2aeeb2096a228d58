import {
  lowestBitOf,
  type Metric,
  type NearestSearch,
  type PlaneMetric,
} from '@dyn/geometry/internal';
import { allOf, BOXES_PER_MASK } from './masks';
import { ROOT, type RBlock } from './tree';

/** What a metric may add to save itself work. */
interface SiftingMetric extends Metric {
  /** For a row that is beyond `bound`, it may give any measure that is. */
  toPoint(rows: Float64Array, offset: number, bound?: number): number;
  /** A mask of the boxes that may be within `bound`. */
  mayHit?(boxes: Float64Array, first: number, count: number, bound: number): number;
}

/** Offers the boxes that can improve a search, nearer subtrees first. */
export function searchNearest<Item>(search: NearestSearch<Item>, tree: RBlock<Item>): void {
  if (tree.leaves === 0) searchRows(search, tree, 0, tree.length);
  else if ('from' in search.metric) searchAroundCenter(search, tree, ROOT);
  else searchInOrder(search, tree, ROOT);
}

/** Goes by the splits to the leaf at the search's centre, and then up, trying siblings. */
function searchAroundCenter<Item>(
  search: NearestSearch<Item>,
  tree: RBlock<Item>,
  top: number,
): void {
  const metric = search.metric as PlaneMetric;
  const { nodeBoxes, width } = tree;
  let node = tree.leafAt(metric.from, top);
  if (metric.toBox(nodeBoxes, width * node) <= search.bound) {
    searchRows(search, tree, tree.startOf(node), tree.endOf(node));
  }
  while (node !== top) {
    const parent = tree.parentOf(node);
    const first = tree.firstChildOf(parent);
    const siblings = tree.childCountOf(parent);
    // Siblings that differ in the low bits of their places were parted last, and so are nearest.
    for (let difference = 1; difference < siblings; difference++) {
      const sibling = first + ((node - first) ^ difference);
      const least = metric.toBox(nodeBoxes, width * sibling);
      if (least <= search.bound && !search.postpone(least, searchAroundCenter, tree, sibling)) {
        searchAroundCenter(search, tree, sibling);
      }
    }
    node = parent;
  }
}

/** The walk for a ray, or a metric of which nothing is known but its distances to boxes. */
function searchInOrder<Item>(search: NearestSearch<Item>, tree: RBlock<Item>, top: number): void {
  const { metric } = search;
  const { nodeBoxes, firstLeaf, width } = tree;
  // A stack of the nodes still to visit. Of each group of siblings, the nearest is on top.
  const nodes: number[] = [];
  const measures: number[] = [];
  let size = 0;

  for (let node = top; ; node = nodes[size]) {
    if (node >= firstLeaf) {
      searchRows(search, tree, tree.startOf(node), tree.endOf(node));
    } else {
      const first = tree.firstChildOf(node);
      const bottom = size;
      let mask = candidates(metric, nodeBoxes, first, tree.childCountOf(node), search.bound);
      for (; mask !== 0; mask &= mask - 1) {
        const child = first + lowestBitOf(mask);
        const measure = metric.toBox(nodeBoxes, width * child);
        if (!(measure <= search.bound)) continue;
        let place = size++;
        for (; place > bottom && measures[place - 1] < measure; place--) {
          nodes[place] = nodes[place - 1];
          measures[place] = measures[place - 1];
        }
        nodes[place] = child;
        measures[place] = measure;
      }
    }

    do if (--size < 0) return;
    while (
      measures[size] > search.bound ||
      search.postpone(measures[size], searchInOrder, tree, nodes[size])
    );
  }
}

function searchRows<Item>(
  search: NearestSearch<Item>,
  tree: RBlock<Item>,
  start: number,
  end: number,
): void {
  const metric: SiftingMetric = search.metric;
  const { rowBoxes, width } = tree;
  for (let first = start; first < end; first += BOXES_PER_MASK) {
    const count = Math.min(BOXES_PER_MASK, end - first);
    let mask = candidates(metric, rowBoxes, first, count, search.bound);
    for (; mask !== 0; mask &= mask - 1) {
      const row = first + lowestBitOf(mask);
      const measure = metric.toPoint(rowBoxes, width * row, search.bound);
      if (measure <= search.bound) search.offer(measure, tree, row);
    }
  }
}

/** A mask of the boxes that are worth measuring. */
function candidates(
  metric: SiftingMetric,
  boxes: Float64Array,
  first: number,
  count: number,
  bound: number,
): number {
  return metric.mayHit ? metric.mayHit(boxes, first, count, bound) : allOf(count);
}
