// Calls and failures after which an index could turn amortized, or pile up blocks.

import { expectCode, seededRandom, times } from '@dyn/conformance';
import { definePacked, dynamize, packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { attempt, fill, listStructure, unitsOf } from './structures';

const tree = kdTree({ dimensions: 2, point: (at) => at });
const random = seededRandom(1);
const anywhere = () => [random(), random()];
const entriesAt = (first, count) => times(count, (i) => [first + i, anywhere()]);
const countAll = (index) => index.query.count([0, 0], [1, 1]);

/** A full buffer's build, and one step each of a few jobs. A rebuild of 30,000 is 500,000. */
const ONE_SET = 16_384;

function grown(size, options, structure = tree) {
  const index = dynamize(structure, options);
  for (let key = 0; key < size; key++) index.set(key, anywhere());
  return index;
}

const mostUnits = (index, count, action) =>
  times(count, (i) => unitsOf(index, () => action(i))).reduce((a, b) => Math.max(a, b));

/** The tree, but the next build of `fault.from` rows or more throws. */
function faultyTree() {
  const definition = packedDefinitionOf(tree);
  const fault = { from: Infinity };
  function* buildSteps(rows) {
    if (rows.length < fault.from) return yield* definition.buildSteps(rows);
    fault.from = Infinity;
    throw new Error('injected');
  }
  return { fault, structure: definePacked({ ...definition, buildSteps }) };
}

describe('load', () => {
  test.each([1, 255, 256, 300, 2000])('of %i items costs no more than as many sets', (count) => {
    const index = grown(2 ** 16 - 1);
    const units = unitsOf(index, () => index.load(entriesAt(2 ** 16, count)));
    // The level budget is below 400 units an insertion here, and the load builds its own items.
    expect(units).toBeLessThanOrEqual(ONE_SET + 600 * count);
  });

  test.each([5, 300])('of %i between sets does not turn the index amortized', (count) => {
    const index = dynamize(tree);
    while (index.size < 70_000) {
      const set = () => index.set(index.size, anywhere());
      expect(mostUnits(index, 100, set)).toBeLessThanOrEqual(ONE_SET);
      const units = unitsOf(index, () => index.load(entriesAt(index.size, count)));
      expect(units).toBeLessThanOrEqual(ONE_SET + 600 * count);
    }
    expect(index.stats().blocks.length).toBeLessThanOrEqual(12);
  });

  test.each(['dummy', 'ghost', 'rebuild'])(
    'of a few keys many times leaves no debt: %s',
    (deletion) => {
      const index = dynamize(tree, { deletion });
      index.load(times(100_000, (i) => [i % 10, anywhere()]));
      expect(mostUnits(index, 10, (key) => index.set(key, anywhere()))).toBeLessThan(500);
      expect(countAll(index)).toBe(10);
    },
  );

  test('of single items keeps the blocks few', () => {
    const options = { tradeOff: { favor: 'updates', base: 4 }, maxBlockSize: 1024 };
    const index = dynamize(tree, options);
    for (let key = 0; key < 20_000; key++) index.load(entriesAt(key, 1));
    // 19 full blocks, and up to three that wait for a fourth.
    expect(index.stats().blocks.length).toBeLessThanOrEqual(22);
  });

  test.each(['dummy', 'ghost', 'rebuild'])(
    'is never seen half done by a callback: %s',
    (deletion) => {
      const seen = new Set();
      let index = undefined;
      function onCall(name) {
        if (!index || name === 'query') return;
        try {
          seen.add(index.query.count(Infinity));
        } catch {
          seen.add(expectCode('REENTRANT_UPDATE', () => index.query.count(0), /load/).code);
        }
      }
      index = fill(dynamize(listStructure({ onCall }), { deletion, bufferSize: 8 }), 200);
      index.load(times(200, (id) => [id, { id, value: 1 }]));
      expect([...seen]).toEqual(['REENTRANT_UPDATE']);
      expect(index.query.count(2)).toBe(200);
    },
  );
});

test('a cap leaves no more blocks in base 16 than in base 2', () => {
  const [wide, binary] = [16, 2].map((base) =>
    grown(100_000, { tradeOff: { favor: 'queries', base }, maxBlockSize: 4000 }),
  );
  expect(wide.stats().blocks.length).toBeLessThanOrEqual(binary.stats().blocks.length);
  expect(binary.stats().blocks.length).toBeLessThanOrEqual(52);
});

describe('idle', () => {
  test('with slack does work in proportion to the changes', () => {
    const index = dynamize(tree).load(entriesAt(0, 100_000));
    const round = (key) => {
      index.set(key, anywhere());
      while (index.idle(4, { slack: 0.01 }));
    };
    expect(mostUnits(index, 200, round)).toBeLessThan(200 * 20);
    const { blocks, dummies } = index.stats();
    expect([blocks.length, dummies > 150]).toEqual([2, true]);
  });

  test.each([0, 0.02, 0.3])('with a slack of %d stops within it', (slack) => {
    for (const changes of [10, 500, 4000]) {
      const index = grown(10_000);
      for (let key = 0; key < changes; key++) index.set(key, anywhere());
      while (index.idle(0, { slack }));
      const { blocks, dummies } = index.stats();
      const largest = Math.max(...blocks.map((block) => block.size - block.dummies));
      expect(blocks.length).toBeLessThanOrEqual(2);
      expect(Math.max(dummies, index.size - largest)).toBeLessThanOrEqual(slack * index.size);
    }
  });

  test("does not make sets dear under 'full-rebuild'", () => {
    const index = grown(30_000, { method: 'full-rebuild' });
    countAll(index);
    const units = unitsOf(index, () => {
      for (let key = 0; key < 2000; key++) index.set(key, anywhere()).idle(0);
    });
    // Each call of idle takes one step or two.
    expect(units / 2000).toBeLessThan(4096);
  });
});

describe('after a failure', () => {
  test.each(['ghost', 'dummy'])('of a large build, deletions by %s cost as usual', (deletion) => {
    const { fault, structure } = faultyTree();
    const index = grown(10_000, { deletion }, structure);
    fault.from = 16_000;
    while (!attempt(() => index.set(index.size, anywhere())));
    expect(mostUnits(index, 100, (key) => index.delete(key))).toBeLessThanOrEqual(ONE_SET);
  });

  test.each(['ghost', 'dummy'])('of compact in a clean-up, %s goes on as usual', (deletion) => {
    const { fault, structure } = faultyTree();
    const index = grown(60_000, { deletion }, structure);
    let key = 0;
    while (!index.stats().cleanUp) times(500, () => index.delete(key++));
    fault.from = 1000;
    expectCode('BUILD_FAILED', () => index.compact());
    const deleteAndAsk = () => {
      index.delete(key++);
      expect(countAll(index)).toBe(index.size);
    };
    expect(mostUnits(index, 100, deleteAndAsk)).toBeLessThanOrEqual(ONE_SET);
  });

  test('an item that makes builds throw does not throw again once it is deleted', () => {
    for (let delay = 0; delay < 40; delay++) {
      let steps = 0;
      const onCall = (name, records) => {
        const isHit = name === 'step' && records.length >= 64 && records[5].id === 5;
        if (isHit && ++steps % 300 === 0) throw new Error('poison');
      };
      const index = dynamize(listStructure({ onCall }), { bufferSize: 2, pace: 1 });
      while (!attempt(() => fill(index, 1, index.size)));
      times(delay, () => attempt(() => fill(index, 1, index.size)));
      const { size } = index;
      index.delete(5);
      expect(fill(index, 400, size).query.count(Infinity)).toBe(size + 399);
    }
  });
});
