import { expectCode, seededRandom, times } from '@dyn/conformance';
import {
  asList,
  asMax,
  asMin,
  asNearest,
  asSample,
  asSum,
  asTop,
  defineStructure,
  dynamize,
  finite,
  sampleOf,
  WrappedBlock,
} from '@dyn/core';
import { checkStructure } from '@dyn/testing';

const random = seededRandom(1);

const numbers = defineStructure({
  prepare: (value) => finite(value, 'A value'),
  build: (values) => [...values],
  queries: {
    sum: { query: (values) => values.reduce((a, b) => a + b), ...asSum },
    min: { query: (values) => Math.min(...values), ...asMin },
    max: { query: (values) => Math.max(...values), ...asMax },
    list: { query: (values) => [...values], ...asList },
    nearest: {
      query: (values, x) => values.map((item) => ({ item, distance: Math.abs(item - x) })),
      ...asNearest((_, k) => k),
    },
    top: {
      query: (values, weight) => values.map((item) => ({ item, score: weight * item })),
      ...asTop((_, k) => k),
    },
    sample: {
      query: (values, limit, k) =>
        sampleOf(
          values.filter((value) => value < limit),
          k,
          random,
        ),
      ...asSample((_, k) => k, random),
    },
  },
});

function indexOf(values, options) {
  const index = dynamize(numbers, { bufferSize: 1, ...options });
  for (const value of values) index.set(value, value);
  return index;
}

describe('ready-made answers', () => {
  test('combine over several blocks, whatever the arguments', () => {
    const { query } = indexOf([5, 3, 9, 4, 8, 7, 6]);
    expect([query.sum(100), query.min(-100), query.max(100)]).toEqual([42, 3, 9]);
    expect(query.list().sort()).toEqual([3, 4, 5, 6, 7, 8, 9]);
    expect(query.nearest(5.75, 3).map(({ item }) => item)).toEqual([6, 5, 7]);
    expect([0, 100, Infinity].map((k) => query.nearest(0, k).length)).toEqual([0, 7, 7]);
  });

  test('over no items', () => {
    const { query } = indexOf([]);
    expect([query.sum(), query.min(), query.max()]).toEqual([0, Infinity, -Infinity]);
    query.list().push('mine');
    expect([query.list(), query.nearest(0, 3)]).toEqual([[], []]);
  });

  test('a sum is served by ghosts', () => {
    const index = indexOf([1, 2, 4, 8], { deletion: 'ghost' });
    index.delete(2);
    expect([index.query.sum(), index.stats().ghosts]).toEqual([13, 1]);
  });

  test('a list may be too long to spread into a call', () => {
    expect(asList.combine([0], new Array(500_000).fill(1))).toHaveLength(500_001);
  });

  test.each([-1, 1.5, NaN, undefined, '2'])('a k of %p is refused', (k) => {
    const { nearest, top, sample } = indexOf([]).query;
    for (const ask of [nearest, top, sample, (_, k) => sampleOf([1], k)]) {
      expectCode('INVALID_QUERY', () => ask(0, k), /k must be an integer/);
    }
  });

  test('the top k come best first, whatever the sign or size of their scores', () => {
    const { top } = indexOf([5, 3, 9, -4, 8, 7, 6]).query;
    const items = (weight, k) => top(weight, k).map(({ item }) => item);
    expect([items(1, 3), items(-1, 2), items(1, 0)]).toEqual([[9, 8, 7], [-4, 3], []]);
    expect(items(Infinity, Infinity).indexOf(-4)).toBe(6);
  });
});

describe('a sample', () => {
  // Blocks of 4, 2 and 1 items, of which 3, 1 and 1 are below 5.
  const { sample } = indexOf([0, 1, 2, 8, 3, 9, 4]).query;

  test('holds k different matches, or all of them, and counts the rest', () => {
    expect(sample(5, Infinity).sample.sort()).toEqual([0, 1, 2, 3, 4]);
    expect([sample(5, 0), sample(0, 3)]).toEqual([5, 0].map((count) => ({ count, sample: [] })));
  });

  test('is uniform over the ordered choices, however the matches fall into blocks', () => {
    const [choices, each] = [5 * 4 * 3, 100];
    const seen = new Map();
    for (let draw = 0; draw < choices * each; draw++) {
      const choice = sample(5, 3).sample.join('');
      seen.set(choice, (seen.get(choice) ?? 0) + 1);
    }
    expect(seen.size).toBe(choices);
    const chiSquared = [...seen.values()].reduce((sum, n) => sum + (n - each) ** 2 / each, 0);
    // With 59 degrees of freedom, a uniform draw passes 98.3 once in 1,000 seeds.
    expect(chiSquared).toBeLessThan(98.3);
  });

  test('of a long list reads k elements, and changes none', () => {
    let reads = 0;
    const list = new Proxy(Object.freeze({}), {
      get: (_, key) => (key === 'length' ? 1e9 : (reads++, key)),
    });
    expect([new Set(sampleOf(list, 5).sample).size, reads]).toEqual([5, 5]);
  });

  test.each([[[1]], [{ count: 9, sample: [1] }]])('that is %j is refused for a k of 2', (part) => {
    const { empty, combine } = asSample(() => 2);
    expectCode('INVALID_STRUCTURE', () => combine(empty(), part), /sampleOf\(matches, k\)/);
  });
});

test.each([NaN, Infinity, undefined, null, '1', 1n])('finite refuses %p', (value) => {
  expectCode('INVALID_ITEM', () => indexOf([]).set('a', value), /A value must be a finite number/);
});

describe('WrappedBlock', () => {
  /** A block whose nearest positions are the first, and the counts that it asks its index for. */
  function searchAmong(size, dummies, reach = size) {
    const block = new WrappedBlock(null, times(size, String));
    for (const position of dummies) block.markDeleted(position);
    const asked = [];
    const find = (count) => (asked.push(count), times(Math.min(count, reach), (i) => i));
    return { asked, block, nearest: (k) => block.nearest(k, find, (position) => position) };
  }

  test('leaves dummies out, and keeps falsy records', () => {
    const block = new WrappedBlock(null, [0, '', 'gone', null]);
    block.markDeleted(2);
    expect(block.recordsAt(Uint16Array.of(3, 2, 1, 0))).toEqual([null, '', 0]);
    expect([0, 1, 2, 3].filter(block.isLive)).toEqual([0, 1, 3]);
  });

  test('asks once when the dummies are far away', () => {
    const { asked, nearest } = searchAmong(
      1000,
      times(400, (i) => 999 - i),
    );
    expect([nearest(3), asked]).toEqual([[0, 1, 2], [3]]);
  });

  test('doubles its way past near dummies, and no further than they can reach', () => {
    const { asked, nearest } = searchAmong(
      1000,
      times(20, (i) => i),
    );
    expect([nearest(2), asked]).toEqual([
      [20, 21],
      [2, 4, 8, 16, 22],
    ]);
  });

  test('stops when the index has no more within reach', () => {
    const { asked, nearest } = searchAmong(
      1000,
      times(500, (i) => i),
      3,
    );
    expect([nearest(2), asked]).toEqual([[], [2, 4]]);
  });

  test('never asks for none, or for more than there are', () => {
    const { asked, nearest } = searchAmong(3, [1]);
    expect([nearest(0), nearest(Infinity), asked]).toEqual([[], [0, 2], [3]]);
  });
});

test.each([
  ['distance', asNearest],
  ['score', asTop],
])('entries that lack their %s are refused, by a query and by checkStructure', (field, helper) => {
  const query = (block) => block.map((item) => ({ item, rank: item }));
  const structure = {
    build: (items) => [...items],
    queries: { first: { query, ...helper(() => 3) } },
  };
  const { first } = dynamize(structure).set(0, 5).query;
  expect(first).toThrow(new RegExp(field));
  const options = { items: [5], queries: { first: [[]] } };
  expect(() => checkStructure(structure, options)).toThrow(new RegExp(field));
});
