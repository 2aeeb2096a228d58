import { Box, INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { LEAF, type QuadBlock } from './tree';

/** Lists or counts the points in any region. */
export function searchQuadRegion<Item>(search: RegionSearch<Item>, tree: QuadBlock<Item>): void {
  const { region } = search;
  if (tree.dimensions === 2 && region instanceof Box) visitPlane(search, tree, 0, 1, region.bounds);
  else visit(search, tree, 0, 1);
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

/** The same walk for a box in the plane. `&` makes one branch of four that are hard to predict. */
function visitPlane<Item>(
  search: RegionSearch<Item>,
  tree: QuadBlock<Item>,
  first: number,
  end: number,
  bounds: Float64Array,
): void {
  const { boxes, splits, firstChild, numbers } = tree;
  const west = bounds[0];
  const south = bounds[1];
  const east = bounds[2];
  const north = bounds[3];
  for (let node = first; node < end; node++) {
    const minX = boxes[4 * node];
    const minY = boxes[4 * node + 1];
    const maxX = boxes[4 * node + 2];
    const maxY = boxes[4 * node + 3];
    if (!(+(minX <= east) & +(minY <= north) & +(maxX >= west) & +(maxY >= south))) continue;
    if (search.isDone) return;
    const isInside = +(minX >= west) & +(minY >= south) & +(maxX <= east) & +(maxY <= north);
    if (isInside && search.takeSubtree(tree, node)) continue;

    // While the range is within one quadrant, the splitting point leads on without any box.
    let inner = node;
    let child = firstChild[inner];
    for (; child !== LEAF; child = firstChild[inner]) {
      const splitX = splits[2 * inner];
      const splitY = splits[2 * inner + 1];
      if ((+(west <= splitX) & +(east >= splitX)) | (+(south <= splitY) & +(north >= splitY)))
        break;
      inner = child + 2 * +(west > splitX) + +(south > splitY);
    }
    if (child !== LEAF) {
      visitPlane(search, tree, child, child + 4, bounds);
      continue;
    }
    for (let row = tree.starts[inner], stop = tree.ends[inner]; row < stop; row++) {
      const x = numbers[2 * row];
      const y = numbers[2 * row + 1];
      if (+(x >= west) & +(x <= east) & +(y >= south) & +(y <= north)) search.take(tree, row);
    }
  }
}
