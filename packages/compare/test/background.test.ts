import { compare } from '@dyn/compare';
import { setTimeout as sleep } from 'node:timers/promises';
import { Background } from '../src/run/background';
import { counting } from './support';

function inBackground(buildAsync) {
  const subject = counting();
  const structure = { ...subject.structure, buildAsync };
  const options = { asyncAbove: 16 };
  return { structure: { ...subject, structure, options }, size: 300, runs: 1, workload: 'grow' };
}

test('a structure with buildAsync builds in the background under worst-case alone', async () => {
  let stage;
  const stages = new Set();
  const { results, answersChecked } = await compare({
    ...inBackground(async (numbers) => {
      stages.add(stage);
      await sleep(1);
      return [...numbers];
    }),
    frame: 1000,
    onProgress: (progress) => (stage = progress.stage),
  });
  expect(results.map(({ background }) => background)).toEqual([true, false, false]);
  expect([...stages]).toEqual(['worst-case']);
  expect(answersChecked).toBeGreaterThan(50);
  // Builds arrive during the run. Without that, 300 items would end in 18 blocks.
  expect(Math.max(...results[0].blocks.map(([, count]) => count))).toBeLessThan(9);
});

test('the options for logarithmic keep its builds on the thread', async () => {
  const options = { ...inBackground(async (numbers) => numbers), methods: ['logarithmic'] };
  expect((await compare(options)).recommendation.code).toBe(
    "dynamize(structure, { asyncAbove: Number.MAX_SAFE_INTEGER, method: 'logarithmic' })",
  );
});

test('a background build that fails ends the comparison', () =>
  expect(compare(inBackground(() => Promise.reject(new Error('no worker'))))).rejects.toMatchObject(
    { code: 'BUILD_FAILED' },
  ));

test('a frame is charged for a build that blocks the thread after it', async () => {
  const background = new Background({
    async buildAsync() {
      await sleep(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    },
  });
  void background.structure.buildAsync([], new AbortController());
  expect(await background.endFrame(60_000)).toBeGreaterThan(25);
});
