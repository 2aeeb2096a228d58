// Items that lie flat, and the same number spread out. Nothing moves: the frames take turns to ask
// for ranges, neighbours and pairs, whose answers are about as large in every world.

import { dynamize } from '@dyn/core';
import { seededRandom, type Point, type Random, type Split } from '@dyn/geometry';
import { forEachPair } from '@dyn/join';
import { kdTree } from '@dyn/kd-tree';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { times } from '../harness/data';
import type { Scene } from '../harness/scene';

interface Terrain {
  /** Along how many axes a small range finds more as it grows. */
  spreads: number;
  /** One of n places, which are about 1 apart. */
  placeOf(random: Random, n: number, id: number): number[];
}

export const TERRAINS = {
  square: { spreads: 2, placeOf: (random, n) => times(2, () => Math.sqrt(n) * random()) },
  row: { spreads: 1, placeOf: (random, n) => [n * random(), 0] },
  'two roads': {
    spreads: 1,
    placeOf: (random, n, id) =>
      times(2, (axis) => (axis === id % 2 ? (n / 2) * (random() - 0.5) : 0)),
  },
  strip: {
    spreads: 2,
    placeOf: (random, n) => [100, 0.01].map((stretch) => stretch * Math.sqrt(n) * random()),
  },
  cube: { spreads: 3, placeOf: (random, n) => times(3, () => Math.cbrt(n) * random()) },
  floor: {
    spreads: 2,
    placeOf: (random, n) => [1, 0, 1].map((on) => on * Math.sqrt(n) * random()),
  },
} satisfies Record<string, Terrain>;

export interface FlatKind {
  terrain: keyof typeof TERRAINS;
  split?: Split;
}

export const QUESTIONS = ['1,000 ranges of 10', '1,000 times the 10 nearest', 'all pairs'];
/** The volume of a ball of radius 1, by its dimensions. */
const BALL = [1, 2, Math.PI, (4 / 3) * Math.PI];
const BOX_SIDE = 0.1;

function indexOf(tree: string, places: number[][], split?: Split) {
  const dimensions = places[0].length;
  const point = (at: number[]) => at;
  if (tree === 'rTree') {
    const box = (at: number[]) => [...at, ...at.map((x) => x + BOX_SIDE)];
    return dynamize(rTree({ dimensions, box, split })).load(places.entries());
  }
  return tree === 'kdTree'
    ? dynamize(kdTree({ dimensions, point, split })).load(places.entries())
    : dynamize(pseudoQuadTree({ dimensions, point })).load(places.entries());
}

export function flatScene(n: number, { terrain, split }: FlatKind, tree: string): Scene {
  const { spreads, placeOf }: Terrain = TERRAINS[terrain];
  const random = seededRandom(1);
  const places = times(n, (id) => placeOf(random, n, id));
  const index = indexOf(tree, places, split);
  const half = 10 ** (1 / spreads) / 2;
  // Each item has about one other within this distance.
  const distance = BALL[spreads] ** (-1 / spreads);
  let probes: { at: Point; min: Point; max: Point }[] = [];
  const sumOver = (ask: (probe: (typeof probes)[0]) => unknown[]) =>
    probes.reduce((sum, probe) => sum + ask(probe).length, 0);
  const answers = [
    () => sumOver(({ min, max }) => index.query.range(min, max)),
    () => sumOver(({ at }) => index.query.nearest(at, { k: 10 })),
    () => forEachPair(index, () => {}, { distance }),
  ];
  let frame = 0;
  return {
    plan() {
      probes = times(1000, () => {
        const at = places[Math.floor(n * random())].map((x) => x + 0.2 * (random() - 0.5));
        return { at, min: at.map((x) => x - half), max: at.map((x) => x + half) };
      });
    },
    move() {},
    look: () => answers[frame++ % answers.length](),
  };
}
