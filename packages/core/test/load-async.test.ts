import { times } from '@dyn/conformance';
import { dynamize, loadAsync } from '@dyn/core';
import { SUBJECTS } from './mixed/subjects';
import { INJECTED, Watcher } from './mixed/watched';
import { poolOf } from './structures';

const itemAt = (id) => ({ id, x: id });
const entriesOf = (count) => times(count, (id) => [id, itemAt(id)]);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

function watched(options, isAsync = false) {
  const watcher = new Watcher(SUBJECTS.list.structure, isAsync);
  return { watcher, index: dynamize(watcher.structure, options) };
}

function expectNothingLeft({ watcher, index }) {
  expect([index.size, watcher.alive.size, watcher.openGenerators]).toEqual([0, 0, 0]);
  expect(poolOf(index).leasedBytes).toBe(0);
}

/** A clock that ends a slice after each step, so that the number of turns does not depend on speed. */
beforeEach(() => {
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 10));
});
afterEach(() => jest.restoreAllMocks());

test('it gives the blocks that load gives, and the index is empty until it resolves', async () => {
  const [{ index }, { index: twin }] = [watched(), watched()];
  let loaded;
  void loadAsync(index, entriesOf(3000)).then((result) => (loaded = result));
  let turns = 0;
  for (; !loaded; turns++) {
    expect([0, 3000]).toContain(index.query.count(Infinity));
    expect(index.size).toBe(index.query.count(Infinity));
    await nextTurn();
  }
  expect([loaded === index, turns > 3000 / 128]).toEqual([true, true]);
  expect(index.stats().blocks).toEqual(twin.load(entriesOf(3000)).stats().blocks);
});

test('it takes items with keyOf, and an async iterable, where a repeated key replaces', async () => {
  async function* items() {
    yield* [1, 2, 3, 11].map(itemAt);
  }
  const index = await loadAsync(watched().index, items(), { keyOf: ({ id }) => id % 10 });
  expect([index.size, index.get(1).id, index.query.count(10)]).toEqual([3, 11, 2]);
});

test.each([
  ['INVALID_ITEM', [...entriesOf(500), ['bad', { x: NaN }]], undefined],
  ['INVALID_ITEM', [itemAt(1)], undefined],
  ['INVALID_ITEM', 5, undefined],
  ['INVALID_KEY', [[{}, itemAt(1)]], undefined],
  ['INVALID_KEY', [itemAt(1)], () => null],
])('bad input gets %s, in the words of load', async (code, source, keyOf) => {
  const subject = watched();
  const error = await loadAsync(subject.index, source, { keyOf }).catch((error) => error);
  expect(() => subject.index.load(source, keyOf)).toThrow(error);
  expect(error.code).toBe(code);
  expectNothingLeft(subject);
});

test('it refuses what is no index, one that is not empty, unknown options and too many items', async () => {
  const code = 'INVALID_OPTIONS';
  const { watcher, index } = watched();
  await expect(loadAsync(new Map(), [])).rejects.toMatchObject({ code });
  await expect(loadAsync(index, [], { keyof: 1 })).rejects.toMatchObject({ code });
  await expect(loadAsync(index, [], { signal: true })).rejects.toMatchObject({ code });
  await expect(loadAsync(index.set(0, itemAt(0)), [])).rejects.toMatchObject({ code });
  const small = dynamize({ ...watcher.structure, capacity: { items: 2, reason: 'tiny' } });
  await expect(loadAsync(small, entriesOf(3))).rejects.toMatchObject({ code: 'CAPACITY_EXCEEDED' });
});

test.each(['abort', 'update'])('an %s after any turn leaves nothing behind', async (kind) => {
  const reason = new Error('changed my mind');
  for (let turns = 0; ; turns++) {
    const subject = watched({ maxBlockSize: 128 });
    const { index } = subject;
    const controller = new AbortController();
    const outcome = loadAsync(index, entriesOf(300), { signal: controller.signal }).catch((e) => e);
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    if (index.size > 0) return expect(turns).toBeGreaterThan(15);
    if (kind === 'abort') {
      controller.abort(reason);
      expect(await outcome).toBe(reason);
    } else {
      index.set('mine', itemAt(1));
      expect([(await outcome).code, [...index.keys()]]).toEqual(['INDEX_CHANGED', ['mine']]);
      index.clear();
    }
    expectNothingLeft(subject);
  }
});

test('an abort ends the wait for a source that never answers, and closes it', async () => {
  const iterator = { next: () => new Promise(() => {}), return: jest.fn() };
  const controller = new AbortController();
  const source = { [Symbol.asyncIterator]: () => iterator };
  const loading = loadAsync(watched().index, source, { signal: controller.signal });
  for (let turn = 0; turn < 3; turn++) await nextTurn();
  controller.abort('enough');
  await expect(loading).rejects.toBe('enough');
  expect(iterator.return).toHaveBeenCalledTimes(1);
});

describe('with buildAsync', () => {
  async function untilAway(options) {
    const subject = watched({ bufferSize: 8, asyncAbove: 16, ...options }, true);
    const controller = new AbortController();
    const loading = loadAsync(subject.index, entriesOf(100), { signal: controller.signal });
    while (subject.watcher.away.length === 0) await nextTurn();
    return { ...subject, controller, loading };
  }

  test.each(['dummy', 'rebuild'])('a large build goes there, under %s', async (deletion) => {
    const { watcher, index, loading } = await untilAway({ deletion });
    watcher.away.pop()(false);
    expect((await loading).stats().blocks).toMatchObject([{ size: 100 }]);
    index.delete(5);
    expect([index.query.count(Infinity), watcher.largestBuild <= 16]).toEqual([99, true]);
  });

  test('its result is disposed of if it comes after an abort', async () => {
    const subject = await untilAway();
    subject.controller.abort('enough');
    await expect(subject.loading).rejects.toBe('enough');
    await subject.watcher.away.pop()(false);
    expectNothingLeft(subject);
  });

  test('its failure is reported as that of load is, with the entries in the index', async () => {
    const { watcher, index, loading } = await untilAway();
    watcher.away.pop()(true);
    await expect(loading).rejects.toMatchObject({ code: 'BUILD_FAILED', cause: INJECTED });
    expect(index.query.count(Infinity)).toBe(100);
    index.clear();
  });
});

test('even a load that would fit in one slice is not done when the call returns', async () => {
  performance.now.mockImplementation(() => 0);
  const { index } = watched();
  const loading = loadAsync(index, entriesOf(1));
  index.set('mine', itemAt(1));
  await expect(loading).rejects.toMatchObject({ code: 'INDEX_CHANGED' });
});
