// The static structure of the course: a sorted array, which counts the scores below a limit.
import { defineStructure, type Steps } from '@dyn/core';

export function countBelow(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A merge sort that can pause after each score that it moves. A move is one unit of work. */
function* sortInSteps(scores: readonly number[], from: number, to: number): Steps<number[]> {
  if (to - from === 1) {
    yield 1;
    return [scores[from]];
  }
  const middle = (from + to) >> 1;
  const left = yield* sortInSteps(scores, from, middle);
  const right = yield* sortInSteps(scores, middle, to);
  const merged: number[] = [];
  for (let i = 0, j = 0; merged.length < to - from;) {
    const takesLeft = j === right.length || left[i] <= right[j];
    merged.push(takesLeft ? left[i++] : right[j++]);
    yield 1;
  }
  return merged;
}

export const sortedScores = defineStructure({
  buildSteps: (scores: readonly number[]) => sortInSteps(scores, 0, scores.length),
  buildCost: (n) => n * (Math.ceil(Math.log2(n)) + 1),
  queries: {
    countBelow: {
      query: countBelow,
      empty: () => 0,
      combine: (a, b) => a + b,
      subtract: (a, b) => a - b,
    },
  },
});

/** No insertion buffer and no haste: the scheme of the papers, block for block. */
export const AS_IN_THE_PAPERS = { bufferSize: 1, pace: 1 };

/** Scores from 0 to 100, in no order. */
export const scoreOf = (student: number): number => (student * 37) % 101;
