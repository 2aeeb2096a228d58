// Ranges and discs in the plane. Both steer by the splits, which stay in the cache where boxes do
// not. Arithmetic picks a child, since a branch on it could not be predicted.

import {
  INSIDE,
  OUTSIDE,
  scanDisc,
  scanRectangle,
  type Ball,
  type Point,
  type RegionSearch,
} from '@dyn/geometry';
import type { KdBlock } from './tree';

// A node's `sides` has a bit for each side of its cell that is known to lie within the rectangle,
// in the order of a box's numbers.
const MIN_SIDE = 1;
const MAX_SIDE = 4;
const ALL_SIDES = 15;
const APART = -1;

/** Only past so many forks can the boxes save more than reading them costs. */
const FORKS_OF_A_SMALL_DISC = 2;

/** A node's axis in a tree with no `skips`. Reading `turns` instead costs a query a tenth more. */
export const usualAxisOf = (node: number): number => (Math.clz32(node) + 1) & 1;

export function searchRectangle<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  ends: Point,
): void {
  const sides = sidesWithin(tree.boxes, 1, ends);
  if (sides !== APART) descendRectangle(search, tree, ends, 1, sides);
}

/** The sides of a node's box that lie within a rectangle, or `APART`. */
function sidesWithin(boxes: Float64Array, node: number, ends: Point): number {
  let sides = 0;
  for (let axis = 0; axis < 2; axis++) {
    const min = boxes[4 * node + axis];
    const max = boxes[4 * node + 2 + axis];
    if (!(min <= ends[axis + 2] && max >= ends[axis])) return APART;
    sides |= (+(min >= ends[axis]) * MIN_SIDE + +(max <= ends[axis + 2]) * MAX_SIDE) << axis;
  }
  return sides;
}

function descendRectangle<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  ends: Point,
  node: number,
  sides: number,
): void {
  const { skips, turns, splits, live, firstLeaf, leafStarts } = tree;
  const hasDummies = live[1] < leafStarts[firstLeaf];
  for (let axis = usualAxisOf(node); ; axis ^= 1) {
    if (hasDummies && live[node] === 0) return;
    if (sides === ALL_SIDES && search.takeSubtree(tree, node)) return;
    if (node >= firstLeaf) break;
    if (skips > 0) axis = turns[node];
    const split = splits[node];
    const reachesHigh = +(ends[axis + 2] >= split);
    node = (node << 1) | reachesHigh;
    if (reachesHigh & +(ends[axis] <= split)) {
      // Where the other axis has missed its turn, only the box tells how the points lie along it.
      if (skips > 0 && axis === turns[node >> 2]) sides |= sidesWithin(tree.boxes, node >> 1, ends);
      if (sides === APART) return;
      descendRectangle(search, tree, ends, node - 1, sides | (MAX_SIDE << axis));
      if (search.isDone) return;
      sides |= MIN_SIDE << axis;
    }
  }

  scanRectangle(search, tree, leafStarts[node - firstLeaf], leafStarts[node - firstLeaf + 1], ends);
}

/** @param forks How often the disc has reached across a split above `node`. */
export function searchDisc<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  disc: Ball,
  node = 1,
  forks = 0,
): void {
  const { skips, turns, splits, firstLeaf, leafStarts } = tree;
  const { limit } = disc;
  const center = disc.metric.from;
  for (let axis = usualAxisOf(node); node < firstLeaf; axis ^= 1) {
    if (skips > 0) axis = turns[node];
    const gap = center[axis] - splits[node];
    const nearer = (node << 1) | +(gap > 0);
    if (gap * gap > limit) {
      node = nearer;
      continue;
    }
    if (++forks > FORKS_OF_A_SMALL_DISC) {
      const relation = disc.relate(tree.boxes, 4 * node);
      if (relation === OUTSIDE || (relation === INSIDE && search.takeSubtree(tree, node))) return;
    }
    searchDisc(search, tree, disc, nearer, forks);
    if (search.isDone) return;
    node = nearer ^ 1;
  }

  scanDisc(search, tree, leafStarts[node - firstLeaf], leafStarts[node - firstLeaf + 1], disc);
}
