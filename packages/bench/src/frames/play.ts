// Plays a frame loop. This very code runs in Node and in a browser.

import { boxScene, pointScene } from './scenes';
import { BOX_WORLDS, POINT_WORLDS } from './worlds';

export interface Script {
  scene: 'drift' | 'jump' | 'boxes';
  size: number;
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

const WARM_UP_FRAMES = 100;

function nextTurn(): Promise<unknown> {
  if (typeof setImmediate === 'function') return new Promise((resolve) => setImmediate(resolve));
  // A browser would hold a timer back for 4 ms.
  const { scheduler } = globalThis as unknown as {
    scheduler: { postTask(task: () => void): Promise<void> };
  };
  return scheduler.postTask(() => {});
}

export async function play({ scene: kind, size, contender, frames }: Script): Promise<Run> {
  const scene =
    kind === 'boxes'
      ? boxScene(size, BOX_WORLDS[contender])
      : pointScene(size, kind, POINT_WORLDS[contender]);
  // What setting up left behind is not the frames' to collect.
  globalThis.gc!();
  const run: Run = { frames: [], moves: [], longestTurn: 0, digest: 0 };
  for (let frame = -WARM_UP_FRAMES; frame < frames; frame++) {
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
