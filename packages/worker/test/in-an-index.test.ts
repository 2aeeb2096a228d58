import { seededRandom } from '@dyn/conformance';
import { asSum, dynamize, WrappedBlock } from '@dyn/core';
import { inWorker } from '@dyn/worker';
import { execFileSync } from 'node:child_process';
import { ended, moduleOf, nextTurn, starter, until } from './support';

const ASYNC_ABOVE = 16;
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** An index of numbers beside a Map. Its workers do `world.act` if there is one, and else echo. */
function makeWorld(options) {
  const start = starter();
  const world = { start, act: undefined, largestBuild: 0, started: start.started };
  const structure = {
    build(values) {
      world.largestBuild = Math.max(world.largestBuild, values.length);
      return new WrappedBlock([...values], values);
    },
    buildAsync: inWorker(() => world.start(), {
      send: (value) => world.act ?? value,
      receive: (values, records) => new WrappedBlock(values, records),
      threads: 1,
    }),
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: {
      sum: { query: ({ index, isLive }) => sum(index.filter((_, i) => isLive(i))), ...asSum },
    },
  };
  const index = dynamize(structure, { bufferSize: 4, asyncAbove: ASYNC_ABOVE, ...options });
  const [model, random] = [new Map(), seededRandom(1)];

  function update(keys, deletions = 0.25) {
    const [key, value] = [Math.floor(keys * random()), Math.floor(1e6 * random())];
    const isDeletion = random() < deletions;
    for (const each of [model, index]) {
      if (isDeletion) each.delete(key);
      else each.set(key, value);
    }
  }
  const check = () => expect(index.query.sum()).toBe(sum([...model.values()]));
  return Object.assign(world, { index, update, check });
}

test.each(['dummy', 'ghost', 'rebuild'])(
  "under '%s', answers are exact while blocks arrive, and no large build runs here",
  async (deletion) => {
    const world = makeWorld({ deletion });
    // Under 'rebuild' a deletion aborts a build, and so costs the start of a worker.
    const stride = deletion === 'rebuild' ? 200 : 20;
    for (let step = 1; step <= 600; step++) {
      world.update(150);
      world.check();
      if (step % (5 * stride) === 0) await world.index.settled();
      else if (step % stride === 0) await nextTurn();
    }
    await world.index.settled();
    world.check();
    const sizes = world.index.stats().blocks.map(({ size }) => size);
    expect(Math.max(...sizes)).toBeGreaterThan(2 * ASYNC_ABOVE);
    expect(world.largestBuild).toBeLessThanOrEqual(ASYNC_ABOVE);
  },
);

test.each([
  ['throws', { act: 'throw' }, /No such block/],
  ['crashes', { act: 'crash' }, /Out of the blue/],
  ['exits', { act: 'quit' }, /exit code 3/],
  ['cannot start', { start: starter('broken') }, /Broken on arrival/],
])('a worker that %s loses nothing, and the build is retried', async (_, trouble, message) => {
  const world = makeWorld();
  const { index, start } = world;
  Object.assign(world, trouble);
  while (index.size < 2 * ASYNC_ABOVE + 8) world.update(1e9, 0);
  const cause = { message: expect.stringMatching(message) };
  await expect(index.settled()).rejects.toMatchObject({ code: 'BUILD_FAILED', cause });
  world.check();

  Object.assign(world, { act: undefined, start });
  await index.settled();
  world.check();
  expect(index.stats().blocks[0].size).toBeGreaterThan(ASYNC_ABOVE);
  expect(world.largestBuild).toBeLessThanOrEqual(ASYNC_ABOVE);
});

test.each(['clear', 'compact'])(
  '%s ends the worker of a build that it makes needless',
  async (call) => {
    const world = makeWorld();
    world.act = 'spin';
    while (world.index.size < 4 * ASYNC_ABOVE) world.update(1e9, 0);
    await until(() => world.started.length > 0);
    world.index[call]();
    await Promise.all([world.index.settled(), ended(world.started[0])]);
    expect(world.index.stats().blocks).toHaveLength(call === 'clear' ? 0 : 1);
  },
);

test('a program that never asks about its failing worker ends, with no unhandled rejection', () => {
  const program = `
    const { asSum, dynamize } = require('@dyn/core');
    const buildAsync = require('@dyn/worker').inWorker(process.argv[1], { threads: 1 });
    const queries = { count: { query: (block) => block.length, ...asSum } };
    const index = dynamize({ build: (all) => all, buildAsync, queries }, { asyncAbove: 64 });
    for (let key = 0; key < 200; key++) index.set(key, key);
    process.on('exit', () => process.stdout.write(String(index.query.count())));`;
  const options = { cwd: __dirname, encoding: 'utf8', timeout: 60_000 };
  expect(execFileSync(process.execPath, ['-e', program, moduleOf('broken')], options)).toBe('200');
});
