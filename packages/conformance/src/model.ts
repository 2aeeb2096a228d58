import { dynamize } from '@dyn/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { everyConfiguration } from './configurations';
import { idsOf } from './helpers';

// A model describes a structure to the suite:
//   item     an arbitrary of objects; the suite adds a unique `id` to each
//   queries  { name: { args: an arbitrary of argument lists, check(answer, items, ...args) } }

/** A check for a query that lists the items which `matches(item, ...args)`. */
export const lists =
  (matches) =>
  (answer, items, ...args) =>
    assert.deepEqual(idsOf(answer), idsOf(items.filter((item) => matches(item, ...args))));

/** A check for a query that counts them. */
export const counts =
  (matches) =>
  (answer, items, ...args) =>
    assert.equal(answer, items.filter((item) => matches(item, ...args)).length);

function operationsOf({ item, queries }, keyCount, length) {
  const key = fc.integer({ min: 0, max: keyCount - 1 }).map((n) => (n % 5 === 0 ? `k${n}` : n));
  const entry = fc.tuple(key, item);
  const query = fc.oneof(
    ...Object.entries(queries).map(([name, { args }]) => args.map((list) => ['query', name, list])),
  );
  const mix = (sets, deletes) =>
    fc.array(
      fc.oneof(
        { weight: sets, arbitrary: entry.map((pair) => ['set', ...pair]) },
        { weight: deletes, arbitrary: key.map((name) => ['delete', name]) },
        { weight: 100, arbitrary: query },
        {
          weight: 2,
          arbitrary: fc.array(entry, { maxLength: 40, size: 'max' }).map((all) => ['load', all]),
        },
        { weight: 1, arbitrary: fc.constantFrom(['compact'], ['idle'], ['idle'], ['clear']) },
      ),
      { maxLength: length, size: 'max' },
    );
  // Grow, shrink, churn.
  return fc.tuple(mix(180, 20), mix(20, 180), mix(100, 100)).map((phases) => phases.flat());
}

/** Runs seeded random operations on fresh indexes, and compares each answer with a linear scan. */
export function checkAgainstScan(
  makeIndex,
  model,
  { runs = 12, keyCount = 90, length = 200, afterEach } = {},
) {
  const run = (operations) => {
    const index = makeIndex();
    const map = new Map();
    let nextId = 0;
    const stored = (key, item) => map.set(key, { ...item, id: nextId++ }).get(key);
    const actions = {
      set: (key, item) => index.set(key, stored(key, item)),
      delete: (key) => assert.equal(index.delete(key), map.delete(key)),
      load: (entries) => index.load(entries.map(([key, item]) => [key, stored(key, item)])),
      compact: () => index.compact?.(),
      idle: () => index.idle?.(0),
      clear: () => [index, map].forEach((each) => each.clear()),
      query(name, args) {
        // Under 'ghost', only some queries are offered.
        if (!index.query[name] && index.stats?.().deletion === 'ghost') return;
        model.queries[name].check(index.query[name](...args), [...map.values()], ...args);
      },
    };
    for (const [name, ...args] of operations) {
      actions[name](...args);
      assert.equal(index.size, map.size);
      afterEach?.(index, map);
    }
    assert.deepEqual(new Map(index), map);
    assert.equal(index.stats?.().overruns ?? 0, 0);
  };
  fc.assert(fc.property(operationsOf(model, keyCount, length), run), { seed: 1980, numRuns: runs });
}

/** One test for each method and deletion strategy. */
export function describeAgainstScan(name, structure, model, settings) {
  describe(`${name} against a linear scan`, () => {
    test.each(everyConfiguration(structure))('%s', (_, options) => {
      checkAgainstScan(() => dynamize(structure, options), model, settings);
    });
  });
}
