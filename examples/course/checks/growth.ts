// Exercise 6 bounds every call. So the longest call in a large block is set against the longest in
// a small one, in counted steps.
import { runSteps, type StaticStructure } from '@dyn/core';
import { upTo, WrongAnswer } from './compare';
import { stepsOf } from './steps';

const [SMALL, LARGE] = [2 ** 5, 2 ** 12];

/** Between those sizes, log n grows 2.4 times, log² n 5.8 times and √n 11 times. */
const BOUNDS = {
  best: { growth: 1.5, goal: 'the same few steps in a block of any size' },
  deleteAsDummy: { growth: 4, goal: 'O(log n) steps' },
};
type Call = keyof typeof BOUNDS;

/** Empties a block of n scores but for the worst, in three orders, and tells each call's steps. */
function* callsAmong(tournament: StaticStructure, n: number): Generator<[Call, steps: number]> {
  const scores = upTo(n).map((i) => (i * 12_345) % n);
  const doomed = [...scores.keys()].filter((position) => scores[position] > 0);
  // This order is hard for an answer that leaves the dead to be skipped later.
  const bestLast = doomed.toSorted((a, b) => scores[a] - scores[b]);
  for (const order of [bestLast.toReversed(), bestLast, doomed]) {
    const records = scores.map((score) => tournament.prepare?.(score) ?? score);
    const block = tournament.build?.(records) ?? runSteps(tournament.buildSteps!(records));
    for (const position of order) {
      yield ['deleteAsDummy', stepsOf(() => tournament.deleteAsDummy!(block, position))];
      yield ['best', stepsOf(() => tournament.queries.best.query(block))];
    }
  }
}

export function expectToScale(tournament: StaticStructure): void {
  const most = { best: 0, deleteAsDummy: 0 };
  for (const [call, steps] of callsAmong(tournament, SMALL)) {
    most[call] = Math.max(most[call], steps);
  }
  if (most.best === 0) throw new WrongAnswer('Steps can be counted only in a TypeScript file.');
  for (const [call, steps] of callsAmong(tournament, LARGE)) {
    const { growth, goal } = BOUNDS[call];
    if (steps <= growth * most[call]) continue;
    throw new WrongAnswer(
      `${call} took ${steps} steps among ${LARGE} scores, and at most ${most[call]} among ${SMALL}. Every call should take ${goal}.`,
    );
  }
}
