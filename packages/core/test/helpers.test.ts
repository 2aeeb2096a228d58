import { expectCode, times } from '@dyn/conformance';
import {
  asList,
  asMax,
  asMin,
  asNearest,
  asSum,
  defineStructure,
  dynamize,
  finite,
  WrappedBlock,
} from '@dyn/core';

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
    expectCode('INVALID_QUERY', () => indexOf([]).query.nearest(0, k), /k must be an integer/);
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
