import { expectCode, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { attempt, fill, itemOf, listStructure, unitsOf } from './structures';

const ASYNC_ABOVE = 6;
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** `wait(signal)` decides when a background build ends, and whether it fails. */
function makeIndex(wait, options) {
  const here = { largest: 0 };
  const onCall = (name, records) => {
    if (name === 'build') here.largest = Math.max(here.largest, records.length);
  };
  const away = listStructure({ unitsPerStep: Infinity });
  const buildAsync = (records, { signal }) => wait(signal).then(() => away.build(records));
  const structure = { ...listStructure({ onCall, unitsPerStep: 8 }), buildAsync };
  const index = dynamize(structure, { bufferSize: 2, asyncAbove: ASYNC_ABOVE, ...options });
  return { index, here };
}

const key = fc.nat(60);
const operation = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant('set'), key, fc.nat(9)) },
  { weight: 5, arbitrary: fc.tuple(fc.constant('delete'), key) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('arrive')) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom('idle', 'spoil')) },
);

describe.each(['worst-case', 'logarithmic', 'full-rebuild'])('under %s', (method) => {
  test.each(['dummy', 'ghost', 'rebuild'])('builds may end in any order: %s', async (deletion) => {
    let arrivals = 0;
    async function run(scheduler, operations) {
      let isSpoiled = false;
      const wait = () =>
        scheduler.schedule(Promise.resolve()).then(() => {
          arrivals++;
          if (!isSpoiled) return;
          isSpoiled = false;
          throw new Error('worker died');
        });
      const { index, here } = makeIndex(wait, { method, deletion });
      const model = new Map();
      const actions = {
        set: (id, value) => index.set(id, model.set(id, { id, value }).get(id)),
        delete: (id) => [model, index].forEach((each) => each.delete(id)),
        idle: () => index.idle(0),
        spoil: () => (isSpoiled = true),
      };
      function check() {
        const values = [...model.values()];
        assert.equal(index.query.count(5), values.filter(({ value }) => value < 5).length);
        assert.deepEqual(new Map(index), model);
      }

      for (const [name, ...args] of operations) {
        if (name !== 'arrive') attempt(() => actions[name](...args));
        else if (scheduler.count() > 0) await scheduler.waitNext(1).then(nextTurn);
        check();
      }
      isSpoiled = false;
      await scheduler.waitFor(index.settled().catch(() => index.settled()));
      check();
      assert.deepEqual(index.stats().jobs, []);
      assert.ok(here.largest <= ASYNC_ABOVE, `${here.largest} items were built on this thread`);
    }
    const operations = fc.array(operation, { minLength: 250, maxLength: 400 });
    await fc.assert(fc.asyncProperty(fc.scheduler(), operations, run), {
      seed: 16,
      numRuns: 12,
      endOnFailure: true,
    });
    expect(arrivals).toBeGreaterThan(50);
  });
});

test('a caller who never yields gets more blocks, and a few wide merges catch up', async () => {
  let builds = 0;
  const { index, here } = makeIndex(async () => builds++);
  expect(fill(index, 3000).stats().blocks.length).toBeGreaterThan(400);
  await index.settled();
  expect(index.stats().blocks.length).toBeLessThanOrEqual(12);
  expect(builds).toBeLessThanOrEqual(12);
  expect([index.query.count(10), here.largest <= ASYNC_ABOVE]).toEqual([3000, true]);
});

test.each(['clear', 'compact'])(
  '%s aborts the builds, and their results are ignored',
  async (name) => {
    const signals = [];
    const { index } = makeIndex(async (signal) => signals.push(signal));
    fill(index, 40)[name]();
    const before = index.stats();
    await nextTurn();
    expect(signals.map(({ aborted }) => aborted)).toEqual(
      times(Math.max(1, signals.length), () => true),
    );
    expect(index.stats()).toEqual(before);
  },
);

test('a failure reaches settled, or else the next update, and the build is retried', async () => {
  const cause = new Error('no worker');
  let isBroken = true;
  const { index } = makeIndex(() => (isBroken ? Promise.reject(cause) : Promise.resolve()));
  await expect(fill(index, 16).settled()).rejects.toMatchObject({ code: 'BUILD_FAILED', cause });
  fill(index, 16, 16);
  await new Promise((resolve) => setTimeout(resolve, 5));
  expectCode('BUILD_FAILED', () => index.set(32, itemOf(32)), /no worker/);
  isBroken = false;
  await index.settled().catch(() => index.settled());
  expect([index.query.count(10), index.stats().blocks[0].size >= 16]).toEqual([33, true]);
});

test("'full-rebuild' keeps the blocks of the amortized method, since no query can wait", async () => {
  const [lazy, amortized] = await Promise.all(
    ['full-rebuild', 'logarithmic'].map(async (method) => {
      const { index, here } = makeIndex(async () => {}, { method });
      await fill(index, 100).settled();
      index.query.count(0);
      return [index.stats().blocks.map(({ size }) => size), here.largest];
    }),
  );
  expect(lazy).toEqual(amortized);
});

describe.each([undefined, 96])("'rebuild' deletion under the cap %s", (maxBlockSize) => {
  test.each([0, 130, 199])('has the pieces around key %i merge again', async (key) => {
    const { index } = makeIndex(async () => {}, { deletion: 'rebuild', maxBlockSize });
    for (const [count, first] of [
      [128, 0],
      [48, 128],
      [24, 176],
    ]) {
      await fill(index, count, first).settled();
    }
    const before = index.stats().blocks.length;
    index.delete(key);
    expect(index.stats().blocks.length).toBeGreaterThan(before + 2);
    await index.settled();
    expect(index.stats().blocks.length).toBeLessThanOrEqual(before + 1);
  });
});

describe('a clean-up whose background build is late', () => {
  const N = 50;
  const replace = (index, rounds) => times(rounds, () => fill(index, N));

  test.each(['dummy', 'ghost'])('goes on without it, so memory stays flat: %s', (deletion) => {
    const { index, here } = makeIndex(() => new Promise(() => {}), { deletion });
    const slots = times(60, () => {
      const { generations } = fill(index, N).store.contents;
      return generations.reduce((sum, { main }) => sum + main.end, 0);
    });
    // Two generations, each of N live slots, 8 N for the wait, and N / 4 for the builds after it.
    expect(Math.max(...slots)).toBeLessThanOrEqual(2 * 9.5 * N);
    expect([index.query.count(10), here.largest <= ASYNC_ABOVE]).toEqual([N, true]);
  });

  test('still takes its result after seven times as many updates as there are items', async () => {
    const blockIds = [];
    const onEvent = ({ type, block }) => type === 'block-in-use' && blockIds.push(block.id);
    const { index } = makeIndex(async () => {}, { onEvent });
    replace(index, 2);
    fill(index, N / 2);
    const [{ id, size }] = index.stats().jobs.filter(({ role }) => role === 'stay');
    expect(size).toBeGreaterThan(ASYNC_ABOVE);
    replace(index, 6);
    await index.settled();
    expect(blockIds).toContain(id);
  });
});

test('the update after a late arrival does not index the whole block to make up the time', async () => {
  const N = 2 ** 15;
  const ends = [];
  const { build, ...members } = listStructure({ unitsPerStep: Infinity });
  const buildAsync = (records) =>
    new Promise((resolve) => ends.push(() => resolve(build(records))));
  const index = dynamize(
    { ...members, buildAsync },
    { bufferSize: N / 2, asyncAbove: N / 2, pace: 64 },
  );
  fill(index, N + 1000);
  await ends[0]();
  // The arrival's own turn has indexed half of the rows.
  expect(unitsOf(index, () => fill(index, 1, N + 1000))).toBeLessThanOrEqual(2048);
  expect(index.stats().jobs).toMatchObject([{ size: N }]);
  index.clear();
});

test('a piece whose rebuild had failed is announced again when its block is broken up', async () => {
  const inUse = new Set();
  const onEvent = ({ type, block }) =>
    block && inUse[type === 'block-in-use' ? 'add' : 'delete'](block.id);
  let failures = 0;
  const onCall = (name) => assert.ok(name !== 'build' || failures-- <= 0);
  const { build } = listStructure();
  const structure = { ...listStructure({ onCall }), buildAsync: async (records) => build(records) };
  const index = dynamize(structure, { deletion: 'rebuild', bufferSize: 4, asyncAbove: 4, onEvent });
  await fill(index, 16).settled();
  failures = 1;
  expectCode('BUILD_FAILED', () => index.delete(0));
  await index.settled();
  index.delete(7);
  expect(inUse).toEqual(new Set(index.stats().blocks.map(({ id }) => id)));
  index.clear();
});
