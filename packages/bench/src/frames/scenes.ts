// What happens in a frame. A scene draws its random numbers between frames, where they are not timed.

import { seededRandom } from '@dyn/geometry';
import { makeDots, makeWindows, type Dot, type Window } from '../harness/data';
import type { Scene } from '../harness/scene';

/** Some items in one contender's index. */
export interface World<Item> {
  /** Puts a point, or the low corner of a box, at a new place. */
  move(item: Item, x: number, y: number): void;
  /** Runs after a frame's last move. */
  settle?(): void;
  /** Reads every item that a range finds, and returns their `sumOfIds`. */
  look(window: Window): number;
}

export interface Sprite extends Window {
  id: number;
}

export const RANGES = 1000;
const RESULTS = 10;

/** A tenth of the spacing of n points in the unit square. */
const driftOf = (n: number): number => 0.1 / Math.sqrt(n);
const reflected = (x: number): number => 1 - Math.abs(1 - Math.abs(x));

/** Boxes that are about half their spacing wide, each with its low corner at a dot. */
export function spritesAt(dots: readonly Dot[]): Sprite[] {
  const random = seededRandom(7);
  const side = () => (0.25 + 0.5 * random()) / Math.sqrt(dots.length);
  return dots.map(({ id, x, y }) => ({ minX: x, minY: y, maxX: x + side(), maxY: y + side(), id }));
}

/** `moves` different items drift or jump, and then ranges of about 10 results run. */
export function rangeScene<Item>(
  n: number,
  moves: number,
  motion: 'drift' | 'jump',
  itemsAt: (dots: Dot[]) => Item[],
  makeWorld: (items: Item[]) => World<Item>,
): Scene {
  const dots = makeDots(n);
  const items = itemsAt(dots);
  // A window also finds the boxes that reach into it from half a spacing away.
  const corners = items === dots ? RESULTS : (Math.sqrt(RESULTS) - 0.5) ** 2;
  const windows = makeWindows(dots, 50 * RANGES, corners);
  const world = makeWorld(items);
  const random = seededRandom(7);
  const places = Float64Array.from(dots.flatMap(({ x, y }) => [x, y]));
  const movers = Int32Array.from(dots, ({ id }) => id);
  const targets = new Float64Array(2 * moves);
  let asked = 0;
  return {
    plan() {
      for (let i = 0; i < moves; i++) {
        // A program that moves everything goes through its list in order.
        const pick = moves < n ? i + Math.floor(random() * (n - i)) : i;
        const id = movers[pick];
        movers[pick] = movers[i];
        movers[i] = id;
        const angle = 2 * Math.PI * random();
        for (let axis = 0; axis < 2; axis++) {
          const drifted = places[2 * id + axis] + driftOf(n) * (axis ? Math.sin : Math.cos)(angle);
          const target = motion === 'drift' ? reflected(drifted) : random();
          targets[2 * i + axis] = places[2 * id + axis] = target;
        }
      }
    },
    move() {
      for (let i = 0; i < moves; i++)
        world.move(items[movers[i]], targets[2 * i], targets[2 * i + 1]);
      world.settle?.();
    },
    look() {
      let sum = 0;
      for (let i = 0; i < RANGES; i++) sum += world.look(windows[asked++ % windows.length]);
      return sum;
    },
  };
}

/** A game: every box flies straight, a drift a frame, bounces off the walls and asks what it hits. */
export function collisionScene(n: number, makeWorld: (sprites: Sprite[]) => World<Sprite>): Scene {
  const random = seededRandom(8);
  const sprites = spritesAt(makeDots(n));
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
      for (let i = 0; i < n; i++) {
        world.move(sprites[i], sprites[i].minX + dx[i], sprites[i].minY + dy[i]);
      }
      world.settle?.();
    },
    look() {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += world.look(sprites[i]);
      return sum;
    },
  };
}
