// Exercise 6 asks for speed, and only the clock sees every way of looking at all the scores: a
// loop, a native method, a closure, a private field. So a large block is timed against a small one.
// A scan is hundreds of times slower there, and a logarithmic answer up to 30, by missing the cache.
import { runSteps, type StaticStructure } from '@dyn/core';
import { upTo, WrongAnswer } from './compare';

const [SMALL, LARGE] = [2 ** 6, 2 ** 15];
const MOST_SLOWDOWN = 80;
const CALLS = SMALL / 2;
/** Only the quickest round counts, so that neither a pause nor another program decides. */
const ROUNDS = 20;

/** A block of the scores 0 to n − 1 in a jumbled order, and the means to use it. */
function contestOf(tournament: StaticStructure, n: number) {
  const scores = upTo(n).map((i) => (i * 12_345) % n);
  const records = scores.map((score) => tournament.prepare?.(score) ?? score);
  const block = tournament.build?.(records) ?? runSteps(tournament.buildSteps!(records));
  const worstFirst = [...scores.keys()].sort((a, b) => scores[a] - scores[b]);
  // Deleting the best is hard for most answers, and deleting the worst for a sorted list.
  const doomed = worstFirst.map((_, i) => worstFirst[i % 2 ? i >> 1 : n - 1 - (i >> 1)]);
  let deleted = 0;
  return {
    best: () => tournament.queries.best.query(block),
    deleteNext: () => tournament.deleteAsDummy!(block, doomed[deleted++]),
  };
}

type Contest = ReturnType<typeof contestOf>;

function timeOf(action: (contest: Contest) => unknown, contest: Contest): number {
  const start = performance.now();
  for (let i = 0; i < CALLS; i++) action(contest);
  return performance.now() - start;
}

export function expectQuick(tournament: StaticStructure): void {
  const large = contestOf(tournament, LARGE);
  function expectToScale(what: string, action: (contest: Contest) => unknown): void {
    const quickest = { small: Infinity, large: Infinity };
    for (let round = 0; round < ROUNDS; round++) {
      quickest.small = Math.min(quickest.small, timeOf(action, contestOf(tournament, SMALL)));
      quickest.large = Math.min(quickest.large, timeOf(action, large));
    }
    const slowdown = Math.round(quickest.large / quickest.small);
    if (slowdown <= MOST_SLOWDOWN) return;
    throw new WrongAnswer(
      `${what} took ${slowdown} times as long among ${LARGE} scores as among ${SMALL}. Does it look at every score?`,
    );
  }
  expectToScale('best', ({ best }) => best());
  expectToScale('deleteAsDummy, with the best after it,', ({ deleteNext, best }) => {
    deleteNext();
    return best();
  });
}
