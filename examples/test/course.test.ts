// Tests the exercises and their checks. The manual's test checks the lessons' output.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectToFollow } from '../course/checks/compare';
import { EXERCISES, faultOf } from '../course/checks/exercises';
import { faultIn } from '../course/checks/judge';
import { sortedScores } from '../course/scores';
import { root } from '../../test/support';
import { ANSWERS } from './course-answers';
import { loadCounted } from './course-counted';

test('the sorted array of the lessons counts as a scan does', () => {
  const follows = (limit) => () =>
    expectToFollow(sortedScores, {
      what: 'the count',
      deletion: 'ghost',
      query: ['countBelow', 60],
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
  /^best took \d+ steps among 4096 scores/,
  'deltaFor(500, 12) is 0.001, but δ = 0.011 would do',
  'is [ 0.5, 0.5 ], and should be [ 1, 0 ].',
];

describe.each(EXERCISES.map((exercise, i) => [exercise.name, exercise, i]))(
  'exercise %s',
  (name, exercise, i) => {
    const answerIn = (folder) => loadCounted(join(root, 'examples', 'course', folder, name));

    test('accepts the solution', () => {
      expect(faultOf(exercise, answerIn('solutions'))).toBeUndefined();
    });

    test('says what is wrong with the starter', () => {
      expect(faultOf(exercise, answerIn('exercises'))).toMatch(faultsOfStarters[i]);
    });

    test.each(Object.entries(ANSWERS[name].right))('accepts %s', (_, answer) => {
      expect(faultOf(exercise, answer)).toBeUndefined();
    });

    test.each(Object.entries(ANSWERS[name].wrong))('refuses %s', (_, [answer, fault]) => {
      expect(faultOf(exercise, answer)).toMatch(fault);
    });
  },
);

test.each([
  ['export function timesBuilt() { for (;;); }', 1, 'still running after 1 s'],
  ['process.exit(0);', 60, 'ended the program'],
  ['\nexport const timesBuilt = (;', 60, /^.*answer.ts\(2,\d+\): .* expected\.$/],
  ['type A = 1;\nexport const timesBuilt = () => a;', 60, /^It threw .* a is not .*\(line 2\)$/],
])('the answer %j gets a message', async (code, seconds, fault) => {
  const folder = mkdtempSync(join(tmpdir(), 'dyn-answer-'));
  writeFileSync(join(folder, 'answer.ts'), code);
  const verdict = await faultIn(join(folder, 'answer.ts'), '2-times-built', seconds);
  rmSync(folder, { recursive: true });
  expect(verdict).toMatch(fault);
});

test('an answer whose steps were not counted is not passed', async () => {
  const answer = await import('../course/solutions/6-tournament');
  expect(faultOf(EXERCISES[5], answer)).toMatch('Steps can be counted only');
});

test('a missing export is named', () => {
  expect(faultOf(EXERCISES[0], { totals: {} })).toBe('The file must export meanOf.');
});

test.each([
  [['6', 'examples/course/solutions/6-tournament.ts'], 0, 'Right'],
  [['2'], 1, 'Not yet'],
])('the command with %j exits with %i', (args, status, verdict) => {
  const command = ['node_modules/ts-node/dist/bin.js', 'examples/course/check.ts', ...args];
  const run = spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8' });
  expect([run.status, run.stdout.split(':')[0]]).toEqual([status, verdict]);
});
