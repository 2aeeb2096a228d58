import { defineStructure, dynamize } from '@dyn/core';

const lists = defineStructure({
  *buildSteps(numbers) {
    yield numbers.length;
    return [...numbers];
  },
  buildCost: (n) => n,
  queries: {
    sum: {
      query: (list) => list.reduce((a, b) => a + b, 0),
      empty: () => 0,
      combine: (a, b) => a + b,
      subtract: (a, b) => a - b,
    },
  },
});

function filled(size) {
  const index = dynamize(lists, { bufferSize: 1, pace: 1 });
  for (let key = 1; key <= size; key++) index.set(key, key);
  return index;
}

test('gives the data of each block in use', () => {
  const index = filled(6);
  const data = index.stats().blocks.map(({ id }) => index.inspect(id));
  expect(data).toEqual([[1, 2], [3, 4], [5], [6]]);
});

test('reaches GHOST and the blocks that a clean-up is retiring', () => {
  const index = filled(16);
  for (let key = 1; key <= 9; key++) index.delete(key);
  const held = (role, retiring) =>
    index
      .stats()
      .blocks.filter((block) => block.role === role && block.retiring === retiring)
      .flatMap(({ id }) => index.inspect(id));
  expect(held('main', true)).toHaveLength(16);
  expect(held('ghost', true)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(held('ghost', false)).toEqual([9]);
});

test('gives undefined for a block that is retired, under construction or unknown', () => {
  const index = filled(2);
  const { blocks, jobs } = index.stats();
  expect(index.inspect(jobs[0].id)).toBeUndefined();
  index.set(3, 3).set(4, 4);
  expect(index.inspect(jobs[0].id)).toEqual([1, 2]);
  expect(index.inspect(blocks[0].id)).toBeUndefined();
  expect(index.inspect(999)).toBeUndefined();
});
