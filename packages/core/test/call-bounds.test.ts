// The bounds of the worst-case method hold for every call, in any order, and after a failure.

import { seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { attempt, buildCost, listStructure } from './structures';

const KEYS = 2500;

const options = fc.record({
  deletion: fc.constantFrom('dummy', 'ghost'),
  bufferSize: fc.constantFrom(1, 3, 8),
  pace: fc.constantFrom(undefined, undefined, 1, 2),
  maxBlockSize: fc.constantFrom(undefined, undefined, 300),
  tradeOff: fc.record({
    favor: fc.constantFrom('queries', 'updates'),
    base: fc.constantFrom(2, 2, 3, 4),
  }),
});

/** A phase leans toward growing or shrinking, so that runs reach clean-ups and empty indexes. */
const phase = fc.record({
  length: fc.constantFrom(50, 600, 2500),
  deletions: fc.constantFrom(0, 0, 0.4, 0.97),
  loads: fc.constantFrom(0, 0.01, 0.2),
  idles: fc.constantFrom(0, 0, 0.05),
  fails: fc.boolean(),
  end: fc.constantFrom('', '', '', '', 'compact', 'clear'),
});

/**
 * With n entries, there are log n + 2 sizes of job. One gets at most `base` × P(n)/n an insertion,
 * in three quarters of its time; a clean-up and two jobs in a bag can double the sum.
 */
function workBound({ pace = 1, tradeOff: { base }, bufferSize }, n) {
  const sizes = Math.log(n) / Math.log(base) + 2;
  return 2 * pace * (4 / 3) * base * sizes * (buildCost(n) / n) + buildCost(2 * bufferSize);
}

/** MAIN and GHOST, each old and new, have a few blocks in each bag, beside the full ones. */
function blockBound({ tradeOff: { favor, base }, maxBlockSize = Infinity, deletion }, n) {
  const perBag = favor === 'updates' ? 2 * base - 1 : 3;
  const lists = deletion === 'ghost' ? 4 : 2;
  return lists * perBag * (Math.log(n) / Math.log(base) + 1) + (2 * n) / maxBlockSize;
}

function run(chosen, merges, phases, seed) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(limit * random());
  let stepsToFailure = Infinity;
  const onCall = (name) => {
    if (name === 'step' && stepsToFailure-- === 0) throw new Error('injected');
  };
  const structure = listStructure({ onCall, without: merges ? [] : ['mergeSteps'] });
  const index = dynamize(structure, chosen);
  const model = new Map();
  const newEntry = (key = below(KEYS)) => [key, { id: key, value: below(10) }];
  const entriesHeld = () => index.stats().blocks.reduce((sum, { size }) => sum + size, 2);

  function call(updates, action) {
    const [before, held] = [index.store.meter.work, entriesHeld() + updates];
    attempt(action);
    const work = index.store.meter.work - before;
    assert.ok(work <= updates * workBound(chosen, held), `${work} units for ${action}`);
    const { blocks, size } = index.stats();
    assert.ok(blocks.length <= blockBound(chosen, entriesHeld()), `${blocks.length} blocks`);
    assert.equal(size, model.size);
  }

  function step({ deletions, loads, idles }) {
    if (random() < idles) return attempt(() => index.idle(0, { slack: below(3) / 4 }));
    if (random() < deletions) {
      const [key = 0] = model.keys();
      model.delete(key);
      return call(1, () => index.delete(key));
    }
    const isLoad = random() < loads;
    const entries = times(isLoad ? 2 ** below(7) + below(3) : 1, () => newEntry());
    for (const [key, item] of entries) model.set(key, item);
    // Each entry may be a deletion and an insertion.
    call(2 * entries.length, () => (isLoad ? index.load(entries) : index.set(...entries[0])));
  }

  let hasFailed = false;
  for (const each of phases) {
    // Under 'ghost', a second failure on the same items is documented to compact.
    const fails = each.fails && !(hasFailed && chosen.deletion === 'ghost');
    hasFailed ||= fails;
    stepsToFailure = fails ? below(20 * each.length) : Infinity;
    for (let i = 0; i < each.length; i++) step(each);
    attempt(() => index.query.count(0));
    const values = [...model.values()];
    assert.equal(index.query.count(5), values.filter(({ value }) => value < 5).length);
    assert.deepEqual(new Map(index), model);
    if (each.end) attempt(() => index[each.end]());
    if (each.end === 'clear') model.clear();
  }
}

test('each call keeps its bound on work and blocks', () => {
  const phases = fc.array(phase, { minLength: 3, maxLength: 5 });
  fc.assert(fc.property(options, fc.boolean(), phases, fc.nat(), run), {
    seed: 1981,
    numRuns: 20,
    endOnFailure: true,
  });
});
