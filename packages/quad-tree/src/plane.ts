// Ranges and discs in the plane. While a region lies within one quadrant, the splitting point leads
// on, and no box is read. `&` makes one branch of several that would be hard to predict.

import {
  INSIDE,
  OUTSIDE,
  scanDisc,
  scanRectangle,
  type Ball,
  type Point,
  type RegionSearch,
} from '@dyn/geometry';
import { LEAF, type QuadBlock } from './tree';

export function searchRectangle<Item>(
  search: RegionSearch<Item>,
  tree: QuadBlock<Item>,
  ends: Point,
  node: number,
): void {
  const { boxes, splits, firstChild } = tree;
  const west = ends[0];
  const south = ends[1];
  const east = ends[2];
  const north = ends[3];
  const minX = boxes[4 * node];
  const minY = boxes[4 * node + 1];
  const maxX = boxes[4 * node + 2];
  const maxY = boxes[4 * node + 3];
  if (!(+(minX <= east) & +(minY <= north) & +(maxX >= west) & +(maxY >= south))) return;
  const isInside = +(minX >= west) & +(minY >= south) & +(maxX <= east) & +(maxY <= north);
  if (isInside && search.takeSubtree(tree, node)) return;

  for (let child = firstChild[node]; child !== LEAF; child = firstChild[node]) {
    const splitX = splits[2 * node];
    const splitY = splits[2 * node + 1];
    // Of the quadrants that the range reaches, the first, and the bits in which the others differ.
    node = child + 2 * +(west > splitX) + +(south > splitY);
    const across =
      2 * (+(west <= splitX) & +(east >= splitX)) + (+(south <= splitY) & +(north >= splitY));
    if (across === 0) continue;
    for (let bits = across; !search.isDone; bits = (bits - 1) & across) {
      searchRectangle(search, tree, ends, node + bits);
      if (bits === 0) break;
    }
    return;
  }
  scanRectangle(search, tree, tree.starts[node], tree.ends[node], ends);
}

export function searchDisc<Item>(
  search: RegionSearch<Item>,
  tree: QuadBlock<Item>,
  disc: Ball,
  node: number,
): void {
  const { splits, firstChild } = tree;
  const { limit } = disc;
  const center = disc.metric.from;
  for (let child = firstChild[node]; child !== LEAF; child = firstChild[node]) {
    const gapX = center[0] - splits[2 * node];
    const gapY = center[1] - splits[2 * node + 1];
    const home = 2 * +(gapX >= 0) + +(gapY >= 0);
    const acrossX = gapX * gapX;
    const acrossY = gapY * gapY;
    if (+(acrossX <= limit) | +(acrossY <= limit)) {
      if (search.isDone) return;
      const relation = disc.relate(tree.boxes, 4 * node);
      if (relation === OUTSIDE || (relation === INSIDE && search.takeSubtree(tree, node))) return;
      if (acrossY <= limit) searchDisc(search, tree, disc, child + (home ^ 1));
      if (acrossX <= limit) searchDisc(search, tree, disc, child + (home ^ 2));
      if (acrossX + acrossY <= limit) searchDisc(search, tree, disc, child + (home ^ 3));
    }
    node = child + home;
  }
  scanDisc(search, tree, tree.starts[node], tree.ends[node], disc);
}
