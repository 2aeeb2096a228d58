import { describePackedTree, OneBlock, pointChecks, seededRandom, times } from '@dyn/conformance';
import { pseudoQuadTree } from '@dyn/quad-tree';

const itemAt = (id, at) => ({ id, at });
const structureIn = (dimensions, leafSize = 32) =>
  pseudoQuadTree({ dimensions, leafSize, point: (item) => item.at });

describePackedTree('pseudoQuadTree', { structureIn, itemAt, checks: pointChecks });

describe('open refuses', () => {
  const random = seededRandom(1);
  const structure = structureIn(2);
  const points = times(60, (id) => itemAt(id, [random(), random()]));
  const { arrays, items } = new OneBlock(structure, points).save();
  const [[inner, a, b, c, d]] = arrays;
  const chain = times(3, () => [inner, 0, 0, 0]).flat();

  test.each([
    ['no array', [], /not one array/],
    ['another kind of array', [Float64Array.from(arrays[0])], /32-bit/],
    ['no nodes', [Int32Array.of()], /nodes are missing/],
    ['a missing child', [Int32Array.of(inner, a, b, c + d)], /nodes are missing|a leaf has/],
    ['a node too many', [Int32Array.of(inner, a, b, c, d, 0)], /no parent/],
    ['too few rows', [Int32Array.of(inner, a, b, c, d - 1)], /59 rows, not 60/],
    ['a leaf that is too large', [Int32Array.of(60)], /a leaf has 60/],
    ['a negative size', [Int32Array.of(inner, -2, 32, 30, 0)], /a leaf has -2/],
    ['a tree that is too deep', [Int32Array.of(inner, ...chain, a, b, c, d)], /4 levels/],
  ])('%s', (_, altered, message) => {
    expect(() => OneBlock.open(structure, { arrays: altered, items })).toThrow(message);
  });

  test('rows outside their quadrants', () => {
    expect(() => OneBlock.open(structure, { arrays, items: items.toReversed() })).toThrow(
      /quadrants/,
    );
  });

  test.each([NaN, Infinity])('the coordinate %d', (coordinate) => {
    const { rows, definition } = OneBlock.open(structure, { arrays, items });
    rows.numbers[119] = coordinate;
    expect(() => definition.layout.open(arrays, rows)).toThrow(/not finite/);
  });
});
