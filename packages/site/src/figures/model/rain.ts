// The moving scene of lesson 3: points rain on a square, and circling windows count them.

import { dynamize, type MethodName } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { randomLcg } from 'd3-random';

export const FRAMES = 300;
export const POINTS_PER_FRAME = 2000;
export const WINDOW_SIDE = 0.16;

const WINDOWS = 3;
const ORBIT = 0.34;
const MS_PER_TURN = 2500;

export interface Window {
  readonly x: number;
  readonly y: number;
}

/** The low corner of each window. They keep to the clock, so a late frame shows as a jump. */
export function windowsAt(ms: number): Window[] {
  const centre = (1 - WINDOW_SIDE) / 2;
  return Array.from({ length: WINDOWS }, (_, i) => {
    const angle = 2 * Math.PI * (ms / MS_PER_TURN + i / WINDOWS);
    return { x: centre + ORBIT * Math.cos(angle), y: centre + ORBIT * Math.sin(angle) };
  });
}

/** Returns a function that plays one frame. Every run gets the same points. */
export function startRain(method: MethodName) {
  const coordinates = new Float32Array(2 * FRAMES * POINTS_PER_FRAME);
  const at = [0, 0];
  function point(key: number): number[] {
    at[0] = coordinates[2 * key];
    at[1] = coordinates[2 * key + 1];
    return at;
  }
  const tradeOff = { favor: 'queries', base: 2 } as const;
  const index = dynamize(kdTree({ dimensions: 2, point }), { method, tradeOff });
  const random = randomLcg(0.3);

  return (windows: readonly Window[]) => {
    const first = index.size;
    const fallen = coordinates.subarray(2 * first, 2 * (first + POINTS_PER_FRAME));
    for (let i = 0; i < fallen.length; i++) fallen[i] = random();
    const workBefore = index.stats().work;

    const start = performance.now();
    for (let key = first; key < first + POINTS_PER_FRAME; key++) index.set(key, key);
    const counts = windows.map(({ x, y }) =>
      index.query.count([x, y], [x + WINDOW_SIDE, y + WINDOW_SIDE]),
    );
    const ms = performance.now() - start;
    return { fallen, counts, ms, work: index.stats().work - workBefore };
  };
}
