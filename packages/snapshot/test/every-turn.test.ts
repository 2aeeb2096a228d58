// Updates and queries that start at any turn of a save change nothing in it, and are right themselves.
import { times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { restore, snapshot, snapshotAsync } from '@dyn/snapshot';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { SUBJECTS } from '../../core/test/mixed/subjects';
import { CATALOGUE, entriesOf, expectAnswers, itemOf, keyOf } from './catalogue';

// The clock jumps at each reading, so every step is followed by a turn of the event loop.
beforeAll(() => {
  let now = 0;
  Object.defineProperty(performance, 'now', { value: () => (now += 10), configurable: true });
});
afterAll(() => delete performance.now);

const rows = SUBJECTS['list in rows'];
const inRows = { ...rows, make: (options) => dynamize(rows.structure, options) };

const ACTS = {
  'a query': () => {},
  deletions: (map) => times(100, (id) => map.delete(keyOf(3 * id))),
  moves: (map) => times(100, (id) => map.set(keyOf(id), { ...itemOf(id), y: itemOf(id).y + 1e-9 })),
};

describe.each([
  ['one built block', CATALOGUE.kdTree, {}, 'compact'],
  [
    'blocks that are not built',
    CATALOGUE.kdTree,
    { method: 'full-rebuild', bufferSize: 300 },
    'stats',
  ],
  ['rows with records', inRows, {}, 'compact'],
])('of %s', (_, kind, options, call) => {
  test.each(Object.entries(ACTS))('%s at each turn', async (_, act) => {
    const saved = new Map(entriesOf(300));
    for (let turns = 0, isSaved = false; !isSaved; turns++) {
      const index = kind.make(options);
      for (const [key, item] of saved) index.set(key, item);
      index[call]();
      const saving = snapshotAsync(index).finally(() => (isSaved = true));
      for (let turn = 0; turn < turns; turn++) await nextTurn();
      const hasEnded = isSaved;
      const model = new Map(saved);
      for (const map of [index, model]) act(map);
      expectAnswers(kind, index, model);
      const copy = restore(kind.make(), await saving);
      expect(new Map(copy)).toEqual(saved);
      expectAnswers(kind, copy, saved);
      isSaved = hasEnded;
    }
  });
});

test('an opened block goes on reading the records of its dummies', () => {
  const model = new Map(entriesOf(300));
  const index = restore(inRows.make(), snapshot(inRows.make().load(model)));
  for (const map of [index, model]) ACTS.deletions(map);
  expectAnswers(inRows, index, model);
  expect(index.stats().builds).toBe(0);
});

test('a saved block is not opened over records that were made again', () => {
  const sums = {
    // A function is no plain data, so the record is not saved.
    prepare: ({ w }) => ({ weigh: () => w }),
    build: (records) => records.reduce((sum, { weigh }) => sum + weigh(), 0),
    layout: { tag: 'sum', save: (sum) => [Float64Array.of(sum)], open: ([[sum]]) => sum },
    queries: { total: { query: (sum) => sum, empty: () => 0, combine: (a, b) => a + b } },
  };
  const plain = { ...sums, prepare: ({ w }) => ({ w }), build: (records) => records.length };
  const changed = { ...sums, prepare: ({ w }) => ({ weigh: () => 10 * w }) };
  const bytesOf = (structure) => snapshot(dynamize(structure).load([[0, { w: 2 }]]));
  expect(restore(dynamize(changed), bytesOf(sums)).query.total()).toBe(20);
  expect(restore(dynamize(changed), bytesOf(plain)).query.total()).toBe(20);
});
