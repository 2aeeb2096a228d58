import { defineStructure } from '@dyn/core';

/** Counts the numbers below a limit. `combine` may be replaced, to break it. */
export function counting(combine = (a, b) => a + b) {
  return {
    structure: defineStructure({
      build: (numbers) => [...numbers],
      queries: {
        below: {
          query: (numbers, limit) => numbers.filter((n) => n < limit).length,
          empty: () => 0,
          combine,
          subtract: (a, b) => a - b,
        },
      },
    }),
    items: (random) => random(),
    queries: { below: [[0.3], [0.9]] },
  };
}
