import {
  countedBuild,
  countReads,
  expectPolylogUpdates,
  seededRandom,
  times,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { hardIntervals, intervals, itemsWith, kinds, rectangleChecks, rectangles } from './scans';

const LOGS = [10, 11, 12, 13];

/** Items in the unit interval or square, with sides of up to `longest`. */
function randomItems(n, dimensions, longest) {
  const random = seededRandom(n);
  return itemsWith(
    times(n, () => {
      const lows = times(dimensions, random);
      return [...lows, ...lows.map((low) => low + longest * random())];
    }),
  );
}

/** The typed arrays of a block and of its parts, as `[owner, name]`. */
const arraysOf = (owner) =>
  Object.entries(owner).flatMap(([name, value]) => {
    if (ArrayBuffer.isView(value)) return [[owner, name]];
    return typeof value === 'object' ? arraysOf(value) : [];
  });

function bytesOf(block) {
  const arrays = new Set(arraysOf(block).map(([owner, name]) => owner[name]));
  return [...arrays].reduce((sum, array) => sum + array.byteLength, 0);
}

/** Returns a function that gives the number of array reads in `block` that an action makes. */
function meterOn(block) {
  const counter = { reads: 0 };
  for (const [owner, name] of arraysOf(block)) countReads(owner, name, counter);
  return (action) => {
    counter.reads = 0;
    action();
    return counter.reads;
  };
}

describe('segmentTree, as n doubles', () => {
  test.each(LOGS)('2^%i: linear space, n log n to build, log n to count or delete', (log) => {
    const n = 2 ** log;
    const { block, work } = countedBuild(intervals, randomItems(n, 1, 1));
    expect(bytesOf(block) / n).toBeLessThan(38);
    expect(work / (n * log)).toBeLessThan(3);

    const reads = meterOn(block);
    for (let position = 0; position < 50; position++) {
      expect(reads(() => intervals.deleteAsDummy(block, position))).toBeLessThan(24 + 7 * log);
    }
    const count = () => expect(intervals.queries.count.query(block, 0.9)).toBeGreaterThan(n / 3);
    expect(reads(count)).toBeLessThan(4 * log);
  });

  test.each(LOGS)('2^%i: stab follows the live answer, even among dummies', (log) => {
    const n = 2 ** log;
    const { block } = countedBuild(intervals, itemsWith(times(n, (i) => [-Infinity, n + i])));
    for (let i = 0; i < n; i++) if (i % (n / 8) !== 0) intervals.deleteAsDummy(block, i);
    const reads = meterOn(block);
    for (const [x, k] of [
      [-Infinity, 8],
      [n, 8],
      [1.8 * n, 1],
      [2 * n, 0],
    ]) {
      const stab = () => expect(intervals.queries.stab.query(block, x)).toHaveLength(k);
      expect(reads(stab)).toBeLessThan((k + 1) * (18 + 3 * log));
    }
  });

  test.each(LOGS)('2^%i: queries that need few of many matches read few', (log) => {
    const n = 2 ** log;
    const { block } = countedBuild(intervals, itemsWith(times(n, (i) => [i, i + n / 2])));
    for (let i = 0; i < n; i++) if (i < n / 4 || i >= n - n / 4) intervals.deleteAsDummy(block, i);
    const reads = meterOn(block);
    const readsOf = (name, ...args) => reads(() => intervals.queries[name].query(block, ...args));
    expect(readsOf('countOverlap', 0, n)).toBeLessThan(4 * log);
    expect(readsOf('someOverlap', 0, n)).toBeLessThan(4 * log);
    // Each of 5 answers takes a search at most.
    for (const sorted of [false, true])
      expect(readsOf('overlap', 0, n, { limit: 5, sorted })).toBeLessThan(5 * 4 * log);
    for (const x of [-1, n / 2, 2 * n])
      expect(readsOf('nearest', x, { k: 5 })).toBeLessThan(2 * 5 * 4 * log);
  });

  test('merges are linear, so each doubling adds the same work for each insertion', () => {
    const perItem = LOGS.map((log) => {
      const index = dynamize(intervals, { bufferSize: 64 });
      for (const item of randomItems(2 ** log, 1, 1)) index.set(item.id, item);
      return index.stats().work / 2 ** log;
    });
    for (let i = 1; i < perItem.length; i++) expect(perItem[i] - perItem[i - 1]).toBeLessThan(10);
  });

  test('Theorem 5.4: updates take polylogarithmic work', () => {
    expectPolylogUpdates(intervals, 3, (n) => randomItems(n, 1, 0.1));
  });
});

describe('rectangleTree, as n doubles', () => {
  test.each(LOGS)('2^%i: n log n space and build, log² n to count or delete', (log) => {
    const n = 2 ** log;
    const items = randomItems(n, 2, 1);
    const { block, work, cost } = countedBuild(rectangles, items);
    expect(bytesOf(block) / n).toBeLessThan(90 + 17 * (log - 3));
    expect(work / (n * log)).toBeLessThan(10);
    expect(cost / work).toBeLessThan(3);

    const reads = meterOn(block);
    for (let position = 0; position < 50; position++) {
      expect(reads(() => rectangles.deleteAsDummy(block, position))).toBeLessThan(6 * log * log);
    }
    const point = [0.9, 0.9];
    const count = () =>
      rectangleChecks.count(rectangles.queries.count.query(block, point), items.slice(50), point);
    expect(reads(count)).toBeLessThan(100 + 3 * log * log);
  });

  test.each(LOGS)('2^%i: stab follows the live answer, even among dummies', (log) => {
    const n = 2 ** log;
    const { block } = countedBuild(rectangles, itemsWith(times(n, (i) => [-i, -i, i, i])));
    for (let i = 0; i < n; i++) if (i % (n / 8) !== 0) rectangles.deleteAsDummy(block, i);
    const stab = () => expect(rectangles.queries.stab.query(block, [0, 0])).toHaveLength(8);
    expect(meterOn(block)(stab)).toBeLessThan(5 * log * log);
  });

  test('Theorem 5.4: updates take polylogarithmic work', () => {
    expectPolylogUpdates(rectangles, 18, (n) => randomItems(n, 2, 0.1));
  });
});

describe.each(kinds)('$name builds within its cost, in short steps', ({ structure, endsOf }) => {
  test.each(Object.entries(hardIntervals))('%s', (_, shape) => {
    for (const n of [1, 2, 17, 5000]) {
      const items = itemsWith(times(n, (i) => endsOf(shape(i, n))));
      const { work, cost, longestStep } = countedBuild(structure, items);
      expect(work).toBeLessThanOrEqual(cost);
      expect(longestStep).toBeLessThanOrEqual(2048);
    }
  });
});
