import {
  checkAgainstScan,
  everyConfiguration,
  expectCode,
  lists,
  seededRandom,
  times,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ahoCorasick } from '../structures/aho-corasick';
import { flatbush } from '../structures/flatbush';
import { kdbush } from '../structures/kdbush';
import { sortedArray } from '../structures/sorted-array';
import { vpTree } from '../structures/vp-tree';

const coordinate = fc.integer({ min: -8, max: 8 });
const box = fc
  .tuple(coordinate, coordinate, fc.nat(8), fc.nat(8))
  .map(([x, y, width, height]) => [x, y, x + width, y + height]);
const k = fc.oneof(fc.nat(6), fc.constantFrom(200, Infinity));
const word = fc.string({ unit: fc.constantFrom(...'abc'), maxLength: 6 });
const letter = fc.constantFrom('a', 'b', '😀');

const touches = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const gapTo = ({ box }, x, y) =>
  Math.hypot(x - clamp(x, box[0], box[2]), y - clamp(y, box[1], box[3]));

const scanNearest = (items, measure, count) =>
  items
    .map((item) => ({ item, distance: measure(item) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count);

/** A check for a k-nearest: the right distances in order, each to a different live item. */
function checkNearest(found, items, measure, count) {
  const distancesOf = (neighbours) => neighbours.map((each) => each.distance);
  assert.deepEqual(distancesOf(found), distancesOf(scanNearest(items, measure, count)));
  const left = [...items];
  for (const { item, distance } of found) {
    assert.equal(distance, measure(item));
    assert.ok(left.includes(item));
    left.splice(left.indexOf(item), 1);
  }
}

/** The suite's items are objects, so a structure of bare values takes them from `value`. */
const ofValues = (structure) => ({
  ...structure,
  prepare: (item) => structure.prepare(item.value),
});
const valuesOf = (items) => items.map((item) => item.value);

const subjects = {
  kdbush: {
    structure: kdbush(),
    item: fc.record({ x: coordinate, y: coordinate }),
    queries: {
      range: { args: box, check: lists(({ x, y }, ...range) => touches([x, y, x, y], range)) },
    },
    invalid: [{ x: NaN, y: 0 }, { x: 0 }, { x: '1', y: 0 }, { x: 0, y: Infinity }, null],
  },
  flatbush: {
    structure: flatbush(),
    item: fc.record({ box }),
    queries: {
      search: { args: fc.tuple(box), check: lists((item, range) => touches(item.box, range)) },
      nearest: {
        args: fc.tuple(coordinate, coordinate, k),
        check: (found, items, x, y, count) =>
          checkNearest(found, items, (item) => gapTo(item, x, y), count),
      },
    },
    invalid: [{ box: [0, 0, NaN, 1] }, { box: [0, 0, 1] }, { box: [2, 0, 1, 1] }, {}],
  },
  vpTree: {
    structure: ofValues(vpTree),
    item: fc.record({ value: word }),
    queries: {
      nearest: {
        args: fc.tuple(word, k),
        check: (found, items, typed, count) =>
          checkNearest(found, valuesOf(items), (item) => distance(item, typed), count),
      },
    },
    invalid: [{ value: 5 }, { value: null }],
  },
  ahoCorasick: {
    structure: ahoCorasick(),
    // Few and short, so that items share a word, and words overlap in a text.
    item: fc.record({ word: fc.string({ unit: letter, minLength: 1, maxLength: 3 }) }),
    queries: {
      matches: {
        args: fc.tuple(fc.string({ unit: letter, maxLength: 8 })),
        check(found, items, text) {
          const scanned = items.flatMap((item) =>
            times(text.length, (begin) => ({ item, begin })).filter(({ begin }) =>
              text.startsWith(item.word, begin),
            ),
          );
          const namesOf = (matches) =>
            matches.map(({ item, begin }) => `${items.indexOf(item)} at ${begin}`).sort();
          assert.deepEqual(namesOf(found), namesOf(scanned));
        },
      },
    },
    invalid: [{ word: '' }, { word: 5 }, null],
  },
  sortedArray: {
    structure: ofValues(sortedArray),
    item: fc.record({ value: coordinate }),
    queries: {
      countBelow: {
        args: fc.tuple(coordinate),
        check: (count, items, limit) =>
          assert.equal(count, valuesOf(items).filter((value) => value < limit).length),
      },
    },
    invalid: [{ value: NaN }, { value: '5' }],
  },
};

describe.each(Object.entries(subjects))('%s', (_, { structure, item, queries, invalid }) => {
  test('keeps the contract', () => {
    const args = Object.entries(queries).map(([name, query]) => [name, query.args]);
    checkStructure(structure, { items: item, queries: Object.fromEntries(args), runs: 15 });
  });

  test.each(everyConfiguration(structure))('agrees with a linear scan under %s', (_, options) => {
    checkAgainstScan(() => dynamize(structure, options), { item, queries }, { runs: 3 });
  });

  test.each(invalid)('refuses %p', (bad) => {
    const index = dynamize(structure);
    expectCode('INVALID_ITEM', () => index.set('bad', bad));
    expect(index.size).toBe(0);
  });
});

test('a point changed in place is found where it was set, even after rebuilds', () => {
  const index = dynamize(kdbush());
  const van = { x: -5, y: -5 };
  index.set('van', van);
  van.x = 5;
  for (let key = 0; key < 500; key++) index.set(key, { x: key, y: key });
  expect(index.query.range(-5, -5, -5, -5)).toEqual([van]);
  index.delete('van');
  expect(index.query.range(-9, -9, 9, -1)).toEqual([]);
});

describe('when the nearest ones are dummies', () => {
  const random = seededRandom(5);
  const letters = () => times(6, () => 'abcdef'[Math.floor(6 * random())]).join('');

  test.each([
    ['flatbush', flatbush(), (i) => ({ box: [i, 0, i, 1] }), [0, 0], (item) => item.box[0]],
    ['vpTree', vpTree, letters, ['abcdef'], (item) => distance(item, 'abcdef')],
  ])('%s finds the next', (_, structure, make, probe, measure) => {
    const items = times(1000, make).sort((a, b) => measure(a) - measure(b));
    const index = dynamize(structure).load(items.entries());
    for (let key = 0; key < 400; key++) index.delete(key);
    expect(index.stats()).toMatchObject({ dummies: 400, blocks: [{ size: 1000 }] });
    for (const count of [1, 5]) {
      checkNearest(index.query.nearest(...probe, count), items.slice(400), measure, count);
    }
  });
});

describe('merging a sorted array', () => {
  const withoutMerge = { ...sortedArray, mergeSteps: undefined };

  /** The work per insertion: over the whole growth, and in the busiest of its 32 stretches. */
  function workOf(structure, method, n) {
    const index = dynamize(structure, { method, bufferSize: 4, pace: 1 });
    const stretch = n / 32;
    let [work, busiest] = [0, 0];
    for (let key = 1; key <= n; key++) {
      index.set(key, Math.sin(key));
      if (key % stretch !== 0) continue;
      busiest = Math.max(busiest, index.stats().work - work);
      work = index.stats().work;
    }
    expect(index.stats().overruns).toBe(0);
    return { mean: work / n, busiest: busiest / stretch };
  }

  describe.each(['logarithmic', 'worst-case'])('under %s', (method) => {
    let small, large;
    beforeAll(() => {
      [small, large] = [8, 16].map((log) => ({
        log,
        built: workOf(withoutMerge, method, 2 ** log),
        merged: workOf(sortedArray, method, 2 ** log),
      }));
    });

    test('saves a log factor', () => {
      for (const { log, built, merged } of [small, large]) {
        expect(built.mean).toBeGreaterThan(log ** 2 / 5);
        expect(merged.mean).toBeLessThan(1.25 * log);
      }
      // Twice the logarithm, about twice the saving.
      const saving = ({ built, merged }) => built.mean / merged.mean;
      expect(saving(large) / saving(small)).toBeGreaterThan(1.6);
    });

    test('is spread evenly only by the worst-case method', () => {
      expect(large.merged.busiest < 1.25 * large.log).toBe(method === 'worst-case');
    });
  });
});

test.each([
  ['wrap-your-structure.md', 'kdbush.ts'],
  ['background-builds.md', 'kdbush.worker.mjs'],
  ['background-builds.md', 'kdbush-in-worker.ts'],
])('%s shows structures/%s as it is', (page, file) => {
  const read = (...path) => readFileSync(join(__dirname, '..', ...path), 'utf8');
  const source = read('structures', file).replaceAll("'@dyn/", "'dyn/");
  expect(read('..', 'docs', page)).toContain(source);
});
