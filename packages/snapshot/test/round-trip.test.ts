import { everyConfiguration, seededRandom } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { restore, snapshot } from '@dyn/snapshot';
import {
  CATALOGUE,
  entriesOf,
  expectAnswers,
  itemOf,
  keyOf,
  KINDS,
  WITH_LAYOUT,
  withHistory,
} from './catalogue';
import { holds, holdsNumber, manifestOf } from './forge';

/** Grows for the first third of the steps, shrinks for the second, and then churns. */
function updateOf(step, steps, random) {
  const key = keyOf(Math.floor(random() * 70));
  const isSet = random() < [0.9, 0.1, 0.6][Math.floor((3 * step) / steps)];
  return (map) => (isSet ? map.set(key, itemOf(step)) : map.delete(key));
}

const unitsOf = (index) => index.stats().work + index.stats().bookkeeping;

describe.each(KINDS)('%s', (_, kind) => {
  test('comes back with its entries and answers, and takes updates', () => {
    const model = withHistory(new Map());
    const copy = restore(kind.make(), snapshot(withHistory(kind.make())));
    expect(new Map(copy)).toEqual(model);
    expectAnswers(kind, copy, model);
    for (let id = 0; id < 120; id++) {
      for (const map of [copy, model]) {
        if (id % 4 === 0) map.set(keyOf(id), itemOf(id + 500));
        else map.delete(keyOf(id));
      }
      if (id % 40 === 9) expectAnswers(kind, copy, model);
    }
    expectAnswers(kind, copy.compact(), model);
  });

  test('comes back empty', () => {
    const emptied = kind.make().set(1, itemOf(1));
    emptied.delete(1);
    const copy = restore(kind.make(), snapshot(emptied));
    expectAnswers(kind, copy, new Map());
    expectAnswers(kind, copy.set(2, itemOf(2)), new Map([[2, itemOf(2)]]));
  });

  test('finds an item that was changed in place where it was set', () => {
    const index = withHistory(kind.make());
    for (const item of index.values()) Object.assign(item, { x: 1, y: NaN, w: 0 });
    const full = restore(kind.make(), snapshot(index));
    const item = (key) => index.get(key);
    const bare = restore(kind.make(), snapshot(index, { items: false }), { item });
    expect(full.get(1)).toEqual({ id: 1, x: 1, y: NaN, w: 0 });
    expect(bare.get(1)).toBe(index.get(1));
    for (const copy of [full, bare]) {
      expectAnswers(kind, copy, withHistory(new Map()));
      expectAnswers(kind, copy.compact(), withHistory(new Map()));
    }
  });

  test('saves nothing of deleted and replaced items', () => {
    const [x, y] = [80.987654321, -81.123456789];
    const secret = { id: 'classified', x, y, w: 1 };
    const index = kind.make().load([...entriesOf(300), ['hidden', secret], ['moved', secret]]);
    const before = snapshot(index);
    index.delete('hidden');
    index.set('moved', itemOf(1));
    const traces = (bytes) => [
      holds(bytes, 'classified'),
      holds(bytes, 'hidden'),
      holdsNumber(bytes, x) || holdsNumber(bytes, y),
    ];
    expect(traces(before)).toEqual([true, true, true]);
    expect(traces(snapshot(index))).toEqual([false, false, false]);
  });
});

describe.each(['kdTree', 'kdbush'])('at any moment, %s', (name) => {
  const kind = CATALOGUE[name];
  const configurations = everyConfiguration(kind.structure);

  test.each(configurations)('with %s', (label, options) => {
    const random = seededRandom(label.length);
    const [index, twin, model] = [kind.make(options), kind.make(options), new Map()];
    const seen = { jobs: false, cleanUp: false };
    for (let step = 0; step < 360; step++) {
      [index, twin, model].forEach(updateOf(step, 360, random));
      const { jobs, cleanUp } = index.stats();
      const isNew = (jobs.length > 0 && !seen.jobs) || (cleanUp && step % 3 === 0);
      if (!isNew && step % 40 !== 0) continue;
      seen.jobs ||= jobs.length > 0;
      seen.cleanUp ||= cleanUp !== null;
      const [, other] = configurations[Math.floor(random() * configurations.length)];
      expectAnswers(kind, restore(kind.make(other), snapshot(index)), model);
    }
    expect([index.stats(), index.version]).toEqual([twin.stats(), twin.version]);
    if (options.pace === 1) expect(seen).toEqual({ jobs: true, cleanUp: true });
  });
});

test('a listener and a query callback may take a snapshot', () => {
  const kind = CATALOGUE.kdTree;
  const model = new Map();
  let checks = 0;
  const check = () => (checks++, expectAnswers(kind, restore(kind.make(), snapshot(index)), model));
  const index = kind.make({ bufferSize: 8, onEvent: check });
  for (const [key, item] of entriesOf(20)) [model, index].forEach((map) => map.set(key, item));
  const byListener = checks;
  index.query.nearest([0, 0], { filter: () => (check(), true) });
  expect(byListener).toBeGreaterThan(0);
  expect(checks).toBeGreaterThan(byListener);
});

describe.each(WITH_LAYOUT)('the blocks of %s', (name, kind) => {
  test('are used as they lie', () => {
    const index = kind.make().load(entriesOf(1024));
    // kdbush cannot take a point out of its arrays.
    if (name !== 'kdbush') for (let id = 0; id < 1024; id += 5) index.delete(keyOf(id));
    const copy = restore(kind.make(), snapshot(index));
    expectAnswers(kind, copy, new Map(index));
    expect(copy.stats()).toMatchObject({ builds: 0, work: 0, dummies: 0, buffered: 0 });
  });

  test('are built again for an index that allows no block so large', () => {
    const index = kind.make().load(entriesOf(300));
    const copy = restore(kind.make({ maxBlockSize: 64 }), snapshot(index));
    expectAnswers(kind, copy, new Map(index));
    expect(Math.max(...copy.stats().blocks.map(({ size }) => size))).toBeLessThanOrEqual(64);
  });
});

test('one snapshot serves two indexes that share nothing with it, or with each other', () => {
  const kind = CATALOGUE.kdTree;
  const bytes = snapshot(kind.make().load(entriesOf(600)));
  const original = bytes.slice();
  const [first, second] = [restore(kind.make(), bytes), restore(kind.make(), bytes)];
  for (const [key, item] of entriesOf(500)) first.set(key, { ...item, x: item.x + 0.001 });
  for (const [key] of entriesOf(500)) first.delete(key);
  expect(Buffer.compare(bytes, original)).toBe(0);
  bytes.fill(0);
  expectAnswers(kind, second, new Map(entriesOf(600)));
});

test('integer keys and points take 20 bytes an item, and a little for the block', () => {
  const index = CATALOGUE.kdTree.make().load(entriesOf(5000).map(([, item]) => [item.id, item]));
  const bytes = snapshot(index, { items: false });
  expect(bytes.length / index.size).toBeLessThan(21);
  expect([bytes.byteOffset, bytes.buffer.byteLength]).toEqual([0, bytes.length]);
  expect(manifestOf(bytes).items).toBe('absent');
});

describe('the worst update of a restored index', () => {
  const { structure } = CATALOGUE.kdTree;
  const SIZE = 4095;
  const grown = (options) => {
    const index = dynamize(structure, options);
    for (const [key, item] of entriesOf(SIZE)) index.set(key, item);
    return index;
  };
  function worstOf(index) {
    const updates = [
      ...entriesOf(SIZE + 1, SIZE).map(
        ([key, item]) =>
          () =>
            index.set(key, item),
      ),
      ...entriesOf(SIZE + 1000).map(
        ([key]) =>
          () =>
            index.delete(key),
      ),
    ];
    let [worst, units] = [0, unitsOf(index)];
    for (const update of updates) {
      update();
      const now = unitsOf(index);
      [worst, units] = [Math.max(worst, now - units), now];
    }
    return worst;
  }

  const options = { bufferSize: 4 };
  let usual;
  beforeAll(() => (usual = worstOf(grown(options))));

  test.each([
    ['a full counter', { bufferSize: 1, pace: 1 }],
    ['hundreds of small blocks', { bufferSize: 8, maxBlockSize: 16 }],
    ['blocks that were never built', { method: 'full-rebuild' }],
  ])('is that of a grown one, from %s', (_, source) => {
    const copy = restore(dynamize(structure, options), snapshot(grown(source)));
    // The merges that fall due together differ, but each bag still pays at most its share.
    expect(worstOf(copy)).toBeLessThanOrEqual(2 * usual);
    expect(copy.stats().overruns).toBe(0);
  });
});
