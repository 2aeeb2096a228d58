import { times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { itemOf, listStructure } from './structures';

test('a load leaves a block alone if the cap keeps it from merging with its neighbour', () => {
  const index = dynamize(listStructure(), { bufferSize: 4, maxBlockSize: 24 });
  const load = (count) => index.load(times(count, (i) => [index.size + i, itemOf(i)]));
  for (const count of [15, 4, 1, 6]) load(count);
  const [first, second] = index.stats().blocks;
  expect(first.size + second.size).toBeGreaterThan(24);
  load(4);
  expect(index.stats().blocks[0]).toEqual(first);
});
