// Each index of points behind one interface, used as its own README advises.

import { dynamize, type DynamizeOptions, type Key } from '@dyn/core';
import { kdTree, type Neighbour, type Point } from '@dyn/kd-tree';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { quadtree, type QuadtreeLeaf } from 'd3-quadtree';
import Flatbush from 'flatbush';
import KDBush from 'kdbush';
import RBush from 'rbush';
import knn from 'rbush-knn';
import type { Dot, Window } from './data';

export interface PointReader {
  range(window: Window): Dot[];
  /** The k nearest, if the index can find that many. */
  nearest?(probe: Dot, k: number): (Dot | Neighbour<Dot>)[];
  closest?(probe: Dot): Dot;
  count?(window: Window): number;
  some?(window: Window): boolean;
  /** The points in the disc that a square window encloses. */
  within?(window: Window): Dot[];
}

export interface PointIndex extends PointReader {
  add(dot: Dot): void;
  remove(dot: Dot): void;
  /** Changes a point's coordinates in place. */
  move(dot: Dot, x: number, y: number): void;
}

/** What the benchmarks need of a `dyn` index of points. */
export interface DynPoints {
  set(key: Key, dot: Dot): unknown;
  delete(key: Key): unknown;
  query: {
    range(min: Point, max: Point): Dot[];
    count(min: Point, max: Point): number;
    some(min: Point, max: Point): boolean;
    within(center: Point, radius: number): Dot[];
    nearest(point: Point, options?: { k: number }): Neighbour<Dot>[];
  };
}

export const pointOf = (dot: Dot): number[] => [dot.x, dot.y];

export const newKdIndex = (options?: DynamizeOptions) =>
  dynamize(kdTree({ dimensions: 2, point: pointOf }), options);

export const newQuadIndex = () => dynamize(pseudoQuadTree({ dimensions: 2, point: pointOf }));

export function dynPoints(index: DynPoints, keyOf = (dot: Dot): Key => dot.id): PointIndex {
  return {
    add: (dot) => void index.set(keyOf(dot), dot),
    remove: (dot) => void index.delete(keyOf(dot)),
    move(dot, x, y) {
      dot.x = x;
      dot.y = y;
      index.set(keyOf(dot), dot);
    },
    range: (window) => index.query.range([window.minX, window.minY], [window.maxX, window.maxY]),
    nearest: (probe, k) => index.query.nearest([probe.x, probe.y], { k }),
    closest: (probe) => index.query.nearest([probe.x, probe.y])[0].item,
    count: (window) => index.query.count([window.minX, window.minY], [window.maxX, window.maxY]),
    some: (window) => index.query.some([window.minX, window.minY], [window.maxX, window.maxY]),
    within: ({ minX, minY, maxX, maxY }) =>
      index.query.within([(minX + maxX) / 2, (minY + maxY) / 2], (maxX - minX) / 2),
  };
}

/** For indexes that find a point by its coordinates, and so must remove it before it moves. */
function withMove(index: Omit<PointIndex, 'move'>): PointIndex {
  return {
    ...index,
    move(dot, x, y) {
      index.remove(dot);
      dot.x = x;
      dot.y = y;
      index.add(dot);
    },
  };
}

export class DotBush extends RBush<Dot> {
  override toBBox({ x, y }: Dot): Window {
    return { minX: x, minY: y, maxX: x, maxY: y };
  }
  override compareMinX(a: Dot, b: Dot): number {
    return a.x - b.x;
  }
  override compareMinY(a: Dot, b: Dot): number {
    return a.y - b.y;
  }
}

export function rbushPoints(tree = new DotBush()): PointIndex {
  return withMove({
    add: (dot) => void tree.insert(dot),
    remove: (dot) => void tree.remove(dot),
    range: (window) => tree.search(window),
    nearest: (probe, k) => knn(tree, probe.x, probe.y, k),
    closest: (probe) => knn(tree, probe.x, probe.y, 1)[0],
    count: (window) => tree.search(window).length,
    some: (window) => tree.collides(window),
    within(window) {
      const x = (window.minX + window.maxX) / 2;
      const y = (window.minY + window.maxY) / 2;
      const squared = ((window.maxX - window.minX) / 2) ** 2;
      return tree.search(window).filter((dot) => (dot.x - x) ** 2 + (dot.y - y) ** 2 <= squared);
    },
  });
}

export function d3Points(): PointIndex {
  const tree = quadtree<Dot>(
    [],
    (dot) => dot.x,
    (dot) => dot.y,
  );
  return withMove({
    add: (dot) => void tree.add(dot),
    remove: (dot) => void tree.remove(dot),
    range({ minX, minY, maxX, maxY }) {
      const found: Dot[] = [];
      tree.visit((node, left, bottom, right, top) => {
        if (!node.length) {
          for (let leaf = node as QuadtreeLeaf<Dot> | undefined; leaf; leaf = leaf.next) {
            const { x, y } = leaf.data;
            if (x >= minX && x <= maxX && y >= minY && y <= maxY) found.push(leaf.data);
          }
        }
        return left > maxX || bottom > maxY || right < minX || top < minY;
      });
      return found;
    },
    closest: (probe) => tree.find(probe.x, probe.y)!,
  });
}

export function kdbushPoints(dots: readonly Dot[]): PointReader {
  const tree = new KDBush(dots.length);
  for (const { x, y } of dots) tree.add(x, y);
  tree.finish();
  return { range: (w) => tree.range(w.minX, w.minY, w.maxX, w.maxY).map((i) => dots[i]) };
}

export function flatbushPoints(dots: readonly Dot[]): PointReader {
  const tree = new Flatbush(dots.length);
  for (const { x, y } of dots) tree.add(x, y, x, y);
  tree.finish();
  return {
    range: (w) => tree.search(w.minX, w.minY, w.maxX, w.maxY).map((i) => dots[i]),
    nearest: (probe, k) => tree.neighbors(probe.x, probe.y, k).map((i) => dots[i]),
    closest: (probe) => dots[tree.neighbors(probe.x, probe.y, 1)[0]],
  };
}
