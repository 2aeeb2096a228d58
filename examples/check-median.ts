import { defineStructure } from '@dyn/core';
import { checkStructure, StructureFault } from '@dyn/testing';

const medians = defineStructure({
  build: (scores: readonly number[]) => Float64Array.from(scores).sort(),
  queries: {
    median: {
      query: (sorted) => (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2,
      empty: () => NaN,
      combine: (a, b) => (Number.isNaN(a) ? b : (a + b) / 2),
    },
  },
});

try {
  checkStructure(medians, { items: [0, 10, 20, 30], queries: { median: [[]] } });
} catch (error) {
  if (!(error instanceof StructureFault)) throw error;
  console.log(error.message);
}
