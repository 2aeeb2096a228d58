import { times } from '@dyn/conformance';
import { dynamize, portOf } from '@dyn/core';
import { fill, listStructure } from './structures';

test("a ghost's entry in the buffer of a retiring generation is not read as a live one", () => {
  const index = fill(dynamize(listStructure(), { deletion: 'ghost', bufferSize: 8, pace: 1 }), 103);
  let key = 0;
  while (!index.stats().jobs.some(({ role }) => role === 'stay')) index.delete(key++);
  index.delete(key++);
  const { ghosts } = index.stats();
  index.delete(102);
  expect(index.stats()).toMatchObject({ ghosts: ghosts + 1, cleanUp: expect.anything() });
  const keys = portOf(index).read((parts) => parts.flatMap((part) => part.keys));
  expect(keys.sort((a, b) => a - b)).toEqual(times(102 - key, (i) => key + i));
});
