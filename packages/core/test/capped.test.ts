// Under `maxBlockSize` the blocks are many, and no call may take time for each unless it has to.

import { times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { fill, itemOf, listStructure, unitsOf } from './structures';

const structure = listStructure({ unitsPerStep: Infinity });
const entriesOf = (count) => times(count, (id) => [id, itemOf(id)]);

test.each([
  ['loaded', (index) => index.load(entriesOf(7500))],
  ['grown', (index) => fill(index, 7500)],
])('idle with slack builds only the new items of a %s index', (_, prepare) => {
  const index = prepare(dynamize(structure, { maxBlockSize: 4096 }));
  const rest = () => index.idle(Infinity, { slack: 0.05 });
  rest();
  const units = times(20, (i) => unitsOf(index, () => fill(index, 1, 7500 + i) && rest()));
  // At most the 5% that the slack leaves in a last block, at log n + 2 units each.
  expect(Math.max(...units)).toBeLessThan(375 * 11);
  expect(index.stats().blocks.length).toBeLessThanOrEqual(3);
});

/** Counts the reads and writes of the cells of MAIN's list of blocks. */
function touchesOf(index, action) {
  const { main } = index.store.contents.current;
  let touches = 0;
  main.blocks = new Proxy(main.blocks, {
    get: (blocks, name) => (touches++, blocks[name]),
    set: (blocks, name, value) => (touches++, Reflect.set(blocks, name, value)),
  });
  action();
  return touches;
}

describe.each(['worst-case', 'logarithmic', 'full-rebuild'])('under %s', (method) => {
  test.each([4, 16])('a load is linear in its blocks, with a buffer of %i', (bufferSize) => {
    const [small, large] = [2000, 8000].map((n) => {
      const index = dynamize(structure, { method, bufferSize, maxBlockSize: 16 });
      return touchesOf(index, () => index.load(entriesOf(n)));
    });
    expect(large / small).toBeLessThan(4.5);
  });

  test("a 'rebuild' deletion only searches the blocks", () => {
    const options = { method, deletion: 'rebuild', maxBlockSize: 16 };
    const index = dynamize(structure, options).load(entriesOf(16 * 512));
    expect(touchesOf(index, () => index.delete(0))).toBeLessThan(6 * Math.log2(512));
  });
});
