import { checkAgainstScan, seededRandom, shuffled, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import assert from 'node:assert/strict';
import {
  attempt,
  bagCounts,
  buildCost,
  fill,
  itemOf,
  listModel,
  listStructure,
  PAPER,
  workOf,
} from './structures';

const sum = (list, valueOf) => list.reduce((total, each) => total + valueOf(each), 0);

describe.each(['ghost', 'dummy'])('with deletion by %s', (deletion) => {
  test('Lemmas 2.3 and 3.2 hold after every step', () => {
    const afterEach = (index) => {
      const { blocks, ghosts, size } = index.stats();
      const held = (isGhost) =>
        sum(
          blocks.filter(({ role }) => (role === 'ghost') === isGhost),
          (block) => block.size - block.dummies,
        );
      const structures = ['main', 'ghost'].flatMap((role) =>
        [true, false].map((retiring) =>
          blocks.filter((b) => b.role === role && b.retiring === retiring),
        ),
      );
      const fullestBag = Math.max(...structures.flatMap(bagCounts));
      if (held(true) === ghosts && held(false) === size + ghosts && fullestBag <= 3) return;
      throw new Error(JSON.stringify(index.stats()));
    };
    checkAgainstScan(() => dynamize(listStructure(), { ...PAPER, deletion }), listModel, {
      afterEach,
    });
  });

  test('Lemmas 3.1 and 4.1: a clean-up starts at half dead, and ends within n0 / 2 deletions', () => {
    const events = [];
    const onEvent = (event) =>
      event.type.startsWith('clean-up') && events.push([event.type, index.size]);
    const index = dynamize(listStructure(), { ...PAPER, deletion, onEvent });
    fill(index, 1024);
    for (const key of shuffled([...index.keys()], seededRandom(1))) index.delete(key);

    const starts = events.filter(([type]) => type === 'clean-up-start').map(([, size]) => size);
    expect(starts).toEqual([512, 256, 128, 64, 32, 16, 8, 4, 2, 1, 0]);
    for (const [i, n0] of starts.entries()) {
      expect(events[2 * i + 1][0]).toBe('clean-up-end');
      expect(events[2 * i + 1][1]).toBeGreaterThanOrEqual(Math.floor(n0 / 2));
    }
    expect(index.stats()).toMatchObject({
      blocks: [],
      jobs: [],
      dummies: 0,
      ghosts: 0,
      cleanUp: null,
    });
  });

  test('insertions alone finish a clean-up', () => {
    const index = fill(dynamize(listStructure(), { ...PAPER, deletion }), 200);
    for (let key = 0; key < 100; key++) index.delete(key);
    expect(index.stats()).toMatchObject({ cleanUp: { size: 100 }, jobs: [] });
    expect(fill(index, 25, 200).stats().cleanUp).not.toBeNull();
    expect(fill(index, 25, 225).stats()).toMatchObject({ cleanUp: null, dummies: 0, ghosts: 0 });
  });

  test('Theorems 3.3 and 4.2 bound the blocks in a query and the work in an update', () => {
    let visited = [];
    const onCall = (name, block) => name === 'query' && visited.push(block.length);
    const index = dynamize(listStructure({ onCall }), { ...PAPER, deletion });
    const random = seededRandom(2);
    const keys = [];
    let nextKey = 0;
    for (const [steps, growth] of [
      [1200, 0.9],
      [2500, 0.5],
      [2000, 0.25],
    ]) {
      for (let step = 0; step < steps; step++) {
        const isInsertion = keys.length < 8 || random() < growth;
        const work = workOf(index, () => {
          if (!isInsertion) return index.delete(keys.splice(random() * keys.length, 1)[0]);
          keys.push(nextKey);
          index.set(nextKey, itemOf(nextKey++));
        });

        const n = Math.max(index.size, 2);
        const perItem = buildCost(2 * n) / (2 * n);
        const bags = (Math.log2(n) + 2) * ((4 / 3) * perItem + 1);
        // STAY's build has three eighths of its time, and so runs at 8/3 of the paper's rate.
        const stay = (8 / 3) * 2 * perItem + 1;
        const buffered = 2 * (perItem + 1);
        assert.ok(work <= stay + (isInsertion || deletion === 'ghost' ? bags : buffered));

        visited = [];
        index.query.count(0);
        const [perLog, constant] = deletion === 'ghost' ? [12, 13] : [6, 10];
        assert.ok(visited.length <= perLog * Math.log2(n) + constant);
        assert.ok(Math.max(...visited) <= 4 * n);
      }
    }
  });
});

test('Lemma 4.1: deletions during a build do not delay it, nor burden the insertions', () => {
  let dummiesMade = 0;
  const onCall = (name) => name === 'deleteAsDummy' && dummiesMade++;
  // A deletion that is as dear as a tenth of a build.
  const structure = { ...listStructure({ onCall }), deleteCost: (n) => buildCost(n) / 10 };
  const index = fill(dynamize(structure, PAPER), 510 + 64);
  const [job] = index.stats().jobs.filter(({ size }) => size === 256);
  expect(job.progress).toBeCloseTo(64 / 256);

  for (let key = 0; key < 100; key++) index.delete(key);
  const { pendingDeletions } = index.stats().jobs.find(({ id }) => id === job.id);
  expect(pendingDeletions).toBeGreaterThan(0);
  for (let step = 0; step < 192; step++) {
    dummiesMade = 0;
    fill(index, 1, 1000 + step);
    expect(dummiesMade).toBeLessThanOrEqual(1);
  }
  expect(index.stats().blocks[0]).toMatchObject({ id: job.id, size: 256, dummies: 100 });
});

test("'rebuild' builds only the block that held the item", () => {
  const index = fill(
    dynamize(listStructure(), { method: 'logarithmic', deletion: 'rebuild', bufferSize: 1 }),
    40,
  );
  expect(workOf(index, () => index.delete(35))).toBe(Math.floor(buildCost(7)));
  expect(index.stats().blocks.map(({ size }) => size)).toEqual([32, 7]);
});

describe.each(['worst-case', 'logarithmic'])('maxBlockSize under %s', (method) => {
  test.each(['dummy', 'ghost', 'rebuild'])(
    'bounds each update and the number of blocks, by %s',
    (deletion) => {
      const cap = 96;
      const fullBlock = 64;
      // A clean-up of n items retires 2n entries and n ghosts, and lasts for n / 8 deletions.
      const entriesPerItem = (3 + 1 / 8) / (1 - 1 / 8);
      let built = 0;
      const structure = {
        ...listStructure({ without: ['buildSteps', 'mergeSteps'] }),
        build(records) {
          built += records.length;
          return records.map((record) => ({ ...record }));
        },
      };
      const options = { method, deletion, bufferSize: 4, pace: 16, maxBlockSize: cap };
      const index = dynamize(structure, options);
      const keys = times(3000, (i) => i);
      const updates = [
        ...keys.map((key) => () => index.set(key, itemOf(key))),
        ...shuffled(keys, seededRandom(3)).map((key) => () => index.delete(key)),
      ];
      let mostBuilt = 0;
      let mostSpare = -Infinity;
      for (const [i, update] of updates.entries()) {
        built = 0;
        update();
        mostBuilt = Math.max(mostBuilt, built);
        if (i % 7 > 0) continue;
        const fullBlocks = (entriesPerItem * index.size) / fullBlock;
        mostSpare = Math.max(mostSpare, index.stats().blocks.length - fullBlocks);
      }
      expect(mostBuilt).toBeLessThanOrEqual(3 * cap);
      expect(mostSpare).toBeLessThanOrEqual(3 * Math.log2(cap));
    },
  );
});

test('a clean-up starts when the spent slots number the items, even with no dummy', () => {
  let sets = 0;
  const starts = [];
  const onEvent = ({ type }) =>
    type === 'clean-up-start' && starts.push([sets, index.stats().dummies]);
  const index = fill(dynamize(listStructure(), { onEvent }), 128);
  while (sets++ < 200) index.set('one', itemOf(0)).delete('one');
  expect(starts[0][0]).toBe(128);
  expect(starts[0][1]).toBeLessThanOrEqual(2);
});

test('a clean-up that finds many more slots than items takes more updates, and no more in each', () => {
  // The first one waits in vain for its background build, so the second starts with nine slots an item.
  const structure = {
    ...listStructure({ unitsPerStep: 64 }),
    buildAsync: () => new Promise(() => {}),
  };
  const index = dynamize(structure, { pace: 1, asyncAbove: 64 });
  const { meter } = index.store;
  const moves = times(13 * 500, (i) => fill(index, 1, i % 500) && meter.moves);
  expect(moves.at(-1)).toBeGreaterThan(9 * 500);
  // Two slots an item in a quarter as many updates are eight for each, in steps of 128.
  expect(Math.max(...moves.slice(64).map((total, i) => total - moves[i]))).toBeLessThanOrEqual(
    8 * 64 + 128,
  );
  index.clear();
});

test('the parts of STAY do not make up at once for the time that a failing one has lost', () => {
  let isBroken = false;
  const onCall = (name) => assert.ok(!(isBroken && name === 'build'));
  const options = { method: 'logarithmic', bufferSize: 32, maxBlockSize: 32 };
  const index = fill(dynamize(listStructure({ onCall }), options), 2048);
  for (let key = 0; key < 1024; key++) index.delete(key);
  isBroken = true;
  for (let key = 1024; key < 1524; key++) attempt(() => index.delete(key));
  isBroken = false;
  expect(index.stats().cleanUp).not.toBeNull();
  const work = times(250, (i) => workOf(index, () => index.delete(1524 + i)));
  expect(Math.max(...work)).toBeLessThanOrEqual(buildCost(32));
  expect(sum(work, Number)).toBeGreaterThan(4 * buildCost(32));
});
