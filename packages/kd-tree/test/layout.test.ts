import { hardShapes, pointChecks, seededRandom, times } from '@dyn/conformance';
import { packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { OneBlock } from './packed';

const random = seededRandom(1);
const treeIn = (dimensions) => kdTree({ dimensions, point: (item) => item.at });
const plane = treeIn(2);
const { layout } = packedDefinitionOf(plane);
const itemsOf = (n, pointAt) => times(n, (id) => ({ id, at: pointAt(id, n) }));

function save(built) {
  const kept = Int32Array.from(built.rows.ids.keys()).filter(built.itemIn);
  const arrays = built.definition.layout.save(built.block, kept);
  return { arrays, items: Array.from(kept, built.itemIn) };
}

function open(structure, { arrays, items }) {
  return new OneBlock(structure, items, (rows) =>
    packedDefinitionOf(structure).layout.open(arrays, rows),
  );
}

function expectRightAnswers({ ask, live }) {
  for (let i = 0; i < 10; i++) {
    const [a, b] = times(2, () => live[Math.floor(random() * live.length)].at);
    const box = [Math.min, Math.max].map((end) => a.map((x, axis) => end(x, b[axis])));
    pointChecks.range(ask('range', ...box), live, ...box);
    pointChecks.count(ask('count', ...box), live, ...box);
    pointChecks.within(ask('within', a, 0.3), live, a, 0.3);
    pointChecks.nearest(ask('nearest', box[0], { k: 5 }), live, box[0], { k: 5 });
  }
}

test.each([
  ...Object.entries(hardShapes).map(([name, shape]) => [name, 2, shape]),
  ...[1, 2, 3].map((d) => [`random points in ${d}-D`, d, () => times(d, random)]),
])('a block over %s opens with emptied leaves, and takes updates', (_, dimensions, shape) => {
  const structure = treeIn(dimensions);
  const built = new OneBlock(structure, itemsOf(1000, shape));
  for (let row = 0; row < 1000; row++) if (row % 400 < 130 || row % 9 === 0) built.delete(row);
  const opened = open(structure, save(built));
  expectRightAnswers(opened);
  for (let row = 0; row < opened.rows.length; row++) {
    if (row % 3 === 0) opened.delete(row);
    else
      opened.move(
        row,
        opened.itemIn(row).at.map((x) => x + 0.1 * (random() - 0.5)),
      );
  }
  expectRightAnswers(opened);
});

test('only the starts of the leaves are saved, and the block stays as it was', () => {
  const built = new OneBlock(
    plane,
    itemsOf(1000, () => times(2, random)),
  );
  built.delete(0);
  const starts = [...built.block.leafStarts];
  expect(save(built).arrays).toEqual([Int32Array.from(starts, (row) => Math.max(row - 1, 0))]);
  expect([...built.block.leafStarts]).toEqual(starts);
});

test('a block that is mostly dummies declines', () => {
  const built = new OneBlock(
    plane,
    itemsOf(1000, () => times(2, random)),
  );
  for (let row = 100; row < 1000; row++) built.delete(row);
  expect(save(built).arrays).toBeUndefined();
});

test('the tag tells dimensions apart', () => {
  expect(packedDefinitionOf(treeIn(3)).layout.tag).not.toBe(layout.tag);
});

describe('open refuses', () => {
  const { arrays, items } = save(
    new OneBlock(
      plane,
      itemsOf(100, () => times(2, random)),
    ),
  );
  const [[, a, b, c]] = arrays;

  test.each([
    ['no array', []],
    ['another kind of array', [Float64Array.of(0, a, b, c, 100)]],
    ['no leaves', [Int32Array.of(0)]],
    ['three leaves', [Int32Array.of(0, a, b, 100)]],
    ['far too many leaves', [new Int32Array(65).fill(100, 1)]],
    ['rows before the first leaf', [Int32Array.of(1, a, b, c, 100)]],
    ['rows after the last leaf', [Int32Array.of(0, a, b, c, 99)]],
    ['a leaf beyond the rows', [Int32Array.of(0, 2 ** 31 - 1, b, c, 100)]],
    ['leaves out of order', [Int32Array.of(0, b, a, c, 100)]],
  ])('%s', (_, altered) => {
    expect(() => open(plane, { arrays: altered, items })).toThrow(/k-d tree/);
  });

  test('rows on the wrong side of a split', () => {
    expect(() => open(plane, { arrays, items: items.toReversed() })).toThrow(/k-d tree/);
  });

  test.each([NaN, Infinity])('the coordinate %d', (coordinate) => {
    const { rows } = open(plane, { arrays, items });
    rows.numbers[199] = coordinate;
    expect(() => layout.open(arrays, rows)).toThrow(/k-d tree/);
  });
});
