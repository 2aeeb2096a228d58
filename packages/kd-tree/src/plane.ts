// Ranges and discs in the plane. Both steer by the splits, which stay in the cache where boxes do
// not. Arithmetic picks a child and marks the rows that match, since a branch on either could not
// be predicted.

import { INSIDE, OUTSIDE, type Ball, type Point, type RegionSearch } from '@dyn/geometry';
import type { KdBlock } from './tree';

// A node's `sides` has a bit for each side of its cell that is known to lie within the rectangle,
// in the order of a box's numbers.
const MIN_SIDE = 1;
const MAX_SIDE = 4;
const ALL_SIDES = 15;

/** Only past so many forks can the boxes save more than reading them costs. */
const FORKS_OF_A_SMALL_DISC = 2;

/** The bits of an integer. */
const ROWS_PER_MASK = 32;

export function searchRectangle<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  ends: Point,
): void {
  const { boxes } = tree;
  let sides = 0;
  for (let axis = 0; axis < 2; axis++) {
    const min = boxes[4 + axis];
    const max = boxes[6 + axis];
    if (!(min <= ends[axis + 2] && max >= ends[axis])) return;
    sides |= (+(min >= ends[axis]) * MIN_SIDE + +(max <= ends[axis + 2]) * MAX_SIDE) << axis;
  }
  descendRectangle(search, tree, ends, 1, sides);
}

function descendRectangle<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  ends: Point,
  node: number,
  sides: number,
): void {
  const { splits, live, firstLeaf, leafStarts, numbers } = tree;
  const hasDummies = live[1] < leafStarts[firstLeaf];
  for (let axis = (Math.clz32(node) + 1) & 1; ; axis ^= 1) {
    if (hasDummies && live[node] === 0) return;
    if (sides === ALL_SIDES && search.takeSubtree(tree, node)) return;
    if (node >= firstLeaf) break;
    const split = splits[node];
    const reachesHigh = +(ends[axis + 2] >= split);
    node = (node << 1) | reachesHigh;
    if (reachesHigh & +(ends[axis] <= split)) {
      descendRectangle(search, tree, ends, node - 1, sides | (MAX_SIDE << axis));
      if (search.isDone) return;
      sides |= MIN_SIDE << axis;
    }
  }

  const minX = ends[0];
  const minY = ends[1];
  const maxX = ends[2];
  const maxY = ends[3];
  const end = leafStarts[node - firstLeaf + 1];
  for (let row = leafStarts[node - firstLeaf]; row < end && !search.isDone;) {
    let matches = 0;
    for (const stop = Math.min(row + ROWS_PER_MASK, end); row < stop; row++) {
      const x = numbers[row << 1];
      const y = numbers[(row << 1) | 1];
      matches = (matches << 1) | (+(x >= minX) & +(x <= maxX) & +(y >= minY) & +(y <= maxY));
    }
    takeMatches(search, tree, row - 1, matches);
  }
}

/** @param forks How often the disc has reached across a split above `node`. */
export function searchDisc<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  disc: Ball,
  node = 1,
  forks = 0,
): void {
  const { splits, firstLeaf, leafStarts, numbers } = tree;
  const { limit } = disc;
  const center = disc.metric.from;
  for (let axis = (Math.clz32(node) + 1) & 1; node < firstLeaf; axis ^= 1) {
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

  const x = center[0];
  const y = center[1];
  const end = leafStarts[node - firstLeaf + 1];
  for (let row = leafStarts[node - firstLeaf]; row < end && !search.isDone;) {
    let matches = 0;
    for (const stop = Math.min(row + ROWS_PER_MASK, end); row < stop; row++) {
      const dx = numbers[row << 1] - x;
      const dy = numbers[(row << 1) | 1] - y;
      matches = (matches << 1) | +(dx * dx + dy * dy <= limit);
    }
    takeMatches(search, tree, row - 1, matches);
  }
}

/** Bit i of `matches` stands for row `last - i`. */
function takeMatches<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  last: number,
  matches: number,
): void {
  while (matches !== 0) {
    const bit = 31 - Math.clz32(matches);
    matches ^= 1 << bit;
    search.take(tree, last - bit);
  }
}
