// Exercise 5. Make `bestOf(index.query.tally())` the best live score, with deletion through GHOST.
// Scores are whole numbers from 0 to 100. This attempt answers with the best score itself, from
// which nothing can be subtracted. You may change the type of the answer.
import { defineStructure } from '@dyn/core';

export const tallies = defineStructure({
  build: (scores: readonly number[]) => Math.max(...scores),
  queries: {
    tally: {
      query: (best) => best,
      empty: () => -1,
      combine: (a, b) => Math.max(a, b),
      subtract: (a) => a,
    },
  },
});

export const bestOf = (tally: number): number => tally;
