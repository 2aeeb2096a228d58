// The contenders in a frame loop. Each starts from its bulk load, if it has one.

import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { rTree } from '@dyn/r-tree';
import Flatbush from 'flatbush';
import KDBush from 'kdbush';
import RBush from 'rbush';
import { sumOfIds, type Dot, type Window } from '../harness/data';
import {
  d3Points,
  DotBush,
  dynPoints,
  newQuadIndex,
  pointOf,
  rbushPoints,
  type PointIndex,
} from '../harness/point-indexes';
import type { Sprite, World } from './scenes';

/** The build of `dyn` that plays. Node may hand in the CommonJS one. */
export const IMPORTED = { dynamize, kdTree, rTree };
export type Library = typeof IMPORTED;

type Worlds<Item> = Record<string, (items: Item[], dyn: Library) => World<Item>>;
type Look = World<unknown>['look'];

const idOf = ({ id }: { id: number }): number => id;
const boxOf = (sprite: Sprite) => [sprite.minX, sprite.minY, sprite.maxX, sprite.maxY];

function placeDot(dot: Dot, x: number, y: number): void {
  dot.x = x;
  dot.y = y;
}

function placeSprite(sprite: Sprite, x: number, y: number): void {
  sprite.maxX += x - sprite.minX;
  sprite.maxY += y - sprite.minY;
  sprite.minX = x;
  sprite.minY = y;
}

function updated({ move, range }: PointIndex): World<Dot> {
  return { move, look: (window) => sumOfIds(range(window)) };
}

/** Moves change only the items, and `rebuild` runs once after them. */
function rebuilt<Item>(move: World<Item>['move'], rebuild: () => Look): World<Item> {
  let look: Look;
  return { move, settle: () => void (look = rebuild()), look: (window) => look(window) };
}

function lookInDyn(index: { query: { range(min: number[], max: number[]): { id: number }[] } }) {
  return (w: Window) => sumOfIds(index.query.range([w.minX, w.minY], [w.maxX, w.maxY]));
}

function refreshed<Item extends { id: number }>(
  move: World<Item>['move'],
  index: Parameters<typeof lookInDyn>[0] & { refresh(): unknown },
): World<Item> {
  return { move, settle: () => void index.refresh(), look: lookInDyn(index) };
}

/** As `sumOfIds`, for the indexes that answer with positions. They need make no list of items. */
function sumAt(items: readonly { id: number }[], positions: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < positions.length; i++) sum += items[positions[i]].id + 1;
  return sum;
}

function lookInFlatbush(tree: Flatbush, items: readonly { id: number }[]): Look {
  tree.finish();
  return (w) => sumAt(items, tree.search(w.minX, w.minY, w.maxX, w.maxY));
}

function lookInRbush<Item extends { id: number }>(tree: RBush<Item>): Look {
  return (window) => sumOfIds(tree.search(window));
}

const kdIndexOf = (dots: Dot[], dyn: Library) =>
  dyn.dynamize(dyn.kdTree({ dimensions: 2, point: pointOf })).load(dots, idOf);

const boxIndexOf = (sprites: Sprite[], dyn: Library) =>
  dyn.dynamize(dyn.rTree({ box: boxOf })).load(sprites, idOf);

export const POINT_WORLDS: Worlds<Dot> = {
  kdTree: (dots, dyn) => updated(dynPoints(kdIndexOf(dots, dyn))),
  'kdTree, refreshed': (dots, dyn) => refreshed(placeDot, kdIndexOf(dots, dyn)),
  pseudoQuadTree: (dots) => updated(dynPoints(newQuadIndex().load(dots, idOf))),
  rbush: (dots) => updated(rbushPoints(new DotBush().load(dots))),
  'rbush, rebuilt': (dots) => rebuilt(placeDot, () => lookInRbush(new DotBush().load(dots))),
  'd3-quadtree'(dots) {
    const index = d3Points();
    for (const dot of dots) index.add(dot);
    return updated(index);
  },
  'kdbush, rebuilt': (dots) =>
    rebuilt(placeDot, () => {
      const tree = new KDBush(dots.length);
      for (const { x, y } of dots) tree.add(x, y);
      tree.finish();
      return (w) => sumAt(dots, tree.range(w.minX, w.minY, w.maxX, w.maxY));
    }),
  'flatbush, rebuilt': (dots) =>
    rebuilt(placeDot, () => {
      const tree = new Flatbush(dots.length);
      for (const { x, y } of dots) tree.add(x, y);
      return lookInFlatbush(tree, dots);
    }),
};

export const BOX_WORLDS: Worlds<Sprite> = {
  rTree(sprites, dyn) {
    const index = boxIndexOf(sprites, dyn);
    return {
      move(sprite, x, y) {
        placeSprite(sprite, x, y);
        index.set(sprite.id, sprite);
      },
      look: lookInDyn(index),
    };
  },
  'rTree, refreshed': (sprites, dyn) => refreshed(placeSprite, boxIndexOf(sprites, dyn)),
  rbush(sprites) {
    const tree = new RBush<Sprite>().load(sprites);
    return {
      move(sprite, x, y) {
        tree.remove(sprite);
        placeSprite(sprite, x, y);
        tree.insert(sprite);
      },
      look: lookInRbush(tree),
    };
  },
  'rbush, rebuilt': (sprites) =>
    rebuilt(placeSprite, () => lookInRbush(new RBush<Sprite>().load(sprites))),
  'flatbush, rebuilt': (sprites) =>
    rebuilt(placeSprite, () => {
      const tree = new Flatbush(sprites.length);
      for (const { minX, minY, maxX, maxY } of sprites) tree.add(minX, minY, maxX, maxY);
      return lookInFlatbush(tree, sprites);
    }),
};
