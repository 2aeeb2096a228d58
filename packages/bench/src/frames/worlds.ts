// The contenders in a frame loop. Each starts from its bulk load, if it has one.

import { dynamize } from '@dyn/core';
import { rTree } from '@dyn/r-tree';
import RBush from 'rbush';
import type { Dot } from '../harness/data';
import {
  d3Points,
  DotBush,
  dynPoints,
  kdbushPoints,
  newKdIndex,
  newQuadIndex,
  rbushPoints,
  type PointReader,
} from '../harness/point-indexes';
import type { BoxWorld, PointWorld, Sprite } from './scenes';

const idOf = ({ id }: { id: number }): number => id;

export const POINT_WORLDS: Record<string, (dots: Dot[]) => PointWorld> = {
  kdTree: (dots) => dynPoints(newKdIndex().load(dots, idOf)),
  rbush: (dots) => rbushPoints(new DotBush().load(dots)),
  pseudoQuadTree: (dots) => dynPoints(newQuadIndex().load(dots, idOf)),
  'd3-quadtree'(dots) {
    const index = d3Points();
    for (const dot of dots) index.add(dot);
    return index;
  },
  'kdbush, rebuilt'(dots) {
    let tree: PointReader | undefined;
    return {
      move(dot, x, y) {
        dot.x = x;
        dot.y = y;
        tree = undefined;
      },
      range: (window) => (tree ??= kdbushPoints(dots)).range(window),
    };
  },
};

function shift(sprite: Sprite, dx: number, dy: number): void {
  sprite.minX += dx;
  sprite.minY += dy;
  sprite.maxX += dx;
  sprite.maxY += dy;
}

export const BOX_WORLDS: Record<string, (sprites: Sprite[]) => BoxWorld> = {
  rTree(sprites) {
    const box = (sprite: Sprite) => [sprite.minX, sprite.minY, sprite.maxX, sprite.maxY] as const;
    const index = dynamize(rTree({ box })).load(sprites, idOf);
    return {
      shift(sprite, dx, dy) {
        shift(sprite, dx, dy);
        index.set(sprite.id, sprite);
      },
      range: (w) => index.query.range([w.minX, w.minY], [w.maxX, w.maxY]),
    };
  },
  rbush(sprites) {
    const tree = new RBush<Sprite>().load(sprites);
    return {
      shift(sprite, dx, dy) {
        tree.remove(sprite);
        shift(sprite, dx, dy);
        tree.insert(sprite);
      },
      range: (window) => tree.search(window),
    };
  },
  'rbush, rebuilt'(sprites) {
    let tree: RBush<Sprite> | undefined;
    return {
      shift(sprite, dx, dy) {
        shift(sprite, dx, dy);
        tree = undefined;
      },
      range: (window) => (tree ??= new RBush<Sprite>().load(sprites)).search(window),
    };
  },
};
