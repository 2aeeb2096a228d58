import { expectCode, times } from '@dyn/conformance';
import { boundedBalanceRangeTree } from '@dyn/local-rebuilding';
import { auditRangeTree } from './audit';
import { atOf, churn, demand, INPUTS, itemsOf } from './support';

const highest = { value: (item) => item.id, empty: () => -Infinity, combine: Math.max };
const filled = (items, options) =>
  items.reduce(
    (index, item) => index.set(item.id, item),
    boundedBalanceRangeTree({ dimensions: items[0].at.length, point: atOf, ...options }),
  );

test.each([
  [1, 1 - Math.SQRT2 / 2, 100],
  [2, 0.1, 48],
  [2, 0.25, 48],
  [3, 0.2, 24],
])('in %i-D with α = %f, every tree is balanced after every update', (dimensions, alpha, n) => {
  for (const input of Object.keys(INPUTS)) {
    const index = boundedBalanceRangeTree({ dimensions, point: atOf, alpha });
    churn(index, itemsOf(input, n, dimensions), () => {
      auditRangeTree(index, alpha);
      const bound = Math.log((index.size + 1) / 2) / -Math.log(1 - alpha);
      demand(index.depth <= Math.max(bound, 0) + 1e-9, 'the depth is within its bound');
    });
    expect(index.stats().nodes).toBe(0);
  }
});

describe.each([
  [1, 2048],
  [2, 1024],
  [3, 256],
])('in %i-D', (dimensions, largest) => {
  const sizes = [largest / 4, largest / 2, largest];

  test.each(['random', 'diagonal', 'one line'])('updates on %s input take log^k n', (input) => {
    const ratios = sizes.map((n) => {
      const index = boundedBalanceRangeTree({ dimensions, point: atOf });
      const updates = churn(index, itemsOf(input, n, dimensions));
      return index.stats().work / updates / Math.log2(n) ** dimensions;
    });
    expect(Math.max(...ratios)).toBeLessThan(3);
    expect(ratios[2]).toBeLessThan(1.25 * ratios[0]);
  });
});

test.each([1, 2])('in %i-D an aggregate combines log^k n values', (dimensions) => {
  const n = 2048;
  let combined = 0;
  const aggregate = { ...highest, combine: (a, b) => (combined++, Math.max(a, b)) };
  const index = filled(itemsOf('random', n, dimensions), { aggregate });
  const box = [0.01, 0.99].map((end) => times(dimensions, () => end));
  const expected = Math.max(...index.query.range(...box).map((item) => item.id));
  combined = 0;
  expect(index.query.aggregate(...box)).toBe(expected);
  expect(combined).toBeLessThan(4 * Math.log2(n) ** dimensions);
});

describe('with α = 0', () => {
  test('sorted points make a chain, which overflows no stack', () => {
    const n = 8000;
    const index = filled(itemsOf('diagonal', n, 1), { alpha: 0, aggregate: highest });
    expect(index.stats()).toMatchObject({ depth: n - 1, rebuilds: 0 });
    index.delete(n - 1);
    expect(index.query.aggregate([-1], [n])).toBe(n - 2);
    expect(index.query.range([-1], [n]).length).toBe(n - 1);
  });

  test('random points take log^k n each, with no rebuild', () => {
    for (const n of [500, 2000]) {
      const { work, rebuilds } = filled(itemsOf('random', n, 2), { alpha: 0 }).stats();
      expect(rebuilds).toBe(0);
      expect(work / n / Math.log2(n) ** 2).toBeLessThan(1.2);
    }
  });
});

test('aggregate is offered only with an operator', () => {
  expect(Object.keys(filled(itemsOf('random', 1, 2)).query)).toEqual(['range', 'count']);
});

test('a value is read in set, and changes only with the next set', () => {
  const items = itemsOf('diagonal', 50, 2);
  const index = filled(items, { aggregate: highest });
  items[3].id = 99;
  expect(index.compact().query.aggregate([0, 0], [9, 9])).toBe(9);
  expect(index.set(3, items[3]).query.aggregate([0, 0], [9, 9])).toBe(99);
});

test('an item whose value throws is refused', () => {
  const aggregate = { ...highest, value: (item) => item.id.valueOf() };
  const index = filled(itemsOf('diagonal', 5, 2), { aggregate });
  expectCode('INVALID_ITEM', () => index.set(4, { at: [0, 0] }));
  expect(index.query.aggregate([4, 4], [4, 4])).toBe(4);
});

test('an operator that throws loses nothing, and the item at fault can be deleted', () => {
  const combine = (a, b) => {
    if (b === 'bad') throw new Error('not a number');
    return Math.max(a, b);
  };
  const index = filled(itemsOf('diagonal', 50, 2), { aggregate: { ...highest, combine } });
  expectCode('BUILD_FAILED', () => index.set('x', { id: 'bad', at: [20.5, 20.5] }), /not a number/);
  expectCode('BUILD_FAILED', () => index.delete(49));
  auditRangeTree(index, 0.2);
  expect(index.query.count([0, 0], [99, 99])).toBe(50);
  expect(index.query.aggregate([21, 21], [99, 99])).toBe(48);
  expect(() => index.query.aggregate([0, 0], [99, 99])).toThrow('not a number');
  expect(index.delete('x')).toBe(true);
  expect(index.query.aggregate([0, 0], [30, 30])).toBe(30);
});

test('an update from inside the operator is refused', () => {
  let meddle = () => {};
  const combine = (a, b) => (meddle(), Math.max(a, b));
  const index = filled(itemsOf('diagonal', 9, 2), { aggregate: { ...highest, combine } });
  meddle = () => index.clear();
  expectCode('REENTRANT_UPDATE', () => index.query.aggregate([0, 0], [9, 9]));
  expect(index.size).toBe(9);
});

test('a load that would not fit in memory is refused', () => {
  const index = boundedBalanceRangeTree({ dimensions: 12, point: (i) => times(12, () => i) });
  expectCode('CAPACITY_EXCEEDED', () => index.load(times(5000, (i) => [i, i])), /2 GiB/);
  expect(index.size).toBe(0);
});
