// Exercise 6. Make `best` take constant time, and every `deleteAsDummy` O(log n). A score may be
// any number. This attempt gives the right answers, but looks at every score to find them.
import { defineStructure } from '@dyn/core';

export const tournament = defineStructure({
  build: (scores: readonly number[]) => [...scores],
  // `position` is the score's place in the list that `build` was given.
  deleteAsDummy(scores, position) {
    scores[position] = -Infinity;
  },
  queries: {
    best: {
      query: (scores) => Math.max(...scores),
      empty: () => -Infinity,
      combine: (a, b) => Math.max(a, b),
    },
  },
});
