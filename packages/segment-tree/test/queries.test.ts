import { expectCode, idsOf, seededRandom, shuffled, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { segmentTree } from '@dyn/segment-tree';
import { runInNewContext } from 'node:vm';
import {
  checkIntervalQueries,
  halfOpenIntervals,
  hardIntervals,
  intervalKinds,
  intervals,
  itemsWith,
} from './scans';

const indexOf = (structure, items, options) =>
  items.reduce((index, item) => index.set(item.id, item), dynamize(structure, options));
const queryOver = (...allEnds) => indexOf(intervals, itemsWith(allEnds)).query;

describe.each(intervalKinds)('$name intervals', ({ structure, checks }) => {
  const checkBetween = ({ query }, items, x, y) =>
    checkIntervalQueries(checks, (name, ...args) => query[name](...args), items, x, y);

  test.each(Object.entries(hardIntervals))('%s, as they are deleted', (_, shape) => {
    const items = itemsWith(times(1500, (i) => shape(i, 1500)));
    const index = indexOf(structure, items);
    const remaining = shuffled(items, seededRandom(1));
    for (const keep of [1500, 900, 10, 0]) {
      while (remaining.length > keep) index.delete(remaining.pop().id);
      const [low, high] = (remaining[0] ?? items[0]).ends;
      checkBetween(index, remaining, low, high);
      checkBetween(index, remaining, high, high + 2);
    }
    expect(index.stats().overruns).toBe(0);
  });

  test('extreme, infinite and neighbouring ends and arguments', () => {
    // The doubles around 1 + 2^-20 differ in both halves of their bits.
    const near = [0, 5e-324, 1 - 2 ** -53, 1, 1 + 2 ** -20 - 2 ** -52, 1 + 2 ** -20];
    const values = [...near, Number.MAX_VALUE, Infinity].flatMap((x) => [x, -x]);
    const pairs = values.flatMap((low) => values.map((high) => [low, high]));
    const items = itemsWith(pairs.filter(([low, high]) => low <= high));
    const index = indexOf(structure, items, { bufferSize: 40 });
    for (const { id } of items.splice(30, 10)) index.delete(id);
    for (const [x, y] of pairs) checkBetween(index, items, x, y);
  });

  test('a filter that throws, queries or updates', () => {
    const items = itemsWith(times(700, (i) => [i, i + 9]));
    const index = indexOf(structure, items);
    const filter = (item) => index.query.stab(item.ends[0]).includes(item) && item.id % 3 === 0;
    const fail = () => {
      throw new Error('no');
    };
    for (const [name, args, more] of [
      ['overlap', [200, 600]],
      ['overlap', [200, 600], { sorted: true, limit: 50 }],
      ['countOverlap', [200, 600]],
      ['someOverlap', [200, 600]],
      ['nearest', [510], { k: 30 }],
    ]) {
      const ask = (filter) => index.query[name](...args, { ...more, filter });
      expect(() => ask(fail)).toThrow('no');
      expectCode('REENTRANT_UPDATE', () => ask(() => index.delete(0)));
      checks[name](ask(filter), items, ...args, { ...more, filter });
    }
  });
});

test('a booking does not clash with the hour that ends as it begins', () => {
  const at = (hour) => new Date(Date.UTC(2030, 4, 1, hour));
  const { query } = indexOf(halfOpenIntervals, itemsWith([[at(9), at(10)]]));
  const isTaken = (hour) => query.someOverlap(at(hour), at(hour + 1));
  expect([8, 9, 10].map(isTaken)).toEqual([false, true, false]);
});

test('an empty interval is stored, and meets nothing', () => {
  const items = itemsWith([[2, 2], [0, 5]]); // prettier-ignore
  const index = indexOf(halfOpenIntervals, items);
  expect([index.size, index.get(0)]).toEqual([2, items[0]]);
  expect([index.query.overlap(0, 9), index.query.overlap(3, 3)]).toEqual([[items[1]], []]);
});

test('countOverlap counts the intervals that meet one, and count still serves map', () => {
  const query = queryOver([30, 40], [10, 35], [20, 38]);
  expect(query.countOverlap(5, 25)).toBe(2);
  expect([5, 25, 31].map(query.count)).toEqual([0, 2, 3]);
  expect(Float64Array.of(25, 31).map(query.count)).toEqual(Float64Array.of(2, 3));
  expect([15].flatMap(query.stab)).toHaveLength(1);
});

test('sorted goes by the ends that were set', () => {
  const items = itemsWith(times(600, (i) => [(i * 7) % 600, 600]));
  const index = indexOf(intervals, items);
  const expected = items.toSorted((a, b) => a.ends[0] - b.ends[0]).map((item) => item.id);
  for (const item of items) item.ends[0] *= -1;
  expect(index.query.overlap(0, 600, { sorted: true }).map((item) => item.id)).toEqual(expected);
});

test('Dates, from any frame, and BigInts stand for their numbers', () => {
  const query = queryOver(
    [new Date(10), runInNewContext('new Date(20)')],
    BigInt64Array.of(15n, 2n ** 60n),
    [new Date(30), Infinity],
  );
  expect(idsOf(query.stab(new Date(15)))).toEqual([0, 1]);
  expect([query.count(2n ** 60n), query.countOverlap(0n, new Date(10))]).toEqual([2, 1]);
  expect(query.nearest(new Date(4))[0].distance).toBe(6);
});

test.each([
  [2n ** 60n + 1n, /no double holds exactly\. Subtract an origin/],
  [10n ** 400n, /Subtract an origin/],
  [new Date(NaN), /is an invalid Date/],
  ['12', /not "12"\. Convert it with Number\(\)/],
  ['2030-05-01', /Convert it with new Date\(\)/],
  ['room 1', /not "room 1"\. Give each word a number/],
  ['', /Give each word a number/],
  [NaN, /NaN/],
])('the end %p is refused, with the remedy', (end, message) => {
  expectCode('INVALID_ITEM', () => queryOver([0, end]), message);
  const query = queryOver([0, 1]);
  for (const name of ['stab', 'count', 'nearest'])
    expectCode('INVALID_QUERY', () => query[name](end), message);
  for (const name of ['overlap', 'countOverlap', 'someOverlap', 'gaps']) {
    expectCode('INVALID_QUERY', () => query[name](end, 1), message);
    expectCode('INVALID_QUERY', () => query[name](0, end), message);
  }
});

test('an origin is offered only for ends that it can bring near enough', () => {
  const last = 2n ** 96n - 1n;
  const noOrigin = /^(?!.*origin).*more than 2\^53 apart/;
  expectCode('INVALID_ITEM', () => queryOver([0n, last]), noOrigin);
  expectCode('INVALID_QUERY', () => queryOver().overlap(-last, 0n), noOrigin);
  expectCode('INVALID_ITEM', () => queryOver([last - 9n, last]), /Subtract an origin/);
});

// prettier-ignore
describe('gaps', () => {
  test('are what the bookings leave free', () => {
    const query = queryOver([2, 5], [4, 8], [11, 12]);
    expect(query.gaps(0, 15)).toEqual([[0, 2], [8, 11], [12, 15]]);
    expect(query.gaps(new Date(3), Infinity)).toEqual([[8, 11], [12, Infinity]]);
    expect([query.gaps(2, 8), query.gaps(9, 9), query.gaps(10, 9)]).toEqual([[], [], []]);
    expectCode('INVALID_QUERY', () => query.gaps(0, 15, { limit: 1 }), /takes no options/);
  });

  test('do not lie between intervals that touch, and only a closed point parts them', () => {
    const items = itemsWith([[1, 2], [2, 3], [5, 5]]);
    expect(indexOf(intervals, items).query.gaps(1, 9)).toEqual([[3, 5], [5, 9]]);
    expect(indexOf(halfOpenIntervals, items).query.gaps(1, 9)).toEqual([[3, 9]]);
  });
});

test('a forgotten high end, or an interval in one array, is named as such', () => {
  const query = queryOver([0, 1]);
  expectCode('INVALID_ITEM', () => queryOver([0, undefined]), /For no end, use Infinity/);
  expectCode('INVALID_QUERY', () => query.overlap(0), /^high .*For no end, use Infinity/);
  expectCode('INVALID_QUERY', () => query.overlap([0, 1]), /as two arguments/);
  expectCode('INVALID_QUERY', () => query.count(new Date(0), new Date(1)), /Use countOverlap/);
  for (const interval of [[[3, 5]], [3, 5], [new Date(3), new Date(5)]]) {
    expectCode('INVALID_QUERY', () => query.nearest(...interval), /rTree.*fromBox/);
  }
});

test('load without keys names the remedy', () => {
  const index = dynamize(segmentTree({ interval: (ends) => ends }));
  const pairs = [[1, 5], [3, 9]]; // prettier-ignore
  expectCode('INVALID_ITEM', () => index.load(pairs), /\[key, item\].*keyOf/);
  expect(index.load(pairs, (_, i) => i).query.count(4)).toBe(2);
});

test('options that a query would ignore are refused, with items or without', () => {
  for (const query of [queryOver(), queryOver([0, 1])]) {
    for (const options of [
      Boolean,
      null,
      { filter: 1 },
      { Limit: 1 },
      { limit: -1 },
      { sorted: 1 },
    ]) {
      for (const name of ['overlap', 'countOverlap', 'someOverlap'])
        expectCode('INVALID_QUERY', () => query[name](0, 1, options));
      expectCode('INVALID_QUERY', () => query.nearest(0, options));
    }
    expectCode('INVALID_QUERY', () => query.countOverlap(0, 1, { limit: 1 }));
    expectCode('INVALID_QUERY', () => query.stab(0, { limit: 1 }), /Use overlap/);
    expectCode('INVALID_QUERY', () => query.count(0, Boolean), /Use countOverlap/);
  }
});
