import { collectGarbage, seededRandom, times } from '@dyn/conformance';
import { definePacked, dynamize, KeyDirectory } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { rangeTree } from '@dyn/range-tree';
import { runInNewContext } from 'node:vm';
import { keepSpecimen } from '../src/store/specimen';
import { listStructure, poolOf } from './structures';

const tree = kdTree({ dimensions: 2, point: (item) => item.at });

/** Its records point to their items, and its blocks keep neither. */
const pointingBack = {
  prepare: (item) => ({ item }),
  build: (records) => ({ live: records.length }),
  deleteAsDummy: (block) => void block.live--,
  queries: {
    count: { query: ({ live }) => live, empty: () => 0, combine: (a, b) => a + b },
  },
};

function fillWatched(index, count) {
  return times(count, (id) => {
    const item = { id, value: 0, at: [id, id % 7] };
    index.set(id, item);
    return new WeakRef(item);
  });
}

async function countReachable(references) {
  // A WeakRef holds its target until the turn ends.
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}

test.each([
  ['kdTree', tree],
  ['records that point to them', pointingBack],
])('deleted items are let go at once, with %s', async (_, structure) => {
  const index = dynamize(structure);
  const references = fillWatched(index, 3000);
  while (index.idle(Infinity));
  for (let key = 0; key < 1000; key++) index.delete(key);
  expect(await countReachable(references)).toBe(2000);
  expect(index.stats()).toMatchObject({ dummies: 1000, cleanUp: null });
});

test("a packed structure's records go with the last block that had them as dummies", async () => {
  const aggregate = { value: () => 1, empty: () => 0, combine: (a, b) => a + b };
  const structure = rangeTree({ dimensions: 2, point: (item) => item.at, aggregate });
  const index = dynamize(structure, { bufferSize: 16 });
  const references = fillWatched(index, 256);
  for (let key = 0; key < 100; key++) index.delete(key);
  expect(index.query.aggregate([0, 0], [256, 7])).toBe(156);
  for (let key = 256; key < 2500; key++) index.set(key, { at: [key, 0] });
  expect([await countReachable(references), index.stats().dummies]).toEqual([156, 0]);
});

describe.each(['worst-case', 'logarithmic', 'full-rebuild'])('under %s', (method) => {
  test.each(['dummy', 'ghost', 'rebuild'])(
    'an emptied index holds no item: %s',
    async (deletion) => {
      const structure = { ...listStructure({ unitsPerStep: 64 }), prepare: (item) => ({ item }) };
      const index = dynamize(structure, { method, deletion });
      const references = fillWatched(index, 300);
      index.query.count(0);
      for (let key = 0; key < 300; key++) index.delete(key);
      expect([await countReachable(references), index.size]).toEqual([0, 0]);
    },
  );
});

test('collecting garbage here gives no gc to the test files that follow', () => {
  collectGarbage();
  expect(runInNewContext('typeof gc')).toBe('undefined');
});

test('the hash table shrinks as its keys go', () => {
  const keys = times(200_000, (i) => `key-${i}`);
  const directory = new KeyDirectory((handle) => keys[handle]);
  keys.forEach((key, handle) => directory.set(key, handle));
  const full = directory.hashed.shardCount;
  for (const key of keys.slice(2000)) directory.delete(key);
  expect(directory.hashed.shardCount).toBeLessThanOrEqual(full / 16);
  expect(directory.get(keys[1999])).toBe(1999);
});

describe('retired arrays', () => {
  const N = 20_000;
  function churned(structure) {
    const random = seededRandom(1);
    const index = dynamize(structure);
    const jump = (count) => times(count, (i) => index.set(i % N, { at: [random(), random()] }));
    jump(5 * N);
    return { index, jump, pool: poolOf(index) };
  }

  test('serve nearly all builds of an index in steady churn', () => {
    const { pool, jump } = churned(tree);
    const bytes = { asked: 0, reused: 0 };
    const takeSpare = pool.takeSpare.bind(pool);
    pool.takeSpare = (wanted) => {
      const buffer = takeSpare(wanted);
      bytes.asked += wanted;
      if (buffer) bytes.reused += wanted;
      return buffer;
    };
    jump(6 * N);
    expect(bytes.reused / bytes.asked).toBeGreaterThan(0.97);
  });

  test('go as the index shrinks, and compact drops them all', () => {
    const { index, pool } = churned(tree);
    const full = pool.spareBytes + pool.leasedBytes;
    for (let key = N / 50; key < N; key++) index.delete(key);
    expect(pool.spareBytes + pool.leasedBytes).toBeLessThan(full / 8);
    index.compact();
    expect(pool.spareBytes).toBe(0);
  });

  test.each([600, 3000])('fall to 0.3 of those in use in growth after %i jumps', (jumps) => {
    const random = seededRandom(1);
    const index = dynamize(tree);
    const put = (key) => index.set(key, { at: [random(), random()] });
    times(1000 + jumps, (i) => put(i % 1000));
    const pool = poolOf(index);
    for (let key = 1000; key < 2 * N; key++) {
      put(key);
      if (key > 6000 && pool.spareBytes > 0.3 * pool.leasedBytes + 2 ** 15)
        throw new Error(`at ${key}`);
    }
    expect(pool.spareBytes).toBeGreaterThan(0);
  });

  test('are reused again once an update has ended a lazy answer', () => {
    const { index, pool } = churned(tree);
    index.query.nearestFirst([0, 0]);
    const leased = pool.leasedBytes;
    index.compact().delete(0);
    expect(pool.leasedBytes).toBeLessThan(leased);
  });

  test('are never those of a block that inspect has handed out', () => {
    const { index, jump } = churned(tree);
    const block = index.inspect(index.compact().stats().blocks[0].id);
    const ids = block.ids.slice();
    jump(5 * N);
    expect(block.ids.every((id, row) => id === ids[row])).toBe(true);
  });
});

test('a packed structure that has not promised reusesArrays keeps its rows for good', () => {
  const kept = [];
  const { definition } = tree.packed;
  const buildSteps = (rows) => (kept.push(rows.ids.buffer), definition.buildSteps(rows));
  const index = dynamize(definePacked({ ...definition, buildSteps, reusesArrays: false }));
  for (let key = 0; key < 5000; key++) index.set(key, { at: [key, 0] });
  expect(new Set(kept).size).toBe(kept.length);
});

test('a build goes on reading the records of items that are deleted while it runs', () => {
  const { definition } = tree.packed;
  const missing = [];
  function* buildSteps(rows) {
    const block = yield* definition.buildSteps(rows);
    missing.push(...rows.ids.subarray(0, rows.length).filter((id) => !rows.records.at(id)));
    return block;
  }
  const structure = definePacked({ ...definition, buildSteps, prepare: (item) => ({ item }) });
  const index = dynamize(structure, { bufferSize: 16, pace: 1 });
  for (let key = 0; key < 3000; key++)
    index.set(key, { at: [key, 0] }).delete(key % 2 ? -1 : key / 2);
  expect([missing, index.stats().dummies > 0]).toEqual([[], true]);
});

test('the specimen holds a started build and a clean-up, so that their shapes outlive a collection', () => {
  dynamize(tree);
  expect(keepSpecimen().cleanUp.part.job.hasStarted).toBe(true);
});
