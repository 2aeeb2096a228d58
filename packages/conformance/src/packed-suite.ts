// What a tree over points or boxes owes if it has `moveInPlace`, `layout` and `reusesArrays`.
//
// A subject has:
//   structureIn(dimensions)
//   itemAt(id, at)          an item at or around a point, which it keeps as `at`
//   checks                  { range, count, within, nearest }, as in a model
import { packedDefinitionOf, runSteps } from '@dyn/core';
import { seededRandom, times } from './helpers';
import { OneBlock } from './one-block';
import { hardShapes } from './point-suite';

/** Asks some queries near random items. */
export function expectRightAnswers(checks, ask, items, random, count = 6) {
  for (let i = 0; i < count; i++) {
    const [a, b] = times(2, () => items[Math.floor(random() * items.length)].at);
    const range = [Math.min, Math.max].map((end) => a.map((x, axis) => end(x, b[axis])));
    for (const [name, ...args] of [
      ['range', a, a],
      ['range', ...range],
      ['count', ...range],
      ['within', a, 3],
      ['nearest', range[0], { k: 4 }],
    ]) {
      checks[name](ask(name, ...args), items, ...args);
    }
  }
}

export function describePackedTree(name, { structureIn, itemAt, checks }) {
  const random = seededRandom(1);
  // Integers, so that items land on splits.
  const near = (at, reach) => at.map((x) => x + Math.round(reach * (2 * random() - 1)));
  const scattered = (dimensions) => () => near(Array(dimensions).fill(0), 30);
  const blockOf = (dimensions, n, pointAt = scattered(dimensions)) =>
    new OneBlock(
      structureIn(dimensions),
      times(n, (id) => itemAt(id, pointAt(id, n))),
    );
  const check = (one, count = 6) => expectRightAnswers(checks, one.ask, one.live, random, count);
  const nudge = (one, row) =>
    one.replace(row, itemAt(one.itemIn(row).id, near(one.itemIn(row).at, 2)));
  const stateOf = ({ block }) => String(Object.values(block).filter(ArrayBuffer.isView));

  describe(`one block of ${name}`, () => {
    test.each([1, 2, 3])('in %i-D takes most short moves, and the rest change nothing', (d) => {
      const one = blockOf(d, 600);
      const outcomes = [0, 0];
      for (let step = 0; step < 3000; step++) {
        const row = Math.floor(random() * 600);
        if (!one.itemIn(row)) continue;
        const before = step % 60 === 0 && stateOf(one);
        const isTaken = nudge(one, row);
        outcomes[+isTaken]++;
        if (before && !isTaken) expect(stateOf(one)).toBe(before);
        if (before) check(one, 1);
        if (row < 130 && random() < 0.6) one.delete(row);
      }
      expect(outcomes[0]).toBeGreaterThan(50);
      expect(outcomes[1]).toBeGreaterThan(outcomes[0] / 2);
      for (const { id, at } of one.live) {
        expect(one.ask('range', at, at).some((item) => item.id === id)).toBe(true);
      }
    });

    test.each([
      ...Object.entries(hardShapes).map(([shape, pointAt]) => [shape, 2, pointAt]),
      ...[1, 2, 3].map((d) => [`random points in ${d}-D`, d, scattered(d)]),
    ])('over %s opens with emptied leaves, and takes updates', (_, dimensions, pointAt) => {
      const built = blockOf(dimensions, 600, pointAt);
      for (let row = 0; row < 600; row++) if (row % 250 < 80 || row % 9 === 0) built.delete(row);
      const before = stateOf(built);
      const { arrays, items } = built.save();
      expect(stateOf(built)).toBe(before);
      // Nothing but sizes is saved, so a deleted item's place cannot be.
      expect(arrays).toEqual([expect.any(Int32Array)]);

      const opened = OneBlock.open(structureIn(dimensions), { arrays, items });
      check(opened, 3);
      for (let row = 0; row < items.length; row++) {
        if (row % 3 === 0) opened.delete(row);
        else nudge(opened, row);
      }
      check(opened, 3);
    });

    test('is right whatever block it is told its rows came from', () => {
      const one = blockOf(2, 2000);
      const rebuilt = (previous) =>
        new OneBlock(structureIn(2), one.live, (rows) =>
          runSteps(one.definition.buildSteps({ ...rows, previous })),
        );
      const elsewhere = blockOf(2, 2000, (id) => [id, -id]).block;
      for (const previous of [one.block, elsewhere, blockOf(2, 100).block]) {
        check(rebuilt(previous), 2);
      }
    });

    test('gives back the arrays that it does not keep', () => {
      expect(blockOf(2, 600).lostArrays()).toEqual([]);
    });

    test('has a tag that tells dimensions apart', () => {
      const [plane, space] = [2, 3].map((d) => packedDefinitionOf(structureIn(d)).layout.tag);
      expect(plane).not.toBe(space);
    });
  });
}

/** Named ways to damage the saved starts of four leaves over 100 rows. */
export function damagedLeafStarts(arrays) {
  const [[, a, b, c]] = arrays;
  return [
    ['no array', []],
    ['another kind of array', [Float64Array.of(0, a, b, c, 100)]],
    ['an array too many', [...arrays, ...arrays]],
    ['no leaves', [Int32Array.of(0)]],
    ['three leaves', [Int32Array.of(0, a, b, 100)]],
    ['far too many leaves', [new Int32Array(65).fill(100, 1)]],
    ['rows before the first leaf', [Int32Array.of(1, a, b, c, 100)]],
    ['rows after the last leaf', [Int32Array.of(0, a, b, c, 99)]],
    ['a leaf beyond the rows', [Int32Array.of(0, 2 ** 31 - 1, b, c, 100)]],
    ['leaves out of order', [Int32Array.of(0, b, a, c, 100)]],
  ];
}
