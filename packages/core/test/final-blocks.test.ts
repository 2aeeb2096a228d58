import { times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { itemOf, listStructure } from './structures';

test('a block is not built again if the cap keeps it from merging with its neighbour', () => {
  const structure = listStructure({ unitsPerStep: Infinity });
  const index = dynamize(structure, { bufferSize: 4, maxBlockSize: 24 });
  const load = (count) => index.load(times(count, (i) => [index.size + i, itemOf(i)]));
  const [first] = load(15).stats().blocks;
  for (const count of [4, 1, 6, 4, 16]) load(count);
  const { blocks } = index.stats();
  expect(blocks[0].size + blocks[1].size).toBeGreaterThan(24);
  expect(blocks[0]).toEqual(first);
});
