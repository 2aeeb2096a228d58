// Each index of boxes behind one interface, used as its own README advises.

import { dynamize, type DynamizeOptions, type Key } from '@dyn/core';
import { rTree } from '@dyn/r-tree';
import Flatbush from 'flatbush';
import RBush from 'rbush';
import knn from 'rbush-knn';
import type { Dot, Window } from './data';

export type Tile = Window & { id: number };

export interface TileReader {
  range(window: Window): Tile[];
  nearest(probe: Dot, k: number): (Tile | { item: Tile })[];
  count?(window: Window): number;
  some?(window: Window): boolean;
  /** The boxes that touch the disc that a square window encloses. */
  within?(window: Window): Tile[];
}

export interface TileIndex extends TileReader {
  add(tile: Tile): void;
  remove(tile: Tile): void;
}

export function squaredGap(x: number, y: number, tile: Tile): number {
  const dx = Math.max(tile.minX - x, 0, x - tile.maxX);
  const dy = Math.max(tile.minY - y, 0, y - tile.maxY);
  return dx * dx + dy * dy;
}

export const newBoxIndex = (options?: DynamizeOptions) =>
  dynamize(rTree({ box: (tile: Tile) => [tile.minX, tile.minY, tile.maxX, tile.maxY] }), options);

export function dynTiles(index = newBoxIndex(), keyOf = (tile: Tile): Key => tile.id): TileIndex {
  return {
    add: (tile) => void index.set(keyOf(tile), tile),
    remove: (tile) => void index.delete(keyOf(tile)),
    range: (w) => index.query.range([w.minX, w.minY], [w.maxX, w.maxY]),
    nearest: ({ x, y }, k) => index.query.nearest([x, y], { k }),
    count: (w) => index.query.count([w.minX, w.minY], [w.maxX, w.maxY]),
    some: (w) => index.query.some([w.minX, w.minY], [w.maxX, w.maxY]),
    within: (w) =>
      index.query.within([(w.minX + w.maxX) / 2, (w.minY + w.maxY) / 2], (w.maxX - w.minX) / 2),
  };
}

export function rbushTiles(tree = new RBush<Tile>()): TileIndex {
  return {
    add: (tile) => void tree.insert(tile),
    remove: (tile) => void tree.remove(tile),
    range: (window) => tree.search(window),
    nearest: ({ x, y }, k) => knn(tree, x, y, k),
    count: (window) => tree.search(window).length,
    some: (window) => tree.collides(window),
    within(w) {
      const x = (w.minX + w.maxX) / 2;
      const y = (w.minY + w.maxY) / 2;
      const squared = ((w.maxX - w.minX) / 2) ** 2;
      return tree.search(w).filter((tile) => squaredGap(x, y, tile) <= squared);
    },
  };
}

export function flatbushTiles(tiles: Tile[]): TileReader {
  const tree = new Flatbush(tiles.length);
  for (const { minX, minY, maxX, maxY } of tiles) tree.add(minX, minY, maxX, maxY);
  tree.finish();
  return {
    range: (w) => tree.search(w.minX, w.minY, w.maxX, w.maxY).map((i) => tiles[i]),
    nearest: ({ x, y }, k) => tree.neighbors(x, y, k).map((i) => tiles[i]),
  };
}
