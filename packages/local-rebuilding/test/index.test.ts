import { expectCode, times } from '@dyn/conformance';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from '@dyn/local-rebuilding';
import { atOf, itemsOf, SHAPES } from './support';

const plane = { dimensions: 2, point: atOf };

describe('options', () => {
  test.each(SHAPES)('%s refuses δ out of range', (shape) => {
    const limit = shape === 'pseudo-quad' ? 2 : 1;
    for (const delta of [0, -0.5, limit, Infinity, NaN, '0.5', null]) {
      const make = () => localTree({ ...plane, shape, delta });
      expectCode('INVALID_OPTIONS', make, new RegExp(`delta must be .* below ${limit}`));
    }
    expect(localTree({ ...plane, shape, delta: limit - 0.01 }).size).toBe(0);
  });

  test.each([-0.1, 0.293, 0.5, NaN, '0.2', null])('α = %p is refused', (alpha) => {
    expectCode('INVALID_OPTIONS', () => boundedBalanceRangeTree({ ...plane, alpha }), /alpha must/);
  });

  test.each([
    [localTree, undefined, /must be an object/],
    [localTree, plane, /shape must be 'quad', 'pseudo-quad'/],
    [localTree, { ...plane, shape: 'toString' }, /shape must/],
    [localTree, { ...plane, shape: 'epq', dimensions: 9 }, /from 1 to 8/],
    [localTree, { ...plane, shape: 'kd', dimensions: 0 }, /dimensions must/],
    [localTree, { ...plane, shape: 'kd', alpha: 0.2 }, /no option "alpha"/],
    [localTree, { ...plane, shape: 'kd', onEvent: true }, /onEvent must/],
    [boundedBalanceRangeTree, { ...plane, aggregate: { value: atOf } }, /aggregate must/],
    [regionQuadTree, {}, /point must/],
  ])('%p refuses %j', (make, options, message) => {
    expectCode('INVALID_OPTIONS', () => make(options), message);
  });

  test.each([
    ['epq', 8],
    ['pseudo-quad', 8],
    ['extended-pseudo-kd', 30],
    ['kd', 40],
  ])('%s works in %i dimensions', (shape, dimensions) => {
    const index = localTree({ shape, dimensions, point: atOf });
    const items = times(120, (id) => ({
      id,
      at: times(dimensions, (axis) => +(axis === id % 60)),
    }));
    for (const item of items) index.set(item.id, item);
    for (const { at } of items.slice(0, dimensions)) expect(index.query.count(at, at)).toBe(2);
  });
});

describe('onEvent', () => {
  test.each(SHAPES)('%s names the cell of each rebuild that stats counts', (shape) => {
    const events = [];
    const onEvent = (event) => {
      const { min, max, size, depth } = event;
      expect(index.cells()).toContainEqual(expect.objectContaining({ min, max, size, depth }));
      events.push(event);
    };
    const index = localTree({ ...plane, shape, onEvent });
    for (const item of itemsOf('diagonal', 60, 2)) index.set(item.id, item);
    for (let id = 0; id < 60; id++) index.delete(id);
    const sizes = events.map((event) => event.size);
    expect(events.map((event) => event.reason)).toContain('unbalanced');
    expect(index.stats()).toMatchObject({
      rebuilds: events.length,
      rebuiltItems: sizes.reduce((sum, size) => sum + size),
      largestRebuild: Math.max(...sizes),
    });
  });

  test('a listener that throws or updates does not undo the update', () => {
    const index = localTree({ ...plane, shape: 'kd', onEvent: () => index.clear() });
    const { cause } = expectCode('BUILD_FAILED', () =>
      index.load(itemsOf('random', 9, 2).entries()),
    );
    expect([cause.code, index.size]).toEqual(['REENTRANT_UPDATE', 9]);
    expect(index.query.count([0, 0], [1, 1])).toBe(9);
  });
});

test('cells are a copy', () => {
  const index = localTree({ ...plane, shape: 'kd' }).load(itemsOf('random', 9, 2).entries());
  const before = structuredClone(index.cells());
  for (const cell of index.cells()) cell.min.fill(0);
  expect(index.cells()).toEqual(before);
});

test('setting an item where its key already is leaves the tree alone', () => {
  const items = itemsOf('random', 100, 2);
  const index = localTree({ ...plane, shape: 'kd' }).load(items.entries());
  const before = index.stats();
  for (const { id, at } of items) index.set(id, { at, isNew: true });
  expect(index.stats()).toEqual(before);
  expect(index.query.range([0, 0], [1, 1]).filter((item) => item.isNew).length).toBe(100);
});

describe.each([
  ['localTree', () => localTree({ ...plane, shape: 'epq' })],
  ['regionQuadTree', () => regionQuadTree({ point: atOf })],
  ['boundedBalanceRangeTree', () => boundedBalanceRangeTree(plane)],
])('%s', (_, make) => {
  const bytesOf = ({ tree, table }) => tree.pool.words.byteLength + table.points.byteLength;

  test('keeps its memory flat while one key comes and goes', () => {
    const index = make().load(itemsOf('random', 1000, 2).entries());
    const before = bytesOf(index);
    for (const item of itemsOf('random', 5000, 2)) index.set('guest', item).delete('guest');
    expect(bytesOf(index)).toBeLessThan(1.3 * before);
  });

  test('gives memory back once most items are gone', () => {
    const items = itemsOf('random', 3000, 2);
    const index = make().load(items.entries());
    const before = bytesOf(index);
    for (const { id } of items) if (id % 10 !== 0) index.delete(id);
    expect(bytesOf(index)).toBeLessThan(before / 5);
    expect(new Set(index.query.range([0, 0], [1, 1]))).toEqual(new Set(index.values()));
    expect([...index].every(([key, item]) => item === items[key])).toBe(true);
  });

  test('loads a few items without building the whole tree', () => {
    const index = make().load(itemsOf('random', 1000, 2).entries());
    const before = index.stats().work;
    index.load(itemsOf('random', 3, 2).map((item) => [`new ${item.id}`, item]));
    expect([index.size, index.stats().work < 1.1 * before]).toEqual([1003, true]);
  });
});
