// Scenes that are no square of like items. Lengths are in spacings, as in a swarm, but for the cities.

import { seededRandom, type Random } from '@dyn/geometry';

/** Moving items in a typed array. */
export interface Field {
  readonly size: number;
  readonly dimensions: number;
  /** How many numbers an item has: its coordinates, or its minima and then its maxima. */
  readonly width: number;
  readonly numbers: Float64Array;
  /** The most that the items of a pair are apart. */
  readonly distance: number;
  /** Moves every item on by a frame. */
  advance(): void;
}

export interface LayoutKind {
  layout: keyof typeof LAYOUTS;
  /** Those of the cities, which a browser cannot read for itself. */
  places?: number[][];
}

interface Layout {
  distance: number;
  /** An item's point or low corner. */
  at(n: number, random: Random, city: number[]): number[];
  sides?(random: Random, id: number): number[];
  /** The most that an item moves in a frame, along each axis. Default: a tenth. */
  speeds?: number[];
}

const inSquare = (n: number, random: Random) => [0, 1].map(() => Math.sqrt(n) * random());
const inCube = (n: number, random: Random) => [0, 1, 2].map(() => Math.cbrt(n) * random());

export const LAYOUTS = {
  'points in 3-D': { distance: 1, at: inCube },
  'boxes in 3-D': {
    distance: 0,
    at: inCube,
    sides: (random) => [0, 1, 2].map(() => 0.3 + 0.5 * random()),
  },
  'a row': { distance: 1.5, at: (n, random) => [n * random(), 0], speeds: [0.1, 0] },
  'a strip of 10,000:1': {
    distance: 1.5,
    at: (n, random) => [100, 0.01].map((stretch) => stretch * Math.sqrt(n) * random()),
  },
  'cities within 0.1°': { distance: 0.1, at: (_n, _random, city) => city, speeds: [1e-3, 1e-3] },
  'sizes that span 1:1000': {
    distance: 0,
    at: inSquare,
    sides: (random) => Array<number>(2).fill(0.005 * 1000 ** random()),
  },
  'crossing sticks': {
    distance: 0,
    at: inSquare,
    sides: (_, id) => (id % 2 ? [5, 0.01] : [0.01, 5]),
  },
  'parallel planks': { distance: 0, at: inSquare, sides: () => [30, 0.01] },
} satisfies Record<string, Layout>;

/** Items swing to and fro, so the layout lasts. */
const FRAMES_PER_SWING = 20;

export function fieldOf(size: number, { layout: name, places = [] }: LayoutKind): Field {
  const layout: Layout = LAYOUTS[name];
  const random = seededRandom(7);
  const rows = Array.from({ length: size }, (_, id) => {
    const min = layout.at(size, random, places[id]);
    const speed = min.map((_, axis) => (layout.speeds?.[axis] ?? 0.1) * (2 * random() - 1));
    const max = layout.sides?.(random, id).map((side, axis) => min[axis] + side);
    return max ? { row: [...min, ...max], speed: [...speed, ...speed] } : { row: min, speed };
  });
  const numbers = Float64Array.from(rows.flatMap(({ row }) => row));
  const speeds = Float64Array.from(rows.flatMap(({ speed }) => speed));
  const width = rows[0].row.length;
  let frame = 0;
  return {
    size,
    dimensions: layout.sides ? width / 2 : width,
    width,
    numbers,
    distance: layout.distance,
    advance() {
      const sign = Math.floor(frame++ / FRAMES_PER_SWING) % 2 ? -1 : 1;
      for (let at = 0; at < numbers.length; at++) numbers[at] += sign * speeds[at];
    },
  };
}
