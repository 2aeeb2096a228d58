import {
  describeAgainstScan,
  describeHardPoints,
  expectCode,
  seededRandom,
  shuffled,
  times,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rangeTree } from '@dyn/range-tree';
import {
  atOf,
  everywhere,
  indexOf,
  summary,
  summaryModel,
  summaryTree,
  uniformItems,
} from './support';

describeAgainstScan('rangeTree', summaryTree(2), summaryModel(2), { runs: 3, keyCount: 200 });

describeHardPoints('rangeTree', (point) => dynamize(rangeTree({ dimensions: 2, point })), {
  size: 20_000,
});

describe.each([1, 2, 3, 4])('deep trees in %i-D match a linear scan', (dimensions) => {
  const { queries } = summaryModel(dimensions);
  const random = seededRandom(dimensions);
  const coordinate = () => Math.floor(40 * random());
  const itemsOf = (n) => times(n, (id) => ({ id, at: times(dimensions, coordinate) }));
  function compare(index) {
    const items = [...index.values()];
    const boxes = times(8, () => [
      times(dimensions, () => coordinate() / 2 - 2),
      times(dimensions, () => coordinate() / 2 + 20),
    ]);
    for (const box of [everywhere(dimensions), ...boxes]) {
      for (const name in queries) queries[name].check(index.query[name](...box), items, ...box);
    }
  }

  test.each([32, 33, 64, 65, 511, 512, 513, 1184])('one block of %i, as it drains', (n) => {
    const items = itemsOf(n);
    // With a buffer this large, no clean-up takes the dummies away.
    const index = dynamize(summaryTree(dimensions), { bufferSize: 4096 });
    index.load(items.map((item) => [item.id, item])).compact();
    compare(index);
    for (const { id, at } of items) if (at.at(-1) > 5 && at.at(-1) < 30) index.delete(id);
    compare(index);
    for (const { id } of items) if (id % 20 > 0) index.delete(id);
    // An index that empties drops its blocks.
    expect(index.stats().dummies).toBe(index.size > 0 ? n - index.size : 0);
    compare(index);
  });

  test.each([
    { pace: 1, bufferSize: 16 },
    { pace: 1, bufferSize: 16, tradeOff: { favor: 'updates', base: 5 } },
    { method: 'logarithmic', bufferSize: 16 },
  ])('merges amid deletions, with %j', (options) => {
    const index = dynamize(summaryTree(dimensions), options);
    for (const item of itemsOf(1800)) {
      index.set(item.id, item);
      if (item.id % 3 === 0) index.delete(Math.floor(random() * item.id));
      if (item.id % 600 === 599) compare(index);
    }
    expect(index.stats().overruns).toBe(0);
  });
});

describe('aggregate', () => {
  const least = { value: (item) => item.price, empty: () => Infinity, combine: Math.min };
  const cheapest = () => dynamize(rangeTree({ dimensions: 2, point: atOf, aggregate: least }));
  const offers = (n) =>
    shuffled(uniformItems(n, 2), seededRandom(2)).map((item, price) => ({ ...item, price }));

  test('min stays right while the least item is deleted again and again', () => {
    const items = offers(2000);
    const index = indexOf(cheapest(), items);
    for (const { id, price } of items) {
      expect(index.query.aggregate([0, 0], [1, 1])).toBe(price);
      index.delete(id);
    }
    expect(index.query.aggregate([0, 0], [1, 1])).toBe(Infinity);
  });

  test('a value is read once, inside set', () => {
    const [first, ...others] = offers(1000);
    const index = cheapest().set(first.id, first);
    first.price = 1e6;
    expect(indexOf(index, others).compact().query.aggregate([0, 0], [1, 1])).toBe(0);
    expect(index.set(first.id, first).query.aggregate([0, 0], [1, 1])).toBe(1);
  });

  test('an item whose value throws is refused', () => {
    const index = dynamize(rangeTree({ dimensions: 1, point: () => [0], aggregate: least }));
    index.set('a', { price: 3 });
    expectCode('INVALID_ITEM', () => index.set('a', null));
    expect(index.query.aggregate([0], [0])).toBe(3);
  });

  test('an answer belongs to the caller', () => {
    const index = indexOf(dynamize(summaryTree(2)), uniformItems(256, 2));
    index.query.aggregate([0, 0], [1, 1]).sum = -1;
    expect(index.query.aggregate([0, 0], [1, 1])).toEqual({ least: 0, sum: 128 * 257 });
  });

  test('a combine that throws during a deletion loses nothing', () => {
    let failures = 0;
    const combine = (a, b) => {
      if (failures-- > 0) throw new Error('no');
      return summary.combine(a, b);
    };
    const tree = summaryTree(2, { aggregate: { ...summary, combine } });
    const index = indexOf(dynamize(tree), uniformItems(256, 2));
    failures = 1;
    expectCode('BUILD_FAILED', () => index.delete(0));
    expect(index.query.aggregate([0, 0], [1, 1])).toEqual({ least: 1, sum: 128 * 257 - 1 });
  });

  test('it checks its box, and is offered only with an operator', () => {
    expectCode('INVALID_QUERY', () => cheapest().query.aggregate([0, NaN], [1, 1]));
    const index = dynamize(rangeTree({ dimensions: 2, point: atOf }));
    expect(Object.keys(index.query)).toEqual(['range', 'count']);
  });
});

describe('the space limit', () => {
  const bytesOf = (value, seen = new Set()) => {
    const owner = ArrayBuffer.isView(value) ? value.buffer : value;
    if (typeof owner !== 'object' || seen.has(owner)) return 0;
    seen.add(owner);
    return owner.byteLength ?? Object.values(owner).reduce((n, part) => n + bytesOf(part, seen), 0);
  };

  test('a million points in the plane fit, with an aggregate too', () => {
    expect(summaryTree(2).capacity.items).toBeGreaterThan(1e6);
    expect(summaryTree(2, { maxBytes: Infinity }).capacity).toBeUndefined();
  });

  test('set and load refuse to pass it, give the estimate, and change nothing', () => {
    const tree = rangeTree({ dimensions: 3, point: atOf, maxBytes: 2 ** 21 });
    const items = uniformItems(tree.capacity.items + 1, 3);
    const entries = items.map((item) => [item.id, item]);
    const index = dynamize(tree);
    const reason = /3-D range tree .* about \d+ KiB, .* construction, while maxBytes is 2 MiB/;
    expectCode('CAPACITY_EXCEEDED', () => index.load(entries), reason);
    expect(index.size).toBe(0);
    index.load(entries.slice(1));
    expectCode('CAPACITY_EXCEEDED', () => index.set(0, items[0]), reason);
    expect(index.set(1, items[0]).query.count(...everywhere(3))).toBe(items.length - 1);
  });

  test.each([1, 2, 3, 5])(
    'a full block in %i-D takes at most a sixth of maxBytes',
    (dimensions) => {
      const maxBytes = 2 ** 24;
      const tree = rangeTree({ dimensions, point: atOf, maxBytes });
      const block = tree.build(uniformItems(tree.capacity.items, dimensions).map(tree.prepare));
      expect(bytesOf(block)).toBeLessThan(maxBytes / 6);
      expect(bytesOf(block)).toBeGreaterThan(maxBytes / 20);
    },
  );
});

test.each([
  [{ dimensions: 0 }, /dimensions/],
  [{ dimensions: 65 }, /1 to 64/],
  [{ point: undefined }, /point/],
  [{ aggregate: null }, /value\(item\), empty\(\) and combine/],
  [{ aggregate: { ...summary, empty: 0 } }, /aggregate/],
  [{ maxBytes: NaN }, /maxBytes/],
  [{ maxbytes: 1 }, /no option "maxbytes"/],
])('the options %j are refused', (options, message) => {
  expectCode('INVALID_OPTIONS', () => summaryTree(2, options), message);
});

test.each(['range', 'count', 'aggregate'])('%s refuses a filter that it would ignore', (name) => {
  const ask = dynamize(summaryTree(1)).query[name];
  expectCode('INVALID_QUERY', () => ask([0], [1], { filter: () => false }), /takes no options/);
});
