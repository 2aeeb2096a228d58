import { defineStructure } from '@dyn/core';

/** Two means cannot be combined, but two totals can. Divide once, at the end. */
export interface Total {
  sum: number;
  count: number;
}

export const totals = defineStructure({
  build: (scores: readonly number[]): Total => ({
    sum: scores.reduce((sum, score) => sum + score, 0),
    count: scores.length,
  }),
  queries: {
    total: {
      query: (total) => ({ ...total }),
      empty: (): Total => ({ sum: 0, count: 0 }),
      combine: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }),
    },
  },
});

export const meanOf = ({ sum, count }: Total): number => sum / count;
