// The clock jumps at each reading, so every step is followed by a turn of the event loop.
import { everyConfiguration, seededRandom, times } from '@dyn/conformance';
import { dynamize, loadAsync } from '@dyn/core';
import { boundedBalanceRangeTree } from '@dyn/local-rebuilding';
import { restore, restoreAsync, snapshot, snapshotAsync } from '@dyn/snapshot';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CATALOGUE, entriesOf, expectAnswers, itemOf, kdbush, keyOf, KINDS } from './catalogue';
import { aggregate, point, WITH_LAYOUT, withHistory } from './catalogue';
import { forged } from './forge';
import { anyItems } from './plain-data';

beforeAll(() => {
  let now = 0;
  Object.defineProperty(performance, 'now', { value: () => (now += 10), configurable: true });
});
afterAll(() => delete performance.now);

/** Calls `act` in each turn until the promise settles. */
async function during(promise, act) {
  let isSettled = false;
  promise.finally(() => (isSettled = true)).catch(() => {});
  for (let turn = 0; !isSettled; turn++) {
    act(turn);
    await nextTurn();
  }
  return promise;
}

const { kdTree, localTree } = CATALOGUE;

async function expectSavedAsAtTheCall(kind, index, size, rare) {
  const model = new Map(index);
  const random = seededRandom(size);
  const bytes = await during(snapshotAsync(index), (turn) => {
    for (let i = 0; i < 40; i++) {
      const id = Math.floor(random() * 1.2 * size);
      const nudged = { ...itemOf(id), x: itemOf(id).x + 1e-9, w: 2 };
      if (i % 3 === 0) index.delete(keyOf(id));
      else index.set(keyOf(id), i % 3 === 1 ? nudged : itemOf(id + turn));
    }
    if (turn === 4) rare?.(index);
  });
  const copy = restore(kind.make(), bytes);
  expect(
    [...model].filter(([key, item]) => JSON.stringify(copy.get(key)) !== JSON.stringify(item)),
  ).toEqual([]);
  expectAnswers(kind, copy, model);
}

describe.each(KINDS)('%s', (_, kind) => {
  test('goes through the three calls as through their twins', async () => {
    const model = withHistory(new Map());
    const loaded = await loadAsync(kind.make(), [[1, itemOf(999)], ...model]);
    const bytes = await snapshotAsync(loaded);
    expect(Buffer.compare(bytes, snapshot(loaded))).toBe(0);
    const index = kind.make();
    const sizes = new Set();
    expect(await during(restoreAsync(index, bytes), () => sizes.add(index.size))).toBe(index);
    expect([sizes, new Map(index)]).toEqual([new Set([0]), model]);
    for (const map of [index, model]) map.set('new', itemOf(500)).delete(1);
    expectAnswers(kind, index, model);
  });

  test('is saved as it was at the call, while updates go on', () =>
    expectSavedAsAtTheCall(kind, kind.make().load(entriesOf(1100)), 1100));
});

test.each(everyConfiguration(kdTree.structure))('so is a k-d tree with %s', (_, options) => {
  const index = kdTree.make(options).load(entriesOf(200));
  for (let id = 0; id < 330; id++)
    if (!index.delete(keyOf(id % 200))) index.set(keyOf(id), itemOf(id));
  return expectSavedAsAtTheCall(kdTree, index, 330);
});

describe.each([
  ['kdTree', kdTree],
  ['localTree', localTree],
])('%s', (_, kind) => {
  const model = new Map(entriesOf(600));
  const bytes = snapshot(kind.make().load(model));

  test.each(['clear', 'compact', 'refresh'])('is saved as it was in spite of %s', (name) => {
    const index = kind.make().load(entriesOf(5000));
    for (let id = 0; id < 5000; id += 9) index.delete(keyOf(id));
    return expectSavedAsAtTheCall(kind, index, 5000, () => index[name]());
  });

  test('an abort in any turn rejects with its reason, and leaves nothing behind', async () => {
    const [full, empty] = [kind.make().load(model), kind.make()];
    for (const start of [(o) => snapshotAsync(full, o), (o) => restoreAsync(empty, bytes, o)]) {
      let turns = 0;
      for (; ; turns++) {
        expect([empty.size, empty.version]).toEqual([0, 0]);
        const controller = new AbortController();
        if (turns === 0) controller.abort('stop');
        const call = start({ signal: controller.signal }).catch((reason) => reason);
        const outcome = await during(
          call,
          (turn) => turn + 1 === turns && controller.abort('stop'),
        );
        expect((full.store?.feed ?? full.table).watchers).toEqual([]);
        if (outcome !== 'stop') break;
      }
      expect(turns).toBeGreaterThan(5);
    }
    expectAnswers(kind, empty, model);
  });

  test('an update during restoreAsync stands, and ends it', async () => {
    const index = kind.make();
    const call = during(
      restoreAsync(index, bytes),
      (turn) => turn === 4 && index.set(1, itemOf(2)),
    );
    await expect(call).rejects.toMatchObject({ code: 'INDEX_CHANGED' });
    expectAnswers(kind, index, new Map([[1, itemOf(2)]]));
  });

  test('bad input gets the errors of the blocking calls, as rejections', async () => {
    const index = kind.make();
    const twice = forged(snapshot(kind.make().load(entriesOf(2, 1))), (_, [keys]) => keys.fill(1));
    const odd = kind.make().set('odd', { ...itemOf(1), set: new Set() });
    for (const [code, message, call] of [
      ['INVALID_OPTIONS', /snapshotAsync: it takes first an index/, () => snapshotAsync(new Map())],
      ['INVALID_OPTIONS', /signal must be/, () => snapshotAsync(index, { signal: 1 })],
      ['INVALID_OPTIONS', /must be an object/, () => restoreAsync(index, bytes, null)],
      ['INVALID_OPTIONS', /restoreAsync: the index must be empty/, () => restoreAsync(odd, bytes)],
      ['INVALID_ITEM', /key "odd".*Set/, () => snapshotAsync(odd)],
      ['INVALID_ITEM', /returned undefined/, () => restoreAsync(index, bytes, { item() {} })],
      ['INVALID_ITEM', /key 1 was refused/, () => loadAsync(index, [[1, { x: NaN, y: 0 }]])],
      ['INVALID_SNAPSHOT', /truncated/, () => restoreAsync(index, bytes.subarray(0, 99))],
      ['INVALID_SNAPSHOT', /key 1 comes twice/, () => restoreAsync(index, twice)],
    ]) {
      await expect(call()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
    }
    expectAnswers(kind, await restoreAsync(index, bytes), model);
  });

  test('bytes that change while they are read are refused', async () => {
    const [index, mine] = [kind.make(), bytes.slice()];
    const decode = (item, key) => (key === 5 && mine[40]++, item);
    await expect(restoreAsync(index, mine, { decode })).rejects.toThrow(/bytes changed/);
    expect(index.size).toBe(0);
  });
});

describe('no turn does more than a small share of', () => {
  async function mostInATurn(promise, count) {
    let [most, before] = [0, 0];
    const look = () => ([most, before] = [Math.max(most, count() - before), count()]);
    await during(promise, look);
    return look()[0];
  }

  test('the items, and fewer if they are large', async () => {
    for (const [size, item, most] of [
      [3000, 'small', 256],
      [40, 'large'.repeat(4000), 2],
    ]) {
      let calls = 0;
      const counted = (value) => (calls++, value);
      const index = anyItems().load(times(size, (key) => [key, item]));
      const saving = snapshotAsync(index, { encode: counted });
      expect(await mostInATurn(saving, () => calls)).toBe(most);
      calls = 0;
      const opening = restoreAsync(anyItems(), await saving, { decode: counted });
      expect(await mostInATurn(opening, () => calls)).toBe(most);
    }
  });

  test.each(['localTree', 'regionQuadTree', 'boundedBalanceRangeTree'])(
    'the build of %s',
    async (name) => {
      const index = CATALOGUE[name].make();
      const model = new Map(entriesOf(5000));
      const most = await mostInATurn(loadAsync(index, model), () => index.stats().work);
      expect(most).toBeLessThan(index.stats().work / 8);
      expectAnswers(CATALOGUE[name], index, model);
    },
  );

  test.each(WITH_LAYOUT.filter(([name]) => name !== 'kdbush'))(
    'opening a block of %s',
    async (_, kind) => {
      const { layout } = kind.structure.packed.definition;
      const model = new Map(entriesOf(5000));
      const bytes = snapshot(kind.make().load(model));
      const openSteps = jest.spyOn(layout, 'openSteps');
      const index = await restoreAsync(kind.make(), bytes);
      const steps = [...layout.openSteps(...openSteps.mock.calls[0])];
      openSteps.mockRestore();
      expect([index.stats().builds, steps.length > 5, Math.max(...steps) <= 4096]).toEqual([
        0,
        true,
        true,
      ]);
      expectAnswers(kind, index, model);
    },
  );
});

test('restoreAsync sends a large build to buildAsync', async () => {
  const build = jest.fn(kdbush.build);
  const structure = {
    ...kdbush,
    layout: undefined,
    build,
    buildAsync: async (records) => kdbush.build(records),
  };
  const model = new Map(entriesOf(300));
  const bytes = snapshot(dynamize(kdbush).load(model));
  const index = await restoreAsync(dynamize(structure, { asyncAbove: 64 }), bytes);
  expectAnswers(CATALOGUE.kdbush, index, model);
  expect([build.mock.calls.length, index.stats().blocks.length]).toEqual([0, 1]);
});

test('an aggregate that throws during loadAsync loses nothing, as in load', async () => {
  const combine = jest.fn(() => JSON.parse('{'));
  const index = boundedBalanceRangeTree({
    dimensions: 2,
    point,
    aggregate: { ...aggregate, combine },
  });
  const model = new Map(entriesOf(300));
  await expect(loadAsync(index, model)).rejects.toMatchObject({ code: 'BUILD_FAILED' });
  combine.mockImplementation(aggregate.combine);
  expectAnswers(CATALOGUE.boundedBalanceRangeTree, index, model);
});

test('a self-balancing tree that is too small refuses, and stays empty', async () => {
  const index = boundedBalanceRangeTree({ dimensions: 30, point: (x) => times(30, () => x) });
  const loading = loadAsync(index, times(1000, Number), { keyOf: Number });
  await expect(loading).rejects.toMatchObject({ code: 'CAPACITY_EXCEEDED' });
  expect(index.set(1, 1).size).toBe(1);
});
