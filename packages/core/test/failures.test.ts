import { expectCode, idsOf, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import assert from 'node:assert/strict';
import { attempt, bagCounts, fill, itemOf, listStructure, PAPER } from './structures';

const combinations = ['worst-case', 'logarithmic', 'full-rebuild'].flatMap((method) =>
  ['dummy', 'ghost', 'rebuild'].map((deletion) => ({ method, deletion, bufferSize: 2, pace: 1 })),
);

function checkContents(index, keys) {
  const expected = [...keys].sort((a, b) => a - b);
  assert.equal(`${idsOf(expected.map((key) => index.get(key)))}`, `${expected}`);
  assert.ok(index.size === keys.size && index.query.count(Infinity) === keys.size);
  if (index.query.below) assert.equal(`${idsOf(index.query.below(Infinity))}`, `${expected}`);
}

describe.each([...combinations, { ...PAPER, maxBlockSize: 4 }])('%j', (options) => {
  const random = seededRandom(1);
  const script = [
    ...times(14, (key) => ['set', key]),
    ...times(10, (key) => ['delete', (3 * key) % 14]),
    ['load', 20],
    ...times(12, () => [random() < 0.5 ? 'set' : 'delete', Math.floor(random() * 24)]),
    ['idle'],
    ['delete', 21],
    ['compact'],
  ];

  /** Runs the script with callback number `failAt` throwing. Returns how many callbacks ran. */
  function runFailing(failAt, without) {
    const cause = new Error('injected');
    let calls = 0;
    const onCall = (name) => {
      if (name !== 'query' && calls++ === failAt) throw cause;
    };
    const index = dynamize(listStructure({ onCall, without, unitsPerStep: 6 }), {
      ...options,
      onEvent: onCall,
    });
    const keys = new Set();
    const errors = [];
    for (const [name, key] of script) {
      const loaded = times(4, (i) => [key + i, itemOf(key + i)]);
      const args = {
        set: [key, itemOf(key)],
        delete: [key],
        load: [loaded],
        idle: [0],
        compact: [],
      }[name];
      errors.push(attempt(() => index[name](...args)));
      if (name === 'set') keys.add(key);
      if (name === 'delete') keys.delete(key);
      if (name === 'load') for (const [each] of loaded) keys.add(each);
      // A query may be what runs the failing build.
      errors.push(attempt(() => index.query.count(0)));
      checkContents(index, keys);
    }
    assert.deepEqual(
      errors.filter(Boolean).map((error) => error.cause),
      failAt < calls ? [cause] : [],
    );
    assert.ok(
      index
        .compact()
        .stats()
        .blocks.every((block) => block.id > 0 && block.dummies === 0),
    );
    return calls;
  }

  test.each([
    ['builds', ['mergeSteps']],
    ['merges', []],
  ])(
    'a failure at any one step of %s, deletions or events is reported and loses nothing',
    (_, without) => {
      const calls = runFailing(Infinity, without);
      expect(calls).toBeGreaterThan(50);
      for (let failAt = 0; failAt < calls; failAt++) runFailing(failAt, without);
    },
  );
});

describe.each(combinations)('an item that makes builds fail, with %j', (options) => {
  test.each([1, 8])('can be deleted, if builds of %i or more fail', (smallest) => {
    const onCall = (name, records) => {
      const isHit =
        name === 'build' && records.length >= smallest && records.some(({ id }) => id === 5);
      if (isHit) throw new Error('poison');
    };
    for (let n = 24; n < 60; n += 5) {
      const index = dynamize(listStructure({ onCall, unitsPerStep: 6 }), options);
      const errors = times(n, (key) => attempt(() => index.set(key, itemOf(key))));
      errors.push(attempt(() => index.query.count(0)));
      expect(errors.find(Boolean).message).toMatch(/poison.*delete it/);
      expect([index.size, index.delete(5)]).toEqual([n, true]);
      checkContents(
        fill(index, 300, n),
        new Set(times(n + 300, (key) => key).filter((key) => key !== 5)),
      );
      // The backlog is gone, but for a ripple that passes through each larger bag once.
      expect(Math.max(...bagCounts(index.stats().blocks))).toBeLessThanOrEqual(4);
    }
  });
});

test.each([undefined, NaN, -1])('steps that yield %s fail with the reason', (units) => {
  const structure = {
    ...listStructure(),
    *buildSteps(records) {
      yield units;
      return records;
    },
  };
  expectCode('BUILD_FAILED', () => fill(dynamize(structure, PAPER), 1), /yielded .*work units/);
});

describe.each(combinations)('callbacks, with %j', (options) => {
  test.each(['query', 'build', 'event'])('cannot update from a %s, and can query', (place) => {
    let depth = 0;
    let tries = 0;
    const onCall = (name) => {
      if (name !== place || depth > 0) return;
      depth++;
      tries++;
      const updates = {
        set: [0, itemOf(0)],
        delete: [0],
        clear: [],
        load: [[]],
        compact: [],
        idle: [1],
      };
      for (const [update, args] of Object.entries(updates)) {
        expectCode('REENTRANT_UPDATE', () => index[update](...args), new RegExp(update));
      }
      assert.equal(index.query.count(Infinity), index.size);
      depth--;
    };
    const index = dynamize(listStructure({ onCall }), {
      ...options,
      onEvent: () => onCall('event'),
    });
    fill(index, 20);
    for (let key = 0; key < 14; key++) index.delete(key);
    checkContents(index, new Set(times(6, (i) => 14 + i)));
    expect(tries).toBeGreaterThan(0);
  });
});

test('a build that always queries its own index does not recurse for ever', () => {
  const index = dynamize(
    listStructure({ onCall: (name) => name === 'build' && index.query.count(0) }),
  );
  expect(fill(index, 200).query.count(Infinity)).toBe(200);
});

test('past its capacity an index refuses new keys, and still moves old ones', () => {
  const capacity = { items: 5, reason: 'each takes a gigabyte' };
  const index = fill(dynamize({ ...listStructure(), capacity }), 4);
  const entriesOf = (keys) => keys.map((key) => [key, itemOf(Number(key))]);
  expectCode(
    'CAPACITY_EXCEEDED',
    () => index.load(entriesOf([4, '4'])),
    /at most 5: each takes a gigabyte/,
  );
  index.load(entriesOf([0, 4, 4]));
  expectCode('CAPACITY_EXCEEDED', () => index.set(5, itemOf(5)));
  checkContents(index.set(4, itemOf(4)), new Set([0, 1, 2, 3, 4]));
});

test.each([[undefined], [[itemOf(1)]], [['ab']], [[[1, 2, 3]]]])('load refuses %j', (entries) => {
  expectCode('INVALID_ITEM', () => dynamize(listStructure()).load(entries), /\[key, item\] pairs/);
});

describe('recovery', () => {
  /** Builds of eight or more fail while one of their records is in `bad`. */
  function poisoned(options, bad, without) {
    const onCall = (name, records) => {
      const isHit = name !== 'query' && name !== 'deleteAsDummy' && records.length >= 8;
      if (isHit && records.some(({ id }) => bad.has(id))) throw new Error('poison');
    };
    const cleanUps = [];
    const onEvent = ({ type }) => type === 'clean-up-start' && cleanUps.push(type);
    const index = dynamize(listStructure({ onCall, without }), { ...PAPER, ...options, onEvent });
    let next = 0;
    const grow = (count) =>
      times(count, () => attempt(() => fill(index, 1, next++))).filter(Boolean);
    return { index, grow, cleanUps };
  }

  test('an item that was deleted while its build ran causes no error', () => {
    const bad = new Set();
    const { index, grow } = poisoned({}, bad);
    while (!index.stats().jobs.some(({ size, progress }) => size === 32 && progress > 0.3)) grow(1);
    index.delete(3);
    bad.add(3);
    expect([grow(100), index.stats().blocks[0].size >= 31]).toEqual([[], true]);
  });

  test('a merge that fails is retried as a build', () => {
    const onCall = (name) => assert.notEqual(name, 'merge');
    const index = dynamize(listStructure({ onCall, without: [] }), PAPER);
    times(200, (key) => attempt(() => index.set(key, itemOf(key))));
    expect(index.stats().blocks[0].size).toBeGreaterThanOrEqual(16);
  });

  test('a purge of ghosts that does not help is tried again only after the next suspect goes', () => {
    const { index, grow, cleanUps } = poisoned({ deletion: 'ghost' }, new Set([2]));
    grow(4);
    index.delete(0);
    expect(grow(100).length).toBeGreaterThan(5);
    expect(cleanUps).toHaveLength(1);
    index.delete(2);
    expect([grow(100), cleanUps.length, index.stats().ghosts]).toEqual([[], 2, 0]);
  });
});

test('an entry that really goes under ghosts leaves no ghost for its copy in STAY', () => {
  let isBroken = false;
  const onCall = (name) => assert.ok(!isBroken || name !== 'build');
  const options = { deletion: 'ghost', bufferSize: 8, pace: 1 };
  const index = fill(dynamize(listStructure({ onCall }), options), 103);
  let key = 0;
  while (!index.stats().jobs.some(({ role }) => role === 'stay')) index.delete(key++);
  index.delete(key);
  // The failure makes the retiring buffer suspect, and a suspect entry must really go.
  isBroken = true;
  expectCode('BUILD_FAILED', () => index.query.count(0));
  isBroken = false;
  index.delete(102);
  expect(index.query.count(Infinity)).toBe(index.size);
});
