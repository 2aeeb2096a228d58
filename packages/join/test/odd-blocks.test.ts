import { expectCode, times } from '@dyn/conformance';
import { asSum, dynamize, viewOf } from '@dyn/core';
import { trackPairs } from '@dyn/join';
import { expectPairs, FLAT, indexOf, straight } from './model';

test('a view of an index with an emptied block is joined', () => {
  const items = times(48, (id) => ({ id, min: [id], max: [id] }));
  const index = indexOf(FLAT.kdTree(1), items, { maxBlockSize: 16, deletion: 'rebuild' });
  for (let id = 16; id < 32; id++) index.delete(id);
  expect(index.stats().blocks.map(({ size }) => size)).toEqual([16, 0, 16]);
  expect(expectPairs(viewOf(index), 1, (a, b) => straight(a, b) <= 1)).toBe(30);
});

test('a tracker refuses a structure that goes on showing a deleted item', () => {
  const each = (records, visit) => records.forEach((item, at) => visit(item, at, item));
  const structure = {
    build: (records) => records,
    deleteAsDummy() {},
    queries: { count: { query: (records) => records.length, ...asSum } },
    pairs: {
      space: 'anywhere',
      each,
      near: (records, place, distance, visit) => each(records, visit),
    },
  };
  const index = dynamize(structure).load(times(8, (key) => [key, key]));
  index.compact().delete(3);
  expectCode('INVALID_QUERY', () => trackPairs(index, {}).update(), /cannot be tracked/);
});
