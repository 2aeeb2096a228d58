// The check of each exercise. It throws a `WrongAnswer` for the first case that fails.
import { dynamize, DynError, type StaticStructure } from '@dyn/core';
import { localTree } from '@dyn/local-rebuilding';
import { AS_IN_THE_PAPERS, scoreOf, sortedScores } from '../scores';
import { expectAnswer, expectToFollow, SCORES, show, upTo, WrongAnswer } from './compare';
import { expectToScale } from './growth';

type Formula = (a: number, b: number) => number;
type Reader = (answer: never) => number;

function mean({ totals, meanOf }: { totals: StaticStructure; meanOf: Reader }): void {
  expectToFollow(totals, {
    what: 'the mean',
    deletion: 'rebuild',
    query: ['total'],
    read: meanOf,
    scan: (scores) => scores.reduce((a, b) => a + b) / scores.length,
  });
}

function builds({ timesBuilt }: { timesBuilt: Formula }): void {
  const times = new Map<number, number>();
  const build = (items: readonly number[]) =>
    items.map((item) => times.set(item, 1 + (times.get(item) ?? 0)));
  const queries = { none: { query: () => 0, empty: () => 0, combine: () => 0 } };
  const index = dynamize({ build, queries }, AS_IN_THE_PAPERS);
  for (const n of upTo(70)) {
    index.set(n, n);
    for (const [item, expected] of times) {
      expectAnswer(`timesBuilt(${item}, ${n})`, timesBuilt(item, n), expected);
    }
  }
}

function stalls({ countStalls }: { countStalls: Formula }): void {
  const index = dynamize(sortedScores, { ...AS_IN_THE_PAPERS, method: 'logarithmic' });
  const totalWork = [0, ...upTo(300).map((n) => index.set(n, scoreOf(n)).stats().work)];
  for (const n of [1, 8, 63, 64, 300]) {
    for (const budget of [1, 31, 32, 447, 448, 10_000, 0]) {
      const { length } = upTo(n).filter((i) => totalWork[i] - totalWork[i - 1] > budget);
      expectAnswer(`countStalls(${n}, ${budget})`, countStalls(n, budget), length);
    }
  }
}

function bags({ blocksInBag }: { blocksInBag: Formula }): void {
  const index = dynamize(sortedScores, AS_IN_THE_PAPERS);
  for (const n of upTo(400)) {
    const { blocks } = index.set(n, scoreOf(n)).stats();
    for (const bag of [0, ...upTo(8)]) {
      const { length } = blocks.filter((block) => block.bag === bag);
      expectAnswer(`blocksInBag(${bag}, ${n})`, blocksInBag(bag, n), length);
    }
  }
}

const BEST = { what: 'the best score', scan: (scores: number[]) => Math.max(...scores) };

function ghosts({ tallies, bestOf }: { tallies: StaticStructure; bestOf: Reader }): void {
  expectToFollow(tallies, { ...BEST, deletion: 'ghost', query: ['tally'], read: bestOf });
}

function dummies({ tournament }: { tournament: StaticStructure }): void {
  // A score may be any number: negative, a fraction, or below whatever stands in for a dummy.
  for (const scale of [1, -1, 1 / 3, -1e300]) {
    const scores = SCORES.map((score) => (score + 1) * scale);
    expectToFollow(tournament, { ...BEST, deletion: 'dummy', query: ['best'] }, scores);
  }
  expectToScale(tournament);
}

/** A depth is a whole number, so an answer may round the lesson's bound down, or take it as it is. */
function slack({ deltaFor }: { deltaFor(n: number, depth: number): number | undefined }): void {
  for (const [n, depth] of [
    [500, 12],
    [500, 20],
    [100, 30],
    [500, 9],
    [500, 8],
  ]) {
    const boundFor = (delta: number) => Math.log(n - 1) / Math.log(2 - delta) + 1;
    const delta = deltaFor(n, depth);
    const wrong = (why: string) =>
      new WrongAnswer(`deltaFor(${n}, ${depth}) is ${show(delta)}, ${why}.`);
    const larger = (delta ?? 0) + 0.01;
    if (delta !== undefined) {
      if (!(delta > 0 && delta < 1)) throw wrong('but must be between 0 and 1, or else undefined');
      const bound = boundFor(delta);
      if (Math.floor(bound) > depth) throw wrong(`for which the bound is ${bound.toFixed(2)}`);
      const point = (i: number) => [i, i];
      const tree = localTree({ shape: 'pseudo-kd', dimensions: 2, point, delta });
      const reached = Math.max(...upTo(n).map((i) => tree.set(i, i).depth));
      if (reached > depth) throw wrong(`and a real tree reached a depth of ${reached}`);
    }
    if (boundFor(larger) < depth - 1e-9) {
      throw wrong(
        `but δ = ${larger.toFixed(3)} would do: its bound is ${boundFor(larger).toFixed(2)}`,
      );
    }
  }
}

type Merges = { size: number; left: number }[];

function budgets({ spend }: { spend(budget: number, merges: Merges): number[] }): void {
  for (const sizes of [[], [4], [2, 8], [8, 2], [16, 2, 64, 4]]) {
    const mergesOf = (): Merges => sizes.map((size) => ({ size, left: 1 + (scoreOf(size) % 9) }));
    const merges = mergesOf();
    const expected = sizes.map(() => 0);
    // Each further unit goes to the smallest merge that can use it.
    for (let budget = 0; budget <= 40; budget++) {
      expectAnswer(`spend(${budget}, ${show(merges)})`, spend(budget, mergesOf()), expected);
      const unfinished = sizes.filter((_, i) => expected[i] < merges[i].left);
      if (unfinished.length > 0) expected[sizes.indexOf(Math.min(...unfinished))]++;
    }
  }
}

export interface Exercise {
  /** The name of its starter file, and of its solution. */
  readonly name: string;
  readonly exports: readonly string[];
  /** Whether the answer must be compiled into code that counts its steps. */
  readonly countsSteps?: boolean;
  check(answer: object): void;
}

export const EXERCISES: readonly Exercise[] = [
  { name: '1-mean', exports: ['totals', 'meanOf'], check: mean },
  { name: '2-times-built', exports: ['timesBuilt'], check: builds },
  { name: '3-count-stalls', exports: ['countStalls'], check: stalls },
  { name: '4-blocks-in-bag', exports: ['blocksInBag'], check: bags },
  { name: '5-best-score', exports: ['tallies', 'bestOf'], check: ghosts },
  { name: '6-tournament', exports: ['tournament'], check: dummies, countsSteps: true },
  { name: '7-choose-delta', exports: ['deltaFor'], check: slack },
  { name: '8-smallest-first', exports: ['spend'], check: budgets },
];

/** What is wrong with the exports of a student's file, if anything. */
export function faultOf({ exports, check }: Exercise, answer: object): string | undefined {
  const missing = exports.find((name) => !(name in answer));
  if (missing) return `The file must export ${missing}.`;
  try {
    check(answer);
    return undefined;
  } catch (error) {
    if (error instanceof WrongAnswer || error instanceof DynError) return error.message;
    throw error;
  }
}
