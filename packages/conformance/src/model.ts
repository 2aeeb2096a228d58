import { dynamize } from '@dyn/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { everyConfiguration } from './configurations';
import { idsOf } from './helpers';
import { longScript, nearbyAmong, shortScripts } from './scripts';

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

/** Runs operations on an index and on a `Map`, and compares each answer with a linear scan. */
function runAgainstScan(index, model, { places, operations }, afterEach) {
  const map = new Map();
  const near = nearbyAmong(places);
  let nextId = 0;
  const stored = (key, item) => map.set(key, Object.assign({}, item, { id: nextId++ })).get(key);
  const actions = {
    set: (key, item) => index.set(key, stored(key, item)),
    nudge: (key, rank) => map.has(key) && actions.set(key, near(map.get(key), rank)),
    delete: (key) => assert.equal(index.delete(key), map.delete(key)),
    load: (entries) => index.load(entries.map(([key, item]) => [key, stored(key, item)])),
    compact: () => index.compact?.(),
    idle: (slack) => index.idle?.(0, { slack }),
    clear: () => [index, map].forEach((each) => each.clear()),
    query(name, args) {
      // Under 'ghost', only some queries are offered.
      if (!index.query[name] && index.stats?.().deletion === 'ghost') return;
      model.queries[name].check(index.query[name](...args), [...map.values()], ...args);
    },
  };
  for (const [name, first, second] of operations) {
    actions[name](first, second);
    assert.equal(index.size, map.size);
    afterEach?.(index, map);
  }
  assert.deepEqual(new Map(index), map);
  assert.equal(index.stats?.().overruns ?? 0, 0);
}

/** Shrinking a failure all the way can take minutes. */
const MOST_SHRINKS = 500;

/** Runs seeded random operations on fresh indexes. A failure is shrunk to fewer operations. */
export function checkAgainstScan(
  makeIndex,
  model,
  { runs = 12, keyCount = 90, length = 200, seed = 1980, afterEach } = {},
) {
  let triesLeft = Infinity;
  const run = (script) => {
    if (triesLeft-- <= 0) return;
    try {
      runAgainstScan(makeIndex(), model, script, afterEach);
    } catch (error) {
      triesLeft = Math.min(triesLeft, MOST_SHRINKS);
      throw error;
    }
  };
  fc.assert(fc.property(shortScripts(model, keyCount, length), run), { seed, numRuns: runs });
}

/** One test for each method and deletion strategy, each with operations of its own. */
export function describeAgainstScan(name, structure, model, { runs = 12, ...settings } = {}) {
  describe(`${name} against a linear scan`, () => {
    everyConfiguration(structure).forEach(([label, options], seed) => {
      // Only builds that are spread out leave many states for a run to reach.
      const share = (options.method ?? 'worst-case') === 'worst-case' ? 1 / 2 : 1 / 4;
      const own = { ...settings, seed, runs: Math.max(2, Math.ceil(share * runs)) };
      test(label, () => checkAgainstScan(() => dynamize(structure, options), model, own));
    });

    test('the default options, over several buffers and a clean-up', () => {
      // Without dummies a deletion may rebuild a whole block, and the default buffer is smaller.
      const script = longScript(model, structure.deleteAsDummy ? 1400 : 200);
      runAgainstScan(dynamize(structure), model, script, settings.afterEach);
    });
  });
}
