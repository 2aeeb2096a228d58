// Tests the exercises and their checks. The manual's test checks the lessons' output.
import { spawnSync } from 'node:child_process';
import { expectToFollow } from '../course/checks/compare';
import { EXERCISES, faultOf } from '../course/checks/exercises';
import { sortedScores } from '../course/scores';
import { root } from '../../test/support';

test('the sorted array of the lessons counts as a scan does', () => {
  const follows = (limit) => () =>
    expectToFollow(sortedScores, {
      what: 'the count',
      deletion: 'ghost',
      ask: (query) => query.countBelow(60),
      scan: (scores) => scores.filter((score) => score < limit).length,
    });
  expect(follows(60)).not.toThrow();
  expect(follows(61)).toThrow('the count is');
});

const faultsOfStarters = [
  /the mean is [\d.]+, and should be/,
  'timesBuilt(1, 3) is 3, and should be 2.',
  'countStalls(8, 1) is 8, and should be 4.',
  'blocksInBag(0, 2) is 0, and should be 2.',
  'After deleting 100, with 148 scores, the best score is 100, and should be 99.',
  'best read a block of 4096 scores',
  'a δ that is 0.01 larger would do',
  'is [ 0.5, 0.5 ], and should be [ 1, 0 ].',
];

describe.each(EXERCISES.map((exercise, i) => [exercise.name, exercise, i]))(
  'exercise %s',
  (name, exercise, i) => {
    test('accepts the solution', async () => {
      expect(faultOf(exercise, await import(`../course/solutions/${name}`))).toBeUndefined();
    });

    test('says what is wrong with the starter', async () => {
      const fault = faultOf(exercise, await import(`../course/exercises/${name}`));
      expect(fault).toMatch(faultsOfStarters[i]);
    });
  },
);

test('a tournament that plays every match again is refused', () => {
  const tournament = {
    build: (scores) => ({ scores: [...scores], best: Math.max(...scores) }),
    deleteAsDummy(block, position) {
      block.scores[position] = -Infinity;
      block.best = Math.max(...block.scores);
    },
    queries: {
      best: { query: ({ best }) => best, empty: () => -1, combine: (a, b) => Math.max(a, b) },
    },
  };
  expect(faultOf(EXERCISES[5], { tournament })).toMatch('deleteAsDummy read a block');
});

test('a missing export is named', () => {
  expect(faultOf(EXERCISES[0], { totals: {} })).toBe('The file must export meanOf.');
});

test.each([
  [['2', 'examples/course/solutions/2-times-built.ts'], 0, 'Right'],
  [['2'], 1, 'Not yet'],
])('the command with %j exits with %i', (args, status, verdict) => {
  const command = ['node_modules/ts-node/dist/bin.js', 'examples/course/check.ts', ...args];
  const run = spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8' });
  expect([run.status, run.stdout.split(':')[0]]).toEqual([status, verdict]);
});
