// What happens in a frame. A scene draws its random numbers between frames, where they are not timed.

import { seededRandom } from '@dyn/geometry';
import { makeDots, makeWindows, sumOfIds, type Dot, type Window } from '../harness/data';
import type { PointIndex } from '../harness/point-indexes';

export interface Scene {
  /** Decides where things go in the next frame. */
  plan(): void;
  move(): void;
  /** Runs the frame's ranges, reads every item that they find, and returns the sum of the ids. */
  look(): number;
}

export type PointWorld = Pick<PointIndex, 'move' | 'range'>;

export interface Sprite extends Window {
  id: number;
}

export interface BoxWorld {
  shift(sprite: Sprite, dx: number, dy: number): void;
  range(window: Window): Sprite[];
}

export const MOVES = 1000;
export const RANGES = 1000;

/** A tenth of the spacing of n points in the unit square. */
const driftOf = (n: number): number => 0.1 / Math.sqrt(n);
const reflected = (x: number): number => 1 - Math.abs(1 - Math.abs(x));

/** Some of the points drift or jump, and then ranges of about 10 results run. */
export function pointScene(
  n: number,
  motion: 'drift' | 'jump',
  makeWorld: (dots: Dot[]) => PointWorld,
): Scene {
  const dots = makeDots(n);
  const windows = makeWindows(dots, 50 * RANGES, 10);
  const world = makeWorld(dots);
  const random = seededRandom(7);
  const movers = new Int32Array(MOVES);
  const steps = new Float64Array(2 * MOVES);
  const drifts = motion === 'drift';
  let asked = 0;
  return {
    plan() {
      for (let i = 0; i < MOVES; i++) {
        movers[i] = random() * n;
        const angle = 2 * Math.PI * random();
        steps[2 * i] = drifts ? driftOf(n) * Math.cos(angle) : random();
        steps[2 * i + 1] = drifts ? driftOf(n) * Math.sin(angle) : random();
      }
    },
    move() {
      for (let i = 0; i < MOVES; i++) {
        const dot = dots[movers[i]];
        const x = steps[2 * i];
        const y = steps[2 * i + 1];
        if (drifts) world.move(dot, reflected(dot.x + x), reflected(dot.y + y));
        else world.move(dot, x, y);
      }
    },
    look() {
      let sum = 0;
      for (let i = 0; i < RANGES; i++)
        sum += sumOfIds(world.range(windows[asked++ % windows.length]));
      return sum;
    },
  };
}

/** A game: every box flies straight, a drift a frame, bounces off the walls and asks what it hits. */
export function boxScene(n: number, makeWorld: (sprites: Sprite[]) => BoxWorld): Scene {
  const random = seededRandom(7);
  const side = () => (0.25 + 0.5 * random()) / Math.sqrt(n);
  const sprites = makeDots(n).map(({ id, x, y }) => ({
    minX: x,
    minY: y,
    maxX: x + side(),
    maxY: y + side(),
    id,
  }));
  const angles = Float64Array.from(sprites, () => 2 * Math.PI * random());
  const dx = angles.map((angle) => driftOf(n) * Math.cos(angle));
  const dy = angles.map((angle) => driftOf(n) * Math.sin(angle));
  const world = makeWorld(sprites);
  return {
    plan() {
      for (let i = 0; i < n; i++) {
        if (sprites[i].minX < 0 || sprites[i].minX > 1) dx[i] = -dx[i];
        if (sprites[i].minY < 0 || sprites[i].minY > 1) dy[i] = -dy[i];
      }
    },
    move() {
      for (let i = 0; i < n; i++) world.shift(sprites[i], dx[i], dy[i]);
    },
    look() {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += sumOfIds(world.range(sprites[i]));
      return sum;
    },
  };
}
