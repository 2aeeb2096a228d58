import {
  countedBuild,
  countReads,
  expectCode,
  seededRandom,
  shuffled,
  times,
  OneBlock,
  onDirtyArrays,
} from '@dyn/conformance';
import { dynamize, runSteps } from '@dyn/core';
import fc from 'fast-check';

export const onGrid = (reach) => fc.integer({ min: -reach, max: reach });
export const gridPoint = (reach) => fc.tuple(onGrid(reach), onGrid(reach));
export const pickFrom = (list, random) => list[Math.floor(random() * list.length)];
export const itemsAt = (list) => list.map((at, id) => ({ id, at }));
export const onCircle = (turns) => [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];

// prettier-ignore
export const EXTREMES = [
  0, -0, 1, -1, 3, 1 + 2 ** -52, 1 - 2 ** -53, 0.1, 1e23, 1e45, -1e-45, 1e160, -1e-170,
  1e308, -1e308, Number.MAX_VALUE, 5e-324, -5e-324, 1e-323,
];

export const BAD_POINTS = [
  [NaN, 0],
  [0, undefined],
  [null, 0],
  ['1', 2],
  [1],
  [1, 2, 3],
  '12',
  null,
];

const known = new Map();

/** A double times 2^1074, which is an integer. */
export function exactly(value) {
  if (!known.has(value)) {
    let shift = 1074n;
    let whole = value;
    for (; !Number.isInteger(whole); whole *= 2) shift--;
    known.set(value, BigInt(whole) << shift);
  }
  return known.get(value);
}

/** Deletes the rows of one block in a random order, and calls `check(block, live)` at each size. */
export function drainBlock(structure, items, seed, check) {
  const { block } = countedBuild(structure, items);
  const live = shuffled(items, seededRandom(seed));
  check(block, live);
  while (live.length > 0) {
    structure.deleteAsDummy(block, live.pop().id);
    check(block, live);
  }
}

/** The reads that `action` makes of the arrays `[owner, name]`. */
export function readsOf(arrays, action) {
  const counter = { reads: 0 };
  const originals = arrays.map(([owner, name]) => owner[name]);
  for (const [owner, name] of arrays) countReads(owner, name, counter);
  action();
  arrays.forEach(([owner, name], i) => (owner[name] = originals[i]));
  return counter.reads;
}

/** The units that it takes to merge two blocks, each with every other item. */
export function mergeWork(structure, items) {
  const parts = [0, 1].map((parity) => {
    const own = items.filter(({ id }) => id % 2 === parity);
    return {
      block: countedBuild(structure, own).block,
      positions: Int32Array.from(own, ({ id }) => id),
    };
  });
  let work = 0;
  for (const units of structure.mergeSteps(parts, items.map(structure.prepare))) work += units;
  expect(work).toBeLessThanOrEqual(structure.mergeCost(items.length, 2));
  return work;
}

/**
 * What all three structures owe. `make(accessor)` gives a structure, each of `shapes` maps (i, n)
 * to an item's numbers, and `check(answer, items, point)` compares an answer with a scan.
 */
export function describeHardInputs(name, { make, query, shapes, probesNear, check }) {
  const structure = onDirtyArrays(make((item) => item.at));
  const [anyShape] = Object.values(shapes);
  const checkAll = (index, items, near) => {
    for (const point of probesNear(near.at)) check(index.query[query](point), items, point);
  };

  describe(`${name} on hard inputs`, () => {
    test.each(Object.entries(shapes))('%s: builds in short steps, within its cost', (_, shape) => {
      for (const n of [1, 2, 3, 5, 17, 257, 4100]) {
        const built = countedBuild(structure, itemsAt(times(n, (i) => shape(i, n))));
        expect(built.work).toBeLessThanOrEqual(built.cost);
        expect(built.longestStep).toBeLessThanOrEqual(2048);
      }
    });

    test.each(Object.entries(shapes))('%s: each item is deleted alone', (_, shape) => {
      const items = itemsAt(times(3000, (i) => shape(i, 3000)));
      const index = dynamize(structure);
      for (const item of items) index.set(item.id, item);
      const live = shuffled(items, seededRandom(1));
      for (const keep of [3000, 2000, 1000, 100, 10, 2, 1, 0]) {
        while (live.length > keep) index.delete(live.pop().id);
        checkAll(index, live, live[0] ?? items[0]);
      }
      expect(index.stats().overruns).toBe(0);
    });

    test('items changed in place, through one scratch array, stay as they were set', () => {
      const items = itemsAt(times(700, (i) => anyShape(i, 700)));
      const scratch = [];
      const index = dynamize(make((item) => Object.assign(scratch, item.at)));
      const copies = items.map((item) => ({ ...item }));
      for (const item of items) {
        index.set(item.id, item);
        item.at = item.at.map(() => 1e6);
      }
      for (const item of items.splice(300)) index.delete(item.id);
      index.compact();
      items.forEach((item, id) => (item.at = copies[id].at));
      for (const near of [0, 299, 500]) checkAll(index, items, copies[near]);
    });

    test('a merge keeps the rows of a part that gains dummies between its steps', () => {
      const items = itemsAt(times(600, (i) => anyShape(i, 600)));
      const parts = [items.slice(0, 300), items.slice(300)].map((own) => ({
        block: countedBuild(structure, own).block,
        positions: Int32Array.from(own, ({ id }) => id),
      }));
      const steps = structure.mergeSteps(parts, items.map(structure.prepare));
      steps.next();
      for (let position = 0; position < 300; position++) {
        structure.deleteAsDummy(parts[0].block, position);
      }
      const merged = runSteps(steps);
      for (const point of items.slice(280, 320).flatMap(({ at }) => probesNear(at))) {
        check(structure.queries[query].query(merged, point), items, point);
      }
    });

    test('bad queries are refused, with items or without', () => {
      for (const index of [
        dynamize(structure),
        dynamize(structure).set(0, { at: anyShape(0, 1) }),
      ]) {
        for (const point of BAD_POINTS)
          expectCode('INVALID_QUERY', () => index.query[query](point));
      }
    });

    test('a build gives back the arrays that it does not keep', () => {
      const items = itemsAt(times(600, (i) => anyShape(i, 600)));
      expect(
        new OneBlock(
          make((item) => item.at),
          items,
        ).lostArrays(),
      ).toEqual([]);
    });

    test('options are refused, not ignored', () => {
      const { [query]: ask } = dynamize(structure).query;
      expectCode('INVALID_QUERY', () => ask([0, 0], { filter: () => false }), /takes no options/);
      expect([[0, 0]].map(ask)).toEqual([ask([0, 0])]);
    });

    test('a missing accessor is refused', () => {
      expectCode('INVALID_OPTIONS', () => make(undefined), /must be a function/);
    });
  });
}
