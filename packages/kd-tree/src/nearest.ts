import type { NearestSearch, PlaneMetric } from '@dyn/geometry';
import { usualAxisOf } from './plane';
import type { KdBlock } from './tree';

/** Offers the points that can improve a search, nearer subtrees first. */
export function searchKdNearest<Item>(search: NearestSearch<Item>, tree: KdBlock<Item>): void {
  const { metric } = search;
  const least = metric.toBox(tree.boxes, 2 * tree.dimensions);
  const isPlane = tree.width === 2 && tree.dimensions === 2 && 'ofGaps' in metric;
  const walk = isPlane ? descendPlane : descend;
  if (least <= search.bound && !search.postpone(least, walk, tree, 1)) walk(search, tree, 1);
}

function descend<Item>(search: NearestSearch<Item>, tree: KdBlock<Item>, node: number): void {
  const { metric } = search;
  if (node >= tree.firstLeaf) {
    for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
      const measure = metric.toPoint(tree.numbers, row * tree.width);
      if (measure <= search.bound) search.offer(measure, tree, row);
    }
    return;
  }
  const boxSize = 2 * tree.dimensions;
  const toLeft = metric.toBox(tree.boxes, 2 * node * boxSize);
  const toRight = metric.toBox(tree.boxes, (2 * node + 1) * boxSize);
  const isRightNearer = toRight < toLeft;
  const nearer = 2 * node + +isRightNearer;
  const near = isRightNearer ? toRight : toLeft;
  const far = isRightNearer ? toLeft : toRight;
  if (near <= search.bound && !search.postpone(near, descend, tree, nearer)) {
    descend(search, tree, nearer);
  }
  if (far <= search.bound && !search.postpone(far, descend, tree, nearer ^ 1)) {
    descend(search, tree, nearer ^ 1);
  }
}

/** The same search in the plane: straight down by the splits, then up, trying each sibling. */
function descendPlane<Item>(search: NearestSearch<Item>, tree: KdBlock<Item>, top: number): void {
  const metric = search.metric as PlaneMetric;
  const center = metric.from;
  const { skips, turns, splits, firstLeaf, numbers, leafStarts } = tree;
  let node = top;
  let axis = usualAxisOf(node);
  for (; node < firstLeaf; axis ^= 1) {
    if (skips > 0) axis = turns[node];
    node = 2 * node + +(center[axis] > splits[node]);
  }

  const x = center[0];
  const y = center[1];
  let { bound } = search;
  for (
    let row = leafStarts[node - firstLeaf], end = leafStarts[node - firstLeaf + 1];
    row < end;
    row++
  ) {
    const measure = metric.ofGaps(numbers[row << 1] - x, numbers[(row << 1) | 1] - y);
    if (!(measure <= bound)) continue;
    search.offer(measure, tree, row);
    bound = search.bound;
  }

  for (; node > top; node >>= 1) {
    axis = skips > 0 ? turns[node >> 1] : axis ^ 1;
    const gap = center[axis] - splits[node >> 1];
    if (!(metric.pastLine(gap) <= search.bound)) continue;
    const least = metric.toBox(tree.boxes, 4 * (node ^ 1));
    if (least <= search.bound && !search.postpone(least, descendPlane, tree, node ^ 1)) {
      descendPlane(search, tree, node ^ 1);
    }
  }
}
