import { defineStructure } from '@dyn/core';

const noScores = (): number[] => new Array<number>(101).fill(0);

/** A maximum cannot be subtracted, but a tally of each score can, and the maximum follows. */
export const tallies = defineStructure({
  build(scores: readonly number[]) {
    const tally = noScores();
    for (const score of scores) tally[score]++;
    return tally;
  },
  queries: {
    tally: {
      query: (tally) => [...tally],
      empty: noScores,
      combine: (a, b) => a.map((count, score) => count + b[score]),
      subtract: (a, b) => a.map((count, score) => count - b[score]),
    },
  },
});

/** -1 if there are no scores. */
export const bestOf = (tally: number[]): number => tally.findLastIndex((count) => count > 0);
