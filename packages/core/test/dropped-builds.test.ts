import { expectCode } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import assert from 'node:assert/strict';
import { fill, listStructure, PAPER } from './structures';

test('a build that fails in compact is announced as dropped', () => {
  let isBroken = false;
  const events = [];
  const onEvent = ({ type, job }) => isBroken && job && events.push([type, job.id]);
  const structure = listStructure({ onCall: (name) => assert.ok(!isBroken || name !== 'build') });
  const index = fill(dynamize(structure, { onEvent }), 10);
  isBroken = true;
  expectCode('BUILD_FAILED', () => index.compact());
  const [[, id]] = events;
  expect(events).toEqual([
    ['build-start', id],
    ['build-dropped', id],
  ]);
});

test('a merge starts over once, though both of its sources lose items in a batch', () => {
  const sizes = [];
  const onCall = (name, records) => name === 'build' && sizes.push(records.length);
  const index = fill(dynamize(listStructure({ onCall }), { ...PAPER, deletion: 'rebuild' }), 300);
  const [first, second] = index.stats().blocks;
  expect(index.stats().jobs[0]).toMatchObject({ size: 128, sources: [first.id, second.id] });
  sizes.length = 0;
  index.batch(() => [0, 64].forEach((key) => index.delete(key)));
  expect(sizes).toEqual([63, 63, 126]);
});
