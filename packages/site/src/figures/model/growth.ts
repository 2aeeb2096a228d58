// The runs behind lesson 8's charts, on `kdTree` as it ships. They count, and time nothing.

import { definePacked, dynamize, packedDefinitionOf } from '@dyn/core';
import { kdTree, type KdBlock } from '@dyn/kd-tree';
import { randomLcg } from 'd3-random';

export const UPDATES_PER_FRAME = 500;
const FRAMES = 150;
export const MOVING_POINTS = 10_000;

/** Each `set` puts its key at a new random spot. */
function randomPoints() {
  const random = randomLcg(0.8);
  return kdTree({ dimensions: 2, point: () => [random(), random()] });
}

function eachFrame<Sample>(update: (count: number) => void, sample: () => Sample): Sample[] {
  return Array.from({ length: FRAMES }, (_, frame) => {
    for (let i = 0; i < UPDATES_PER_FRAME; i++) update(frame * UPDATES_PER_FRAME + i);
    return sample();
  });
}

/** The work of each frame of insertions, and the blocks in use after it. */
export function grow(pace: number | undefined): { work: number[]; blocks: number[] } {
  const index = dynamize(randomPoints(), { pace, tradeOff: { favor: 'queries', base: 2 } });
  const frames = eachFrame(
    (key) => index.set(key, key),
    () => index.stats(),
  );
  return {
    work: frames.map(({ work }, i) => work - (frames[i - 1]?.work ?? 0)),
    blocks: frames.map(({ blocks }) => blocks.length),
  };
}

/** For each frame of jumps, the bytes in new blocks' arrays that no earlier block had. */
export function freshBytes(reusesArrays: boolean): number[] {
  const tree = randomPoints();
  const definition = packedDefinitionOf(tree)!;
  const seen = new WeakSet<ArrayBufferLike>();
  let bytes = 0;
  const { width, pack, buildCost, deleteAsDummy } = definition;
  const watched = definePacked({
    width,
    pack,
    buildCost,
    deleteAsDummy,
    reusesArrays,
    queries: tree.queries,
    *buildSteps(rows) {
      const block = (yield* definition.buildSteps(rows)) as KdBlock<unknown>;
      for (const { buffer } of Object.values(block).filter(ArrayBuffer.isView)) {
        if (!seen.has(buffer)) bytes += buffer.byteLength;
        seen.add(buffer);
      }
      return block;
    },
  });
  const index = dynamize(watched);
  const totals = eachFrame(
    (count) => index.set(count % MOVING_POINTS, count),
    () => bytes,
  );
  return totals.map((total, i) => total - (totals[i - 1] ?? 0));
}
