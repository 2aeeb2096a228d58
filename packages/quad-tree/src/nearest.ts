import { SquaredDistance, type NearestSearch, type PlaneMetric } from '@dyn/geometry';
import { LEAF, type QuadBlock } from './tree';

type Search<Item> = NearestSearch<Item, SquaredDistance>;

/** Offers the points that can improve a search, starting in the quadrant of its centre. */
export function searchQuadNearest<Item>(search: NearestSearch<Item>, tree: QuadBlock<Item>): void {
  const isPlane = tree.dimensions === 2 && 'ofGaps' in search.metric;
  if (isPlane) visitPlane(search as NearestSearch<Item, PlaneMetric>, tree, 0);
  else visit(search, tree, 0);
}

function visit<Item>(search: NearestSearch<Item>, tree: QuadBlock<Item>, node: number): void {
  const least = search.metric.toBox(tree.boxes, node * 2 * tree.dimensions);
  if (least <= search.bound && !search.postpone(least, open, tree, node)) open(search, tree, node);
}

function open<Item>(search: NearestSearch<Item>, tree: QuadBlock<Item>, node: number): void {
  const { metric } = search;
  const child = tree.firstChild[node];
  if (child === LEAF) {
    for (let row = tree.starts[node]; row < tree.ends[node]; row++) {
      const measure = metric.toPoint(tree.numbers, row * tree.dimensions);
      if (measure <= search.bound) search.offer(measure, tree, row);
    }
  } else if (metric instanceof SquaredDistance && !isFlat(tree, node)) {
    visitSides(search as Search<Item>, tree, node, 0, child, 0);
  } else {
    visitByBoxes(search, tree, child);
  }
}

/** Whether a node's points lie in one of its planes, which then does not tell the nearer side. */
function isFlat({ boxes, dimensions }: QuadBlock<unknown>, node: number): boolean {
  for (let axis = 0, min = 2 * dimensions * node; axis < dimensions; axis++, min++) {
    if (boxes[min] === boxes[min + dimensions]) return true;
  }
  return false;
}

/** Visits the quadrants from `child` on, nearest first by their boxes. */
function visitByBoxes<Item>(search: NearestSearch<Item>, tree: QuadBlock<Item>, child: number) {
  const { dimensions, boxes } = tree;
  const measures: number[] = [];
  for (let node = child; node < child + (1 << dimensions); node++) {
    measures.push(search.metric.toBox(boxes, node * 2 * dimensions));
  }
  for (;;) {
    let nearest = -1;
    let least = search.bound;
    for (let quadrant = 0; quadrant < measures.length; quadrant++) {
      if (!(measures[quadrant] <= least)) continue;
      nearest = quadrant;
      least = measures[quadrant];
    }
    if (nearest < 0) return;
    measures[nearest] = NaN;
    if (!search.postpone(least, open, tree, child + nearest)) open(search, tree, child + nearest);
  }
}

/**
 * Visits the quadrants from `child` on that differ only from `axis` on, the near side first.
 * `crossed` is the squared distance to the planes crossed so far, which rules out many at once.
 */
function visitSides<Item>(
  search: Search<Item>,
  tree: QuadBlock<Item>,
  node: number,
  axis: number,
  child: number,
  crossed: number,
): void {
  const { dimensions } = tree;
  if (axis === dimensions) return visit(search, tree, child);
  const gap = search.metric.from[axis] - tree.splits[node * dimensions + axis];
  const upper = child + (1 << (dimensions - 1 - axis));
  visitSides(search, tree, node, axis + 1, gap < 0 ? child : upper, crossed);
  const beyond = crossed + gap * gap;
  if (beyond <= search.bound) {
    visitSides(search, tree, node, axis + 1, gap < 0 ? upper : child, beyond);
  }
}

/** The same walk for the plane, under the straight line or a bundled metric. */
function visitPlane<Item>(
  search: NearestSearch<Item, PlaneMetric>,
  tree: QuadBlock<Item>,
  node: number,
): void {
  const { metric } = search;
  const { boxes, splits, firstChild, numbers } = tree;
  const least = metric.toBox(boxes, 4 * node);
  if (!(least <= search.bound) || search.postpone(least, visitPlane, tree, node)) return;

  const x = metric.from[0];
  const y = metric.from[1];
  for (let child = firstChild[node]; child !== LEAF; child = firstChild[node]) {
    const gapX = x - splits[2 * node];
    const gapY = y - splits[2 * node + 1];
    const home = 2 * +(gapX >= 0) + +(gapY >= 0);
    const acrossX = metric.pastLine(gapX);
    const acrossY = metric.pastLine(gapY);
    const parent = node;
    node = child + home;
    // While there is one way to go, its box is not worth a trip to memory.
    if (+(acrossX > search.bound) & +(acrossY > search.bound)) continue;
    if (isFlat(tree, parent)) return visitByBoxes(search, tree, child);

    visitPlane(search, tree, node);
    if (acrossY <= search.bound) visitPlane(search, tree, child + (home ^ 1));
    if (acrossX > search.bound) return;
    visitPlane(search, tree, child + (home ^ 2));
    if (acrossY <= search.bound) visitPlane(search, tree, child + (home ^ 3));
    return;
  }

  for (let row = tree.starts[node], end = tree.ends[node]; row < end; row++) {
    const measure = metric.ofGaps(numbers[2 * row] - x, numbers[2 * row + 1] - y);
    if (measure <= search.bound) search.offer(measure, tree, row);
  }
}
