import { expectCode, seededRandom, times } from '@dyn/conformance';
import { definePacked, dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { attempt, fill, listStructure, poolOf } from './structures';

/** Its items are numbers, and their coordinates are in the caller's array. */
function onTypedArray(n, options) {
  const xs = Float64Array.from({ length: n }, seededRandom(1));
  const index = dynamize(kdTree({ dimensions: 1, point: (i) => [xs[i]] }), options);
  for (let i = 0; i < n; i++) index.set(i, i);
  return { xs, index };
}

test('it is one build, a change, and returns the index', () => {
  const { xs, index } = onTypedArray(3000);
  const [{ builds }, { version }] = [index.stats(), index];
  const answer = index.query.nearestFirst([0]);
  xs.forEach((x, i) => (xs[i] = x + 1));
  expect(index.query.count([1], [2])).toBe(0);
  expect(index.refresh()).toBe(index);
  expect(index.stats()).toMatchObject({ builds: builds + 1, blocks: [{ size: 3000 }], jobs: [] });
  expect([index.query.count([1], [2]), index.version > version]).toEqual([3000, true]);
  expectCode('INDEX_CHANGED', () => answer.next());
});

test('an empty index stays so', () => {
  expect(dynamize(listStructure()).refresh().stats()).toMatchObject({ blocks: [], builds: 0 });
});

// A build reads the last one's cuts, so two sets of arrays take turns, and the first two calls make them.
test('from the third call on it makes no new array, and leaves the directory alone', () => {
  const { index } = onTypedArray(20_000);
  const pool = poolOf(index.refresh().refresh());
  const takeSpare = jest.spyOn(pool, 'takeSpare');
  const set = jest.spyOn(index.store.contents.directory, 'set');
  index.refresh().refresh();
  const missed = takeSpare.mock.calls.filter((_, i) => !takeSpare.mock.results[i].value);
  expect(takeSpare).toHaveBeenCalled();
  expect([missed, set.mock.calls]).toEqual([[], []]);
});

test.each([
  ['in the middle of merges', 0],
  ['in the middle of a clean-up', 600],
])('a refused item is named, and nothing changes, %s', (_, deletions) => {
  const { xs, index } = onTypedArray(1100, { bufferSize: 4, pace: 1 });
  for (let key = 0; key < deletions; key++) index.delete(key);
  const before = index.stats();
  expect([before.cleanUp !== null, before.cleanUp ?? before.jobs[0]]).toEqual([
    deletions > 0,
    expect.anything(),
  ]);
  xs.fill(5).fill(NaN, 1099);
  expectCode('INVALID_ITEM', () => index.refresh(), /key 1099/);
  expect(index.stats()).toEqual(before);
  expect(index.query.count([0], [1])).toBe(1100 - deletions);
});

test.each(['dummy', 'ghost'])('it takes effect though its build fails, under %s', (deletion) => {
  const onCall = (name, records) => {
    if (name === 'build' && records.some(({ value }) => value === 99)) throw new Error('poison');
  };
  const structure = { ...listStructure({ onCall }), prepare: (item) => ({ ...item }) };
  const index = fill(dynamize(structure, { bufferSize: 4, deletion }), 50);
  index.delete(0);
  for (const item of index.values()) item.value = item.id === 7 ? 99 : -1;
  expect(attempt(() => index.refresh()).message).toMatch(/poison/);
  index.delete(7);
  expect(index.query.count(0)).toBe(48);
});

test('it keeps to maxBlockSize, and each of its calls costs the same', () => {
  const index = fill(dynamize(listStructure(), { maxBlockSize: 64 }), 1000);
  const sizes = times(3, () =>
    index
      .refresh()
      .stats()
      .blocks.map(({ size }) => size),
  );
  expect(sizes).toEqual(times(3, () => [...times(15, () => 64), 40]));
});

test('a build in place that fails halfway leaves every row where the index can find it', () => {
  const { definition } = kdTree({ dimensions: 1, point: (x) => [x] }).packed;
  let failures = 1;
  function* buildSteps(rows) {
    const block = yield* definition.buildSteps(rows);
    if (failures-- > 0) throw new Error('after the rows were reordered');
    return block;
  }
  const index = dynamize(definePacked({ ...definition, buildSteps }));
  expect(attempt(() => index.load(times(1000, (i) => [i, -i])))).toBeDefined();
  expect(index.stats().bookkeeping).toBe(0);
  for (let key = 0; key < 100; key++) index.delete(key);
  expect([index.query.count([-99], [0]), index.query.count([-999], [0])]).toEqual([0, 900]);
});
