// Plays a frame loop. This very code runs in Node and in a browser.

import type { Dot } from '../harness/data';
import type { Scene } from '../harness/scene';
import { pairScene } from '../pairs/finders';
import type { LayoutKind } from '../pairs/layouts';
import type { SwarmKind } from '../pairs/swarm';
import { flatScene, type FlatKind } from './flat';
import { collisionScene, rangeScene, spritesAt, type Sprite } from './scenes';
import { BOX_WORLDS, IMPORTED, POINT_WORLDS, type Library } from './worlds';

export interface Script {
  scene: 'drift' | 'jump' | 'drifting boxes' | 'collisions' | SwarmKind | LayoutKind | FlatKind;
  size: number;
  /** How many items move in a frame. Among collisions and in a swarm, all do. */
  moves: number;
  contender: string;
  frames: number;
}

/** Times are in milliseconds. */
export interface Run {
  frames: number[];
  /** Of each frame, the part spent in moves. */
  moves: number[];
  /** The longest turn of the event loop between two frames. The collector may work there too. */
  longestTurn: number;
  digest: number;
}

/** The names of the `performance` marks around the timed frames. */
export const FIRST_FRAME = 'first frame';
export const LAST_FRAME = 'last frame';

const MOST_WARM_UP_FRAMES = 100;

function nextTurn(): Promise<unknown> {
  if (typeof setImmediate === 'function') return new Promise((resolve) => setImmediate(resolve));
  // A browser would hold a timer back for 4 ms.
  const { scheduler } = globalThis as unknown as {
    scheduler: { postTask(task: () => void): Promise<void> };
  };
  return scheduler.postTask(() => {});
}

function sceneOf({ scene, size, moves, contender }: Script, dyn: Library): Scene {
  if (typeof scene === 'object' && 'terrain' in scene) return flatScene(size, scene, contender);
  if (typeof scene === 'object') return pairScene(size, scene, contender);
  const boxWorld = (sprites: Sprite[]) => BOX_WORLDS[contender](sprites, dyn);
  if (scene === 'collisions') return collisionScene(size, boxWorld);
  if (scene === 'drifting boxes') return rangeScene(size, moves, 'drift', spritesAt, boxWorld);
  const pointWorld = (dots: Dot[]) => POINT_WORLDS[contender](dots, dyn);
  return rangeScene(size, moves, scene, (dots) => dots, pointWorld);
}

export async function play(script: Script, dyn = IMPORTED): Promise<Run> {
  const { frames } = script;
  const scene = sceneOf(script, dyn);
  // What setting up left behind is not the frames' to collect.
  globalThis.gc!();
  const run: Run = { frames: [], moves: [], longestTurn: 0, digest: 0 };
  for (let frame = -Math.min(frames >> 1, MOST_WARM_UP_FRAMES); frame < frames; frame++) {
    if (frame === 0) performance.mark(FIRST_FRAME);
    scene.plan();
    const start = performance.now();
    scene.move();
    const moved = performance.now();
    run.digest += scene.look();
    const end = performance.now();
    await nextTurn();
    if (frame < 0) continue;
    run.longestTurn = Math.max(run.longestTurn, performance.now() - end);
    run.frames.push(end - start);
    run.moves.push(moved - start);
  }
  performance.mark(LAST_FRAME);
  return run;
}
