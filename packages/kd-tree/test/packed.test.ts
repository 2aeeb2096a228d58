import {
  damagedLeafStarts,
  describePackedTree,
  OneBlock,
  pointChecks,
  seededRandom,
  times,
} from '@dyn/conformance';
import { packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';

const random = seededRandom(1);
const treeIn = (dimensions) => kdTree({ dimensions, point: (item) => item.at });
const plane = treeIn(2);
const { layout } = packedDefinitionOf(plane);
const itemAt = (id, at) => ({ id, at });
const blockOf = (n) =>
  new OneBlock(
    plane,
    times(n, (id) => itemAt(id, times(2, random))),
  );

describePackedTree('kdTree', { structureIn: treeIn, itemAt, checks: pointChecks });

test('only the starts of the leaves are saved, and the block stays as it was', () => {
  const built = blockOf(1000);
  built.delete(0);
  const starts = [...built.block.leafStarts];
  expect(built.save().arrays).toEqual([Int32Array.from(starts, (row) => Math.max(row - 1, 0))]);
  expect([...built.block.leafStarts]).toEqual(starts);
});

test('a block that is mostly dummies declines', () => {
  const built = blockOf(1000);
  for (let row = 100; row < 1000; row++) built.delete(row);
  expect(built.save().arrays).toBeUndefined();
});

describe('open refuses', () => {
  const { arrays, items } = blockOf(100).save();

  test.each(damagedLeafStarts(arrays))('%s', (_, altered) => {
    expect(() => OneBlock.open(plane, { arrays: altered, items })).toThrow(/k-d tree/);
  });

  test('rows on the wrong side of a split', () => {
    expect(() => OneBlock.open(plane, { arrays, items: items.toReversed() })).toThrow(/k-d tree/);
  });

  test.each([NaN, Infinity])('the coordinate %d', (coordinate) => {
    const { rows } = OneBlock.open(plane, { arrays, items });
    rows.numbers[199] = coordinate;
    expect(() => layout.open(arrays, rows)).toThrow(/k-d tree/);
  });
});
