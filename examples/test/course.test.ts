// Checks the solutions of the course against the library. docs.test.ts checks the lessons' output.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dynamize } from '@dyn/core';
import { localTree } from '@dyn/local-rebuilding';
import { followLink } from '../../packages/playground/src/scene/link';
import { AS_IN_THE_PAPERS, scoreOf, sortedScores } from '../course/scores';
import { meanOf, totals } from '../course/solutions/1-mean';
import { timesBuilt } from '../course/solutions/2-times-built';
import { countStalls } from '../course/solutions/3-count-stalls';
import { blocksInBag } from '../course/solutions/4-blocks-in-bag';
import { bestOf, tallies } from '../course/solutions/5-best-score';
import { tournament } from '../course/solutions/6-tournament';
import { deltaFor } from '../course/solutions/7-choose-delta';

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

/** Inserts 150 scores and deletes all but one, best first. Checks the index after each update. */
function expectToFollow(structure, deletion, answerOf, scan) {
  const index = dynamize(structure, { ...AS_IN_THE_PAPERS, deletion });
  const check = () => expect(answerOf(index.query)).toBeCloseTo(scan([...index.values()]));
  for (const student of upTo(150)) {
    index.set(student, scoreOf(student));
    check();
  }
  for (const student of upTo(149).sort((a, b) => scoreOf(b) - scoreOf(a))) {
    index.delete(student);
    check();
  }
}

test('the sorted array of the lessons counts as a scan does', () => {
  const scan = (scores) => scores.filter((score) => score < 60).length;
  expectToFollow(sortedScores, 'ghost', (query) => query.countBelow(60), scan);
});

test('1: the mean follows from a decomposable query', () => {
  const scan = (scores) => scores.reduce((a, b) => a + b) / scores.length;
  expectToFollow(totals, 'rebuild', (query) => meanOf(query.total()), scan);
});

test('2: timesBuilt counts the builds that take each item', () => {
  const builds = new Map();
  const build = (items) => items.forEach((item) => builds.set(item, 1 + (builds.get(item) ?? 0)));
  const queries = { none: { query: () => 0, empty: () => 0, combine: () => 0 } };
  const index = dynamize({ build, queries }, AS_IN_THE_PAPERS);
  for (const n of upTo(70)) {
    index.set(n, n);
    expect(upTo(n).map((item) => timesBuilt(item, n))).toEqual([...builds.values()]);
  }
});

test('3: countStalls counts the insertions over a budget', () => {
  const index = dynamize(sortedScores, { ...AS_IN_THE_PAPERS, method: 'logarithmic' });
  const totalWork = [0, ...upTo(300).map((n) => index.set(n, scoreOf(n)).stats().work)];
  for (const n of [1, 63, 64, 300]) {
    for (const budget of [0, 1, 31, 32, 447, 448, 10_000]) {
      const stalls = upTo(n).filter((i) => totalWork[i] - totalWork[i - 1] > budget);
      expect(countStalls(n, budget)).toBe(stalls.length);
    }
  }
});

test('4: blocksInBag predicts every bag', () => {
  const index = dynamize(sortedScores, AS_IN_THE_PAPERS);
  const bags = [0, ...upTo(8)];
  for (const n of upTo(400)) {
    const { blocks } = index.set(n, scoreOf(n)).stats();
    const actual = bags.map((bag) => blocks.filter((block) => block.bag === bag).length);
    expect(bags.map((bag) => blocksInBag(bag, n))).toEqual(actual);
  }
});

test('5: GHOST gives the best score', () => {
  expectToFollow(
    tallies,
    'ghost',
    (query) => bestOf(query.tally()),
    (scores) => Math.max(...scores),
  );
});

test('6: dummies give the best score', () => {
  expectToFollow(
    tournament,
    'dummy',
    (query) => query.best(),
    (scores) => Math.max(...scores),
  );
});

describe('7: deltaFor', () => {
  const n = 500;
  const limitFor = (delta) => Math.floor(Math.log(n - 1) / Math.log(2 - delta)) + 1;

  test.each([9, 12, 20])('keeps a tree within depth %i, with little to spare', (depth) => {
    const delta = deltaFor(n, depth);
    expect([limitFor(delta), limitFor(delta + 0.01)]).toEqual([depth, depth + 1]);
    const tree = localTree({ shape: 'pseudo-kd', dimensions: 2, point: (i) => [i, i], delta });
    expect(Math.max(...upTo(n).map((i) => tree.set(i, i).depth))).toBeLessThanOrEqual(depth);
  });

  test('has no answer below the depth of a perfect tree', () => {
    expect(deltaFor(n, 8)).toBeUndefined();
  });
});

const docs = join(__dirname, '..', '..', 'docs');
const lessons = readdirSync(join(docs, 'course')).filter((file) => /^\d/.test(file));

test.each(['playground.md', ...lessons.map((file) => `course/${file}`)])(
  '%s links to a scene that the playground opens',
  (page) => {
    const [fragment] = /#scenario=[^)\s]+/.exec(readFileSync(join(docs, page), 'utf8'));
    expect(followLink(fragment).message).toBeUndefined();
  },
);
