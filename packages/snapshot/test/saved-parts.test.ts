// Which of the saved records and blocks `restore` takes as they are.
import { times } from '@dyn/conformance';
import { asList, dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { restore, snapshot } from '@dyn/snapshot';

test('records without a tag are kept where the items only stand in for the real ones', () => {
  const structure = {
    prepare: ({ place }) => ({ x: place.x }),
    build: (records) => records,
    queries: { all: { query: (records) => records.map(({ x }) => x), ...asList } },
  };
  const index = dynamize(structure).load(times(3, (x) => [x, { place: { x } }]));
  const copy = restore(dynamize(structure), snapshot(index, { items: false }), { item: String });
  expect([copy.get(2), copy.query.all().sort()]).toEqual(['2', [0, 1, 2]]);
});

test('many blocks become few, though small and large ones alternate', () => {
  const line = kdTree({ dimensions: 1, point: (x) => [x] });
  const index = dynamize(line, { bufferSize: 4, maxBlockSize: 16, deletion: 'rebuild' });
  index.load(times(640, (x) => [x, x]));
  for (let x = 0; x < 640; x++) if (x % 32 < 10) index.delete(x);
  expect(index.stats().blocks.map(({ size }) => size)).toEqual(times(40, (i) => (i % 2 ? 16 : 6)));
  const copy = restore(dynamize(line, { bufferSize: 4 }), snapshot(index));
  expect([copy.stats().blocks.length, copy.query.count([0], [640])]).toEqual([1, 440]);
});
