// What an index over a tree with `moveInPlace` and `reusesArrays` owes its user.
//
// A subject has:
//   structure               in the plane, or on the globe
//   itemAt(id, at)          an item at or around a point, which it keeps as `at`
//   checks                  { range, count, within, nearest }, as in a model
import { definePacked, dynamize, packedDefinitionOf } from '@dyn/core';
import assert from 'node:assert/strict';
import { countReads, seededRandom, times } from './helpers';
import { expectRightAnswers } from './packed-suite';

/** Items start about 1 apart, in a square that fits on the globe. */
const scatter = (n, random) => times(2, () => (random() - 0.5) * Math.sqrt(n));

/** The structure, with a tally of the moves that it takes. */
function watched(structure) {
  const definition = packedDefinitionOf(structure);
  const tally = { taken: 0 };
  function moveInPlace(block, row, numbers, record) {
    const isTaken = definition.moveInPlace(block, row, numbers, record);
    tally.taken += +isTaken;
    return isTaken;
  }
  return { tally, structure: definePacked({ ...definition, moveInPlace }) };
}

/** How often `action` reads the arrays of an index's blocks. */
function readsOf(index, action) {
  const blocks = index.stats().blocks.map(({ id }) => index.inspect(id));
  const originals = blocks.map((block) => ({ ...block }));
  const counter = { reads: 0 };
  for (const block of blocks) {
    for (const name in block) if (ArrayBuffer.isView(block[name])) countReads(block, name, counter);
  }
  action();
  blocks.forEach((block, i) => Object.assign(block, originals[i]));
  return counter.reads;
}

export function describeMoves(name, { structure, itemAt, checks }) {
  describe(`an index of ${name}`, () => {
    test.each([{ bufferSize: 16 }, { bufferSize: 4, pace: 1 }])(
      'is right while items move during merges and clean-ups, with %j',
      (options) => {
        const n = 900;
        const random = seededRandom(1);
        const { tally, structure: subject } = watched(structure);
        const index = dynamize(subject, options);
        const ask = (query, ...args) => index.query[query](...args);
        const seen = { merge: 0, cleanUp: 0 };
        for (let step = 0; step < 7 * n; step++) {
          const id = Math.floor(random() * n);
          const old = index.get(id);
          const drifts = old && random() < 0.7;
          const at = drifts ? old.at.map((x) => x + 0.5 * (random() - 0.5)) : scatter(n, random);
          const item = itemAt(id, at);
          const takenBefore = tally.taken;
          if (random() < 0.05) index.delete(id);
          else assert.ok(index.set(id, item).query.range(at, at).includes(item));

          const { cleanUp, jobs } = index.stats();
          if (jobs.length > 0) seen[cleanUp ? 'cleanUp' : 'merge'] += tally.taken - takenBefore;
          if (step % 150 === 149) expectRightAnswers(checks, ask, [...index.values()], random, 1);
        }
        expect(seen.merge).toBeGreaterThan(10);
        expect(seen.cleanUp).toBeGreaterThan(10);
        for (const item of index.values()) {
          assert.ok(index.query.range(item.at, item.at).includes(item));
        }
      },
    );

    test.each([
      ['random', (random) => 2 * Math.PI * random()],
      ['all one way', () => 0.3],
    ])('has queries that do not decay after 1,000 short moves an item, %s', (_, heading) => {
      const n = 600;
      const random = seededRandom(2);
      const points = times(n, () => scatter(n, random));
      const { tally, structure: subject } = watched(structure);
      /** The same items in an index that has seen deletions and insertions, but no move. */
      const filled = () => {
        const fresh = dynamize(subject, { bufferSize: 8 });
        points.forEach((at, id) => fresh.set(id, itemAt(id, at)));
        for (let id = Math.floor(n * random()); id < n; id++) {
          fresh.delete(id);
          fresh.set(id, itemAt(id, points[id]));
        }
        return fresh;
      };
      const work = (index) =>
        readsOf(index, () => {
          for (const [x, y] of points.slice(0, 20)) {
            index.query.range([x - 1.5, y - 1.5], [x + 1.5, y + 1.5]);
            index.query.nearest([x, y], { k: 4 });
          }
        });

      const index = filled();
      const ratios = [];
      for (let round = 1; round <= 1000; round++) {
        for (let id = 0; id < n; id++) {
          const angle = heading(random);
          const [x, y] = points[id];
          points[id] = [x + 0.1 * Math.cos(angle), y + 0.1 * Math.sin(angle)];
          index.set(id, itemAt(id, points[id]));
        }
        if (round > 800 && round % 25 === 0) ratios.push(work(index) / work(filled()));
      }
      // The two differ by chance in how many blocks and dummies they have just then.
      expect(ratios.reduce((a, b) => a + b) / ratios.length).toBeLessThan(1.25);
      expect(tally.taken).toBeGreaterThan(500 * n);
      expectRightAnswers(
        checks,
        (query, ...args) => index.query[query](...args),
        [...index.values()],
        random,
        2,
      );
    });

    test('counts a large disc without reading each item', () => {
      const random = seededRandom(4);
      const items = times(6000, (id) => itemAt(id, scatter(2500, random)));
      const index = dynamize(structure).load(items.entries());
      const radius = index.query.nearest([0, 0], { k: 5990 }).at(-1).distance;
      const reads = readsOf(index, () =>
        expect(index.query.countWithin([0, 0], radius)).toBe(5990),
      );
      expect(reads).toBeLessThan(items.length / 2);
    });

    test('lets nearestFirst go on while compact and idle retire its blocks', () => {
      const random = seededRandom(3);
      const index = dynamize(structure);
      for (let id = 0; id < 6000; id++) index.set(id % 2500, itemAt(id, scatter(2500, random)));
      const expected = index.query.nearest([0, 0], { k: Infinity }).map(({ distance }) => distance);
      const found = [];
      for (const { distance } of index.query.nearestFirst([0, 0])) {
        if (found.push(distance) === 500) index.compact();
        else if (found.length < 100) index.idle(0);
      }
      expect(found).toEqual(expected);
    });
  });
}
