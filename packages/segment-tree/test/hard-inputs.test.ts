import { expectCode, seededRandom, shuffled, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import { hardIntervals, itemsWith, kinds } from './scans';

const makers = {
  segmentTree: (interval) => segmentTree({ interval }),
  rectangleTree: (box) => rectangleTree({ box }),
};

describe.each(kinds)('$name', ({ name, structure, checks, endsOf, probeAt }) => {
  const indexOf = (items) =>
    items.reduce((index, item) => index.set(item.id, item), dynamize(structure));
  const checkAt = (index, items, x) => {
    for (const query of ['stab', 'count']) {
      checks[query](index.query[query](probeAt(x)), items, probeAt(x));
    }
    checks.overlap?.(index.query.overlap(x, x + 2), items, x, x + 2);
  };

  test.each(Object.entries(hardIntervals))('%s, each deleted alone', (shapeName, shape) => {
    const size = name === 'segmentTree' && shapeName === 'one point' ? 100_000 : 3000;
    const items = itemsWith(times(size, (i) => endsOf(shape(i, size))));
    const index = indexOf(items);
    const remaining = shuffled(items, seededRandom(1));
    for (const keep of [size, size / 3, 10, 0]) {
      while (remaining.length > keep) index.delete(remaining.pop().id);
      checkAt(index, remaining, (remaining[0] ?? items[0]).ends[0]);
    }
    expect(index.stats().overruns).toBe(0);
  });

  test('extreme, infinite and neighbouring ends, before and after deletions', () => {
    const tiny = [0, -0, 5e-324, -5e-324, 1, 1 + 2 ** -52, 1 - 2 ** -53];
    const values = [...tiny, 1e23, 1e308, -1e308, Infinity, -Infinity];
    const pairs = values.flatMap((low) => values.filter((x) => x >= low).map((x) => [low, x]));
    const items = itemsWith(times(9, () => pairs.map(endsOf)).flat());
    const index = indexOf(items);
    for (const x of values) checkAt(index, items, x);
    for (const { id } of items.splice(0, 300)) index.delete(id);
    for (const x of values) checkAt(index, items, x);
  });

  test('an item changed in place stays where it was set, until it is set or deleted', () => {
    const [kept, moved, deleted] = itemsWith(times(3, () => endsOf([-5, -5])));
    const index = indexOf([kept, moved, deleted]);
    for (const item of [kept, moved, deleted]) item.ends.fill(-9);
    for (let id = 3; id < 1500; id++) index.set(id, { id, ends: endsOf([id, id]) });
    index.set(moved.id, moved).delete(deleted.id);
    for (let id = 3; id < 1490; id++) index.delete(id);
    expect(index.size).toBe(12);
    expect(index.query.stab(probeAt(-5))).toEqual([kept]);
    expect(index.query.stab(probeAt(-9))).toEqual([moved]);
  });

  test.each([1, 256])('falsy items that share a scratch array, buffer of %i', (bufferSize) => {
    const scratch = Float32Array.from(endsOf([0, 0]));
    const items = [0, '', false, null, undefined];
    const sharing = makers[name]((item) => scratch.fill(items.indexOf(item)));
    const index = dynamize(sharing, { bufferSize });
    items.forEach((item, key) => index.set(key, item));
    items.forEach((item, key) => expect(index.query.stab(probeAt(key))).toEqual([item]));
  });

  test('one key set and deleted again and again leaves few rows', () => {
    const items = itemsWith(times(1000, (i) => endsOf([i, i + 9])));
    const index = indexOf(items);
    for (let i = 0; i < 20_000; i++) index.set('busy', items[i % 1000]).delete('busy');
    const rows = index.stats().blocks.reduce((sum, block) => sum + block.size, 0);
    expect(rows).toBeLessThan(3000);
    checkAt(index, items, 500);
  });

  test('bad queries are refused, with items or without', () => {
    for (const { query } of [indexOf([]), indexOf(itemsWith([endsOf([0, 1])]))]) {
      for (const bad of [NaN, '1', undefined, null, new Date(NaN), [0], [0, 0, 0]]) {
        for (const probe of [bad, probeAt(bad)]) {
          expectCode('INVALID_QUERY', () => query.stab(probe));
          expectCode('INVALID_QUERY', () => query.count(probe));
        }
        if (!query.overlap) continue;
        expectCode('INVALID_QUERY', () => query.overlap(bad, 1), /^low/);
        expectCode('INVALID_QUERY', () => query.overlap(0, bad), /^high/);
      }
    }
  });
});

test('an overlap that holds all of a million intervals', () => {
  const n = 1_000_000;
  const index = dynamize(makers.segmentTree((i) => [i, i + 5])).load(times(n, (i) => [i, i]));
  const found = index.query.overlap(-Infinity, Infinity);
  expect(found.length).toBe(n);
  expect(found.reduce((sum, i) => sum + i, 0)).toBe((n * (n - 1)) / 2);
});
