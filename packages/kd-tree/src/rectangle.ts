// Range search in the plane. It steers by the splits, which stay in the cache where boxes do not.

import type { RegionSearch } from '@dyn/geometry';
import type { KdBlock } from './tree';

// A node's `sides` has a bit for each side of its cell that is known to lie within the rectangle,
// in the order of a box's numbers.
const MIN_SIDE = 1;
const MAX_SIDE = 4;
const ALL_SIDES = 15;

const ROWS_PER_SCAN = 256;
/** Room for the matches of one scan, and then for the stack of nodes that wait. */
const SCRATCH_SIZE = ROWS_PER_SCAN + 64;
/** A search takes it away while it runs, since its filter may start another. */
let spareScratch: Int32Array | undefined;

export function searchRectangle<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  bounds: Float64Array,
): void {
  const { boxes, splits, live, firstLeaf, leafStarts } = tree;
  let sides = 0;
  for (let axis = 0; axis < 2; axis++) {
    const min = boxes[4 + axis];
    const max = boxes[6 + axis];
    if (!(min <= bounds[axis + 2] && max >= bounds[axis])) return;
    if (min >= bounds[axis]) sides |= MIN_SIDE << axis;
    if (max <= bounds[axis + 2]) sides |= MAX_SIDE << axis;
  }

  const scratch = spareScratch ?? new Int32Array(SCRATCH_SIZE);
  spareScratch = undefined;
  const hasDummies = live[1] < leafStarts[firstLeaf];
  for (let node = 1, top = ROWS_PER_SCAN; ;) {
    const isDone =
      (hasDummies && live[node] === 0) || (sides === ALL_SIDES && search.takeSubtree(tree, node));
    if (!isDone && node < firstLeaf) {
      // Arithmetic picks the child, since a branch on it could not be predicted.
      const axis = (Math.clz32(node) + 1) & 1;
      const reachesLow = +(bounds[axis] <= splits[node]);
      const reachesHigh = +(bounds[axis + 2] >= splits[node]);
      node = (node << 1) | (reachesLow ^ 1);
      if (reachesLow & reachesHigh) {
        scratch[top++] = node + 1;
        scratch[top++] = sides | (MIN_SIDE << axis);
        sides |= MAX_SIDE << axis;
      }
      continue;
    }

    const end = isDone ? 0 : leafStarts[node - firstLeaf + 1];
    for (let row = isDone ? 0 : leafStarts[node - firstLeaf]; row < end; row += ROWS_PER_SCAN) {
      scanRows(search, tree, row, Math.min(row + ROWS_PER_SCAN, end), bounds, scratch);
    }
    if (top === ROWS_PER_SCAN || search.isDone) break;
    sides = scratch[--top];
    node = scratch[--top];
  }
  spareScratch = scratch;
}

function scanRows<Item>(
  search: RegionSearch<Item>,
  tree: KdBlock<Item>,
  from: number,
  to: number,
  bounds: Float64Array,
  matches: Int32Array,
): void {
  const { numbers } = tree;
  const minX = bounds[0];
  const minY = bounds[1];
  const maxX = bounds[2];
  const maxY = bounds[3];
  let matched = 0;
  for (let row = from; row < to; row++) {
    const x = numbers[row << 1];
    const y = numbers[(row << 1) | 1];
    matches[matched] = row;
    matched = (matched + (+(x >= minX) & +(x <= maxX) & +(y >= minY) & +(y <= maxY))) | 0;
  }
  if (search.onlyCounts) search.count += matched;
  else for (let i = 0; i < matched; i++) search.take(tree, matches[i]);
}
