import {
  damagedLeafStarts,
  describePackedTree,
  OneBlock,
  seededRandom,
  times,
} from '@dyn/conformance';
import { rTree } from '@dyn/r-tree';
import { checks, structure } from './model';

const itemAt = (id, at) => ({ id, at, box: [...at, ...at.map((x) => x + (id % 3))] });
const structureIn = (dimensions) => rTree({ dimensions, box: (item) => item.box });

describePackedTree('rTree', { structureIn, itemAt, checks });

const random = seededRandom(1);
const scattered = (n) => times(n, (id) => itemAt(id, [100 * random(), 100 * random()]));

test('moves and deletions leave every node the smallest box around its rows', () => {
  const one = new OneBlock(structure, scattered(3000));
  for (let row = 0; row < 3000; row++) {
    const { id, at } = one.itemIn(row);
    if (row < 400 || row % 5 === 0) one.delete(row);
    else one.replace(row, itemAt(id, [at[0] + 2, at[1] - 1]));
  }
  const { arrays, items } = one.save();
  expect(one.block.nodeBoxes).toEqual(OneBlock.open(structure, { arrays, items }).block.nodeBoxes);
});

test('a block that is mostly dummies is not saved', () => {
  const one = new OneBlock(structure, scattered(1000));
  for (let row = 100; row < 1000; row++) one.delete(row);
  expect(one.save().arrays).toBeUndefined();
});

describe('open refuses', () => {
  const one = new OneBlock(structure, scattered(100));
  const { arrays, items } = one.save();

  test.each(damagedLeafStarts(arrays))('%s', (_, altered) => {
    expect(() => OneBlock.open(structure, { arrays: altered, items })).toThrow(/leaves do not fit/);
  });

  test.each([NaN, -Infinity])('the maximum %d', (side) => {
    const { rows, definition } = OneBlock.open(structure, { arrays, items });
    rows.numbers[399] = side;
    expect(() => definition.layout.open(arrays, rows)).toThrow(/not a box/);
  });

  test('nothing for rows in another order, since its answers are still right', () => {
    const { ask } = OneBlock.open(structure, { arrays, items: items.toReversed() });
    checks.range(ask('range', [20, 20], [60, 60]), items, [20, 20], [60, 60]);
  });
});
