import { seededRandom, times } from '@dyn/conformance';
import { regionQuadTree } from '@dyn/local-rebuilding';
import { auditCells, auditPartition } from './audit';
import { atOf, churn, INPUTS, itemsOf } from './support';

const treeOf = (points) =>
  points.reduce((index, at, id) => index.set(id, { id, at }), regionQuadTree({ point: atOf }));

test.each(Object.keys(INPUTS))('%s input leaves a sound tree after every update', (input) => {
  const index = regionQuadTree({ point: atOf });
  churn(index, itemsOf(input, 60, 2), () => {
    auditPartition(index);
    auditCells(index);
  });
  expect(index.stats()).toMatchObject({ nodes: 0, rebuilds: 0 });
});

test.each([5, 20, 200])('a spread of 2^%i gives about that depth, at any scale', (bits) => {
  for (const scale of [1, 1e-30, 1e30]) {
    const points = [0, 1, 2 ** -bits, 2 * 2 ** -bits].map((x) => [x * scale, 0]);
    for (const order of [points, points.toReversed(), [...points.slice(2), ...points]]) {
      expect(Math.abs(treeOf(order).depth - bits - 1)).toBeLessThanOrEqual(2);
    }
  }
});

test('cells are squares, and a point on a dividing line is in the bottom left one', () => {
  const cells = treeOf([
    [0, 0],
    [4, 4],
    [2, 2],
  ]).cells();
  expect(cells[0]).toMatchObject({ min: [-2, -2], max: [6, 6], size: 3 });
  expect(cells.find(({ keys }) => keys[0] === 2)).toMatchObject({ min: [0, 0], max: [2, 2] });
});

test('coincident points share one leaf', () => {
  expect(treeOf(times(500, () => [1, 1])).depth).toBe(0);
  expect(treeOf(times(500, (i) => [i % 2, 1])).depth).toBe(1);
});

test('deleting a far point undoes the growth', () => {
  const index = treeOf(itemsOf('random', 50, 2).map(atOf));
  const before = index.stats();
  index.set('far', { at: [-1e300, 1e200] });
  expect(index.depth).toBeGreaterThan(900);
  index.delete('far');
  expect(index.stats()).toMatchObject({ depth: before.depth, nodes: before.nodes });
});

test('any few extreme and neighbouring points, in any order, are parted', () => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  const sizes = [
    0,
    MIN_VALUE,
    3 * MIN_VALUE,
    1 - 2 ** -53,
    1,
    1e23,
    MAX_VALUE - 2 ** 971,
    MAX_VALUE,
  ];
  const values = sizes.flatMap((x) => [x, -x]);
  const random = seededRandom(3);
  const pick = () => values[Math.floor(random() * values.length)];
  for (let round = 0; round < 60; round++) {
    const shared = pick();
    const points = times(4, () => [round % 2 ? shared : pick(), pick()]);
    const index = treeOf(points);
    if (round % 3 === 0) index.compact();
    auditCells(index);
    for (const [id, at] of points.entries()) {
      expect(index.query.range(at, at)).toContain(index.get(id));
      index.delete(id);
    }
  }
});
