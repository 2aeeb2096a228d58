// Exercise 1. Make `meanOf(index.query.total())` the mean score, however the scores are split
// into blocks. This attempt takes the mean of two means. You may change the type of the answer.
import { defineStructure } from '@dyn/core';

export const totals = defineStructure({
  build: (scores: readonly number[]) => scores.reduce((a, b) => a + b) / scores.length,
  queries: {
    total: {
      query: (mean) => mean,
      empty: () => NaN,
      combine: (a, b) => (Number.isNaN(a) ? b : (a + b) / 2),
    },
  },
});

export const meanOf = (total: number): number => total;
