import { asSum, defineStructure, finite, inSteps, type Steps } from '@dyn/core';

const sortingCost = (n: number) => n * Math.ceil(Math.log2(n));

/** Each number written is one unit of work. */
function* mergeTwo(a: Float64Array, b: Float64Array): Steps<Float64Array> {
  const merged = new Float64Array(a.length + b.length);
  let [i, j] = [0, 0];
  yield* inSteps(merged.length, (from, to) => {
    for (let at = from; at < to; at++) {
      merged[at] = j === b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
    }
  });
  return merged;
}

function* mergeSort(scores: readonly number[], from: number, to: number): Steps<Float64Array> {
  // A small piece is done in one step, by plain code.
  if (to - from <= 256) {
    const sorted = Float64Array.from(scores.slice(from, to)).sort();
    yield sortingCost(to - from);
    return sorted;
  }
  const middle = (from + to) >>> 1;
  const left = yield* mergeSort(scores, from, middle);
  const right = yield* mergeSort(scores, middle, to);
  return yield* mergeTwo(left, right);
}

export const sortedArray = defineStructure({
  prepare: (score: number) => finite(score, 'A score'),
  buildSteps: (scores) => mergeSort(scores, 0, scores.length),
  buildCost: sortingCost,
  // Newest first: the parts then grow geometrically, and the work stays near 2n.
  *mergeSteps(parts) {
    let merged = parts[parts.length - 1].block;
    for (let i = parts.length - 2; i >= 0; i--) merged = yield* mergeTwo(parts[i].block, merged);
    return merged;
  },
  mergeCost: (n, parts) => n * (parts - 1),
  queries: {
    countBelow: {
      query(sorted, limit: number) {
        let [low, high] = [0, sorted.length];
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (sorted[middle] < limit) low = middle + 1;
          else high = middle;
        }
        return low;
      },
      ...asSum,
    },
  },
});
