import { seededRandom, times } from '@dyn/conformance';
import { localTree } from '@dyn/local-rebuilding';
import { auditCells, auditPartition } from './audit';
import { atOf, churn, demand, INPUTS, itemsOf, SHAPES } from './support';

const EXTENDED = ['epq', 'extended-pseudo-kd'];
const partsOf = (shape, dimensions) => (shape === 'pseudo-quad' ? dimensions + 1 : 2);

function depthBound(shape, dimensions, base, n) {
  if (n < 2) return 0;
  const steps = Math.log(n - 1) / Math.log(base) + 1e-9;
  return steps + (EXTENDED.includes(shape) ? dimensions : 1);
}

describe.each(SHAPES)('%s', (shape) => {
  const settings = [
    [1, 0.5],
    [2, 0.01],
    [2, 0.4],
    [3, 0.9],
    [4, 0.25],
  ];
  test.each(settings)(
    'in %i-D with δ at %f of its limit is balanced after every update',
    (dimensions, slack) => {
      const parts = partsOf(shape, dimensions);
      const delta = slack * (parts - 1);
      const base = parts - delta;
      for (const input of Object.keys(INPUTS)) {
        const index = localTree({ shape, dimensions, point: atOf, delta });
        churn(index, itemsOf(input, 64, dimensions), () => {
          auditPartition(index, (side, size) => side <= 1 + (size - 1) / base + 1e-9);
          demand(
            index.depth <= depthBound(shape, dimensions, base, index.size),
            'the depth is within its bound',
          );
          if (index.size % 32 === 0) auditCells(index);
        });
        expect([index.size, index.stats().nodes]).toEqual([0, 0]);
      }
    },
  );

  test('a larger tree keeps the bound with the default δ', () => {
    const base = shape === 'pseudo-quad' ? 1.8 : 1.4;
    for (const input of Object.keys(INPUTS)) {
      const index = localTree({ shape, dimensions: 2, point: atOf });
      let updates = 0;
      churn(index, itemsOf(input, 1500, 2), () => {
        demand(
          index.depth <= depthBound(shape, 2, base, index.size),
          'the depth is within its bound',
        );
        if (++updates % 500 === 0) auditPartition(index, (side, size) => side <= 1 + size / base);
      });
    }
  });

  test('load gives the depth of a perfect tree', () => {
    for (const input of Object.keys(INPUTS)) {
      const index = localTree({ shape, dimensions: 2, point: atOf });
      index.load(itemsOf(input, 729, 2).entries());
      const parts = partsOf(shape, 2);
      auditPartition(index, (side, size) => side <= Math.ceil(size / parts));
      auditCells(index);
      expect(index.depth).toBeLessThanOrEqual(depthBound(shape, 2, parts, 729));
    }
  });

  test.each(['sorted', 'diagonal', 'one line', 'one point'])(
    'work per update on %s input stays within log² n as n doubles',
    (input) => {
      const ratios = [256, 512, 1024, 2048].map((n) => {
        const index = localTree({ shape, dimensions: 2, point: atOf });
        const items = itemsOf(input, n, 2);
        for (const item of items) index.set(item.id, item);
        // Deletion has no such bound where points split.
        const deleted = shape === 'quad' || shape === 'kd' ? [] : items;
        for (const item of deleted) index.delete(item.id);
        return index.stats().work / (n + deleted.length) / Math.log2(n) ** 2;
      });
      expect(Math.max(...ratios)).toBeLessThan(1.5);
      expect(ratios[3]).toBeLessThan(1.25 * ratios[0]);
    },
  );

  test('taking the nearest of many equal points does not rebuild the whole tree each time', () => {
    const n = 2000;
    const index = localTree({ shape, dimensions: 2, point: () => [1, 1] });
    index.load(times(n, (i) => [i, i]));
    while (index.size > 0) index.delete(index.query.nearest([0, 0])[0].item);
    expect(index.stats().work / n).toBeLessThan(1.5 * Math.log2(n) ** 2);
  });
});

describe.each(EXTENDED)('%s', (shape) => {
  const treeOf = (input) => {
    const index = localTree({ shape, dimensions: 3, point: atOf });
    for (const item of itemsOf(input, 200, 3)) index.set(item.id, item);
    return index;
  };

  test('keeps points on a line in a tree of one dimension', () => {
    const isOnLine = ({ min, max }) => [min[0], min[1], max[0], max[1]].every((x) => x === 7);
    const top = treeOf('one line').cells().find(isOnLine);
    expect(top.size).toBeGreaterThanOrEqual(199);
    expect([top.min[2], top.max[2]]).toEqual([-Infinity, Infinity]);
  });

  test('keeps equal points in a tree of no dimensions, and never rebuilds for them', () => {
    const index = treeOf('one point');
    const pile = index.cells().at(-1);
    expect(pile).toMatchObject({ min: [3, 3, 3], max: [3, 3, 3], size: 200 });
    expect([pile.keys.length, index.stats().rebuilds]).toEqual([200, 0]);
  });
});

test.each(['quad', 'kd'])('%s rebuilds just the subtree under a deleted point', (shape) => {
  const events = [];
  const index = localTree({ shape, dimensions: 2, point: atOf, onEvent: (e) => events.push(e) });
  index.load(itemsOf('random', 500, 2).entries());
  const { keys, size, min, max } = index.cells().find((cell) => cell.depth === 2 && cell.size > 9);
  index.delete(keys[0]);
  expect(events.slice(1)).toEqual([
    { type: 'rebuild', reason: 'splitting-point', depth: 2, size: size - 1, min, max },
  ]);
});

test('a δ so close to 1 that the tree is a chain overflows no stack', () => {
  const n = 9000;
  const index = localTree({ shape: 'kd', dimensions: 1, point: (i) => [i], delta: 1 - 1e-9 });
  for (let i = n - 1; i >= 0; i--) index.set(i, i);
  expect(index.depth).toBeGreaterThan(n - 5);
  expect(index.query.range([1], [n]).length).toBe(n - 1);
  expect(index.query.nearest([-1])[0].item).toBe(0);
  index.delete(n - 1);
  expect(index.depth).toBeLessThan(16);
});

test('queries skip a region whose points were deleted', () => {
  const random = seededRandom(5);
  const index = localTree({ shape: 'pseudo-kd', dimensions: 2, point: atOf });
  index.load(times(8000, (id) => [id, { id, at: [random(), random()] }]));
  for (const { id } of index.query.range([0, 0], [0.5, 0.5]).slice(20)) index.delete(id);
  const visits = jest.spyOn(index.tree.pool.frontier, 'open');
  expect(index.query.range([0, 0], [0.5, 0.5]).length).toBe(20);
  expect(visits.mock.calls.length).toBeLessThan(200);
});
