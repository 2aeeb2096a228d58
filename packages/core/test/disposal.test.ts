// The mixed model checks that each block is disposed of once, and read no later. These are the cases
// that it cannot reach or cannot see.

import { expectCode, times } from '@dyn/conformance';
import { dynamize, portOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { Watcher } from './mixed/watched';
import { SUBJECTS } from './mixed/subjects';
import { fill, listStructure, PAPER } from './structures';

const itemAt = (id) => ({ id, x: id });
const entriesOf = (count) => times(count, (id) => [id, itemAt(id)]);

function watched(options, isAsync = false) {
  const watcher = new Watcher(SUBJECTS.list.structure, isAsync);
  return { watcher, index: dynamize(watcher.structure, options) };
}

test('between updates, only the blocks in use and the built buffer are alive', () => {
  const { watcher, index } = watched({ method: 'logarithmic', bufferSize: 4 });
  for (const [key, item] of entriesOf(100)) {
    index.set(key, item).query.count(0);
    const { blocks, buffered } = index.stats();
    expect(watcher.alive.size).toBe(blocks.length + Math.sign(buffered));
  }
});

test('a lazy answer keeps its blocks through a compaction, until the next update', () => {
  const { watcher, index } = watched({ method: 'logarithmic', bufferSize: 1 });
  for (const entry of entriesOf(7)) index.set(...entry);
  const answer = index.query.nearestFirst();
  index.compact();
  expect([watcher.alive.size, [...answer].length]).toEqual([3 + 1, 7]);
  index.delete(0);
  expect(watcher.alive.size).toBe(1);
});

test('a background result that comes after clear is disposed of without another update', async () => {
  const { watcher, index } = watched({ bufferSize: 4, asyncAbove: 4 }, true);
  for (const entry of entriesOf(12)) index.set(...entry);
  index.clear();
  expect([watcher.away.length, watcher.alive.size]).toEqual([1, 0]);
  watcher.away[0](false);
  expect(watcher.alive.size).toBe(1);
  await Promise.resolve();
  expect(watcher.alive.size).toBe(0);
});

test('a restore that fails disposes of the blocks that it has opened', () => {
  const { watcher, index } = watched({ bufferSize: 1 });
  const partOf = (keys) => {
    const items = keys.map(itemAt);
    return { keys, items, records: items, numbers: new Float64Array(0), block: [] };
  };
  const open = jest.spyOn(watcher.structure.layout, 'open');
  expect(() => portOf(index).fill(() => [partOf([1, 2, 3]), partOf([4, 1])])).toThrow(/twice/);
  expect([open.mock.calls.length, watcher.alive.size, index.size]).toEqual([1, 0, 0]);
});

test('what disposeBlock throws is reported, and the other blocks are still disposed of', () => {
  const cause = new Error('double free');
  const disposeBlock = jest.fn();
  const index = fill(dynamize({ ...listStructure(), disposeBlock }, PAPER), 3);
  disposeBlock.mockImplementation(() => {
    throw cause;
  });
  expect(expectCode('BUILD_FAILED', () => index.compact(), /disposeBlock/).cause).toBe(cause);
  expect(disposeBlock.mock.calls.length).toBeGreaterThanOrEqual(3);
  expect(index.query.count(Infinity)).toBe(3);
});

test('disposeBlock may query, may not update, and can still read the rows of a packed block', () => {
  let calls = 0;
  const disposeBlock = ({ numbers, ids }) => {
    calls++;
    expect(index.query.count([0], [Infinity])).toBe(index.size);
    expectCode('REENTRANT_UPDATE', () => index.clear());
    expect([...numbers]).toEqual([...ids]);
  };
  const line = kdTree({ dimensions: 1, point: (x) => [x] });
  const index = dynamize({ ...line, disposeBlock }, { method: 'logarithmic', bufferSize: 128 });
  for (let x = 0; x < 1024; x++) index.set(x, x);
  expect(calls).toBeGreaterThan(3);
});

test('a packed build that is dropped on the plain path frees its block itself', () => {
  const watcher = new Watcher(kdTree({ dimensions: 1, point: (x) => [x] }), false);
  const { prepare, buildSteps } = watcher.structure;
  const steps = buildSteps([prepare(1)]);
  while (watcher.alive.size === 0) steps.next();
  steps.return();
  expect(watcher.alive.size).toBe(0);
});

test('a listener can inspect each block that comes into use, even one that has retired since', () => {
  let retired = 0;
  function onEvent({ type, block }) {
    if (type !== 'block-in-use') return;
    expect(watcher.alive).toContain(index.inspect(block.id));
    if (!index.stats().blocks.some(({ id }) => id === block.id)) retired++;
  }
  const { watcher, index } = watched({ method: 'logarithmic', bufferSize: 1, onEvent });
  for (const entry of entriesOf(8)) index.set(...entry);
  expect(retired).toBeGreaterThan(0);
});
