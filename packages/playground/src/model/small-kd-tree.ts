// The textbook k-d tree, with one point in each leaf. `kdTree` stops splitting at a few dozen
// points, so a handful of them would show no partition at all.

import { defineStructure } from '@dyn/core';
import type { Neighbour, Point } from '@dyn/kd-tree';
import type { Item } from '../scene/script';

interface Leaf {
  readonly item: Item;
  isDummy: boolean;
}

/** No point of `low` lies above `at` on the axis, and none of `high` below it. */
interface Split {
  readonly axis: number;
  readonly at: number;
  readonly low: KdNode;
  readonly high: KdNode;
}

export type KdNode = Leaf | Split;

export interface SmallKdBlock {
  readonly root: KdNode;
  /** In the order of the build's records. */
  readonly leaves: readonly Leaf[];
}

const along = (axis: number, { x, y }: Item): number => (axis === 0 ? x : y);

function nodeOver(leaves: readonly Leaf[], axis: number): KdNode {
  if (leaves.length === 1) return leaves[0];
  const sorted = leaves.toSorted((a, b) => along(axis, a.item) - along(axis, b.item));
  const half = sorted.length >> 1;
  return {
    axis,
    at: (along(axis, sorted[half - 1].item) + along(axis, sorted[half].item)) / 2,
    low: nodeOver(sorted.slice(0, half), 1 - axis),
    high: nodeOver(sorted.slice(half), 1 - axis),
  };
}

function inRange(node: KdNode, min: Point, max: Point): Item[] {
  if ('item' in node) {
    const { x, y } = node.item;
    const isInside = min[0] <= x && x <= max[0] && min[1] <= y && y <= max[1];
    return isInside && !node.isDummy ? [node.item] : [];
  }
  return [
    ...(min[node.axis] <= node.at ? inRange(node.low, min, max) : []),
    ...(max[node.axis] >= node.at ? inRange(node.high, min, max) : []),
  ];
}

/** One neighbour, or none. */
type Nearest = Neighbour<Item>[];

const nearer = (a: Nearest, b: Nearest): Nearest =>
  (b[0]?.distance ?? Infinity) < (a[0]?.distance ?? Infinity) ? b : a;

function nearestIn(node: KdNode, point: Point): Nearest {
  if ('item' in node) {
    const { item, isDummy } = node;
    return isDummy ? [] : [{ item, distance: Math.hypot(item.x - point[0], item.y - point[1]) }];
  }
  const gap = point[node.axis] - node.at;
  const [near, far] = gap < 0 ? [node.low, node.high] : [node.high, node.low];
  const found = nearestIn(near, point);
  return found[0]?.distance <= Math.abs(gap) ? found : nearer(found, nearestIn(far, point));
}

export const smallKdTree = defineStructure({
  build(items: readonly Item[]): SmallKdBlock {
    const leaves = items.map((item) => ({ item, isDummy: false }));
    return { root: nodeOver(leaves, 0), leaves };
  },
  deleteAsDummy({ leaves }, position) {
    leaves[position].isDummy = true;
  },
  queries: {
    range: {
      query: ({ root }, min: Point, max: Point) => inRange(root, min, max),
      empty: (): Item[] => [],
      combine: (a, b) => a.concat(b),
    },
    count: {
      query: ({ root }, min: Point, max: Point) => inRange(root, min, max).length,
      empty: () => 0,
      combine: (a, b) => a + b,
      subtract: (a, b) => a - b,
    },
    nearest: {
      query: ({ root }, point: Point) => nearestIn(root, point),
      empty: (): Nearest => [],
      combine: nearer,
    },
  },
});
