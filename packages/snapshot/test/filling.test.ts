// What `restore` leaves inside an index: its directory, its blocks and its events.
import { expectCode, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { restore, snapshot } from '@dyn/snapshot';
import { CATALOGUE, entriesOf, expectAnswers, kdbush, keyOf } from './catalogue';
import { forged } from './forge';

const line = kdTree({ dimensions: 1, point: (key) => [(key * 7919) % 10007] });
const item = (key) => key;
const bareOf = (...batches) => {
  const index = dynamize(line, { bufferSize: 4 });
  for (const keys of batches) index.load(keys, item);
  return snapshot(index, { items: false });
};

test.each([
  ['over several pages', [times(34_000, (i) => i + 5), times(700, (i) => 34_005 + i)]],
  ['with gaps, around zero', [times(1500, (i) => 3 * i - 900)]],
  ['interleaved in two blocks', [times(2048, (i) => 2 * i), times(64, (i) => 2 * i + 1)]],
  ['far apart', [times(300, (i) => i * 1e6), [-(2 ** 31), 2 ** 31 - 1]]],
])('integer keys %s each find their item', (_, batches) => {
  const keys = batches.flat();
  const index = restore(dynamize(line), bareOf(...batches), { item });
  expect([index.size, [...index.keys()].length]).toEqual([keys.length, keys.length]);
  expect(keys.filter((key) => index.get(key) !== key)).toEqual([]);
  const atZero = keys.filter((key) => (key * 7919) % 10007 === 0);
  expect(new Set(index.query.range([0], [0]))).toEqual(new Set(atZero));
  expect(keys.slice(0, 1100).every((key) => index.delete(key) && !index.has(key))).toBe(true);
});

test('the items of a block with dense integer keys are looked up in the order of the keys', () => {
  const keys = times(3000, (i) => 2 * i);
  const asked = [];
  restore(dynamize(line), bareOf(keys), { item: (key) => (asked.push(key), key) });
  expect(asked).toEqual(keys);
});

test('integer keys that come in random order are not hashed', () => {
  const keys = [...times(5000, item), 'not an integer'];
  const index = dynamize(line).load(keys.map((key, i) => [key, i]));
  const copy = restore(dynamize(line), snapshot(index));
  const hashed = [...copy.store.contents.directory.hashed.batches()].flatMap(({ keys }) => keys);
  expect(hashed).toEqual(['not an integer']);
});

test('a key that two blocks share is refused, and no listener hears of them', () => {
  const bytes = forged(bareOf(times(64, item), [64, 65, 66, 67]), (_, sections) => {
    sections[3] = Int32Array.of(-1, 0, -2, -3);
  });
  const shifted = forged(bytes, (_, sections) => {
    sections[0] = sections[0].map((key) => key + 10);
    sections[3] = Int32Array.of(7, 8, 9, 10);
  });
  const events = [];
  const index = dynamize(line, { onEvent: (event) => events.push(event) });
  expectCode('INVALID_SNAPSHOT', () => restore(index, bytes, { item }), /key 0 comes twice/);
  expectCode('INVALID_SNAPSHOT', () => restore(index, shifted, { item }), /key 10 comes twice/);
  expect([index.set(1, 1).size, index.has(10), events]).toEqual([1, false, []]);
});

describe('from an index in the middle of its merges', () => {
  const kind = CATALOGUE.kdTree;
  const model = new Map(entriesOf(500));
  const source = kind.make({ bufferSize: 8, pace: 1 });
  for (const [key, item] of model) source.set(key, item);
  const bytes = snapshot(source);

  test('the merges start again, and a listener hears of each block', () => {
    const inUse = new Set();
    const onEvent = ({ type, block }) => {
      if (type === 'block-in-use') inUse.add(block.id);
      if (type === 'block-retired') inUse.delete(block.id);
    };
    const index = restore(kind.make({ bufferSize: 8, pace: 1, onEvent }), bytes);
    const { blocks, jobs, builds, buffered } = index.stats();
    expect([builds, buffered, jobs.length > 0]).toEqual([0, 4, true]);
    expect(inUse).toEqual(new Set(blocks.map(({ id }) => id)));

    while (index.idle(Infinity));
    expect(index.stats().blocks.map(({ id }) => id)).toEqual([...inUse]);
    expect(inUse.size).toBe(1);
    expectAnswers(kind, index, model);
  });

  test("'full-rebuild' still answers from one block", () => {
    const index = restore(kind.make({ method: 'full-rebuild' }), bytes);
    expectAnswers(kind, index, model);
    expect(index.stats().blocks.length).toBe(1);
  });
});

test('many small blocks become few, unless the index keeps them that small too', () => {
  const kind = CATALOGUE.kdTree;
  const capped = { bufferSize: 8, maxBlockSize: 16 };
  const bytes = snapshot(kind.make(capped).load(entriesOf(800)));
  expect(restore(kind.make({ bufferSize: 8 }), bytes).stats().blocks.length).toBe(1);
  expect(restore(kind.make(capped), bytes).stats().builds).toBe(0);
});

test('with background builds, a deletion after a restore builds no large block', async () => {
  const sizes = [];
  const build = (records) => (sizes.push(records.length), kdbush.build(records));
  const buildAsync = async (records) => kdbush.build(records);
  const options = { deletion: 'rebuild', bufferSize: 8, asyncAbove: 32 };
  const model = new Map(entriesOf(300));
  const bytes = snapshot(dynamize(kdbush).load(model));
  const index = restore(dynamize({ ...kdbush, build, buildAsync }, options), bytes);
  sizes.length = 0;
  for (const map of [index, model]) map.delete(keyOf(150));
  expectAnswers(CATALOGUE.kdbush, index, model);
  await index.settled();
  expect(Math.max(...sizes)).toBeLessThanOrEqual(32);
});

test('a build that fails loses nothing, as after a load', () => {
  const build = () => {
    throw new Error('out of order');
  };
  const index = dynamize({ ...kdbush, layout: undefined, build });
  const bytes = snapshot(dynamize(kdbush).load(entriesOf(100)));
  expectCode('BUILD_FAILED', () => restore(index, bytes), /out of order/);
  expect(new Map(index)).toEqual(new Map(entriesOf(100)));
});
