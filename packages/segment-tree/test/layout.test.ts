import { OneBlock, times } from '@dyn/conformance';
import { packedDefinitionOf } from '@dyn/core';
import {
  checkIntervalQueries,
  halfOpenIntervals,
  hardIntervals,
  intervalKinds,
  intervals,
  itemsWith,
  rectangleChecks,
  rectangles,
} from './scans';

const SIZE = 500;
const shapes = Object.entries(hardIntervals);

describe.each(intervalKinds)('a block of $name intervals', ({ structure, checks }) => {
  const expectRightAnswers = ({ ask, live }) => {
    for (const x of [-9, 2, 100.5, 400]) checkIntervalQueries(checks, ask, live, x, x + 9);
  };

  test.each(shapes)('%s: built in used arrays, saved, opened and thinned', (_, shape) => {
    const built = new OneBlock(structure, itemsWith(times(SIZE, (i) => shape(i, SIZE))));
    for (let row = 0; row < SIZE; row++) if (row % 200 < 70 || row % 9 === 0) built.delete(row);
    const opened = OneBlock.open(structure, built.save());
    expect([...built.lostArrays(), ...opened.lostArrays()]).toEqual([]);
    expectRightAnswers(built);
    expectRightAnswers(opened);
    for (let row = 0; row < opened.rows.length; row += 3) opened.delete(row);
    expectRightAnswers(opened);
  });
});

test.each(shapes)('rectangles, %s: built in used arrays', (_, shape) => {
  const boxes = times(SIZE, (i) => shape(i, SIZE)).map(([low, high]) => [low, low, high, high]);
  const built = new OneBlock(rectangles, itemsWith(boxes));
  expect(built.lostArrays()).toEqual([]);
  for (let row = 0; row < SIZE; row += 3) built.delete(row);
  for (const point of [-9, 2, 100.5, 400].map((x) => [x, x])) {
    for (const name of ['stab', 'count'])
      rectangleChecks[name](built.ask(name, point), built.live, point);
  }
});

test('the tag tells closed intervals from half-open ones', () => {
  const [closed, open] = [intervals, halfOpenIntervals].map(packedDefinitionOf);
  expect(closed.layout.tag).not.toBe(open.layout.tag);
});

describe('open refuses', () => {
  const items = itemsWith([[0, 9], [1, 5], [2, 5]]); // prettier-ignore
  const arrays = [Int32Array.of(1, 2, 0)];

  test.each([
    ['no array', [], /one Int32Array/],
    ['a second array', [...arrays, ...arrays], /one Int32Array/],
    ['another kind of array', [Float64Array.of(1, 2, 0)], /one Int32Array/],
    ['too few rows', [Int32Array.of(1, 2)], /one Int32Array/],
    ['a row below 0', [Int32Array.of(-1, 2, 0)], /does not have/],
    ['a row beyond the last', [Int32Array.of(1, 2, 3)], /does not have/],
    ['a row named twice', [Int32Array.of(1, 1, 0)], /twice/],
    ['high ends out of order', [Int32Array.of(0, 1, 2)], /high ends/],
  ])('%s', (_, altered, message) => {
    expect(() => OneBlock.open(intervals, { arrays: altered, items })).toThrow(message);
  });

  test.each([
    [2, 3, /low ends/],
    [0, NaN, /no interval/],
    [5, NaN, /no interval/],
    [4, 6, /no interval/],
  ])('rows whose number %i is %d', (cell, number, message) => {
    const { rows, definition } = OneBlock.open(intervals, { arrays, items });
    rows.numbers[cell] = number;
    expect(() => definition.layout.open(arrays, rows)).toThrow(message);
  });
});
