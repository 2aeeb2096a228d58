import {
  checkAgainstScan,
  countedBuild,
  describeAgainstScan,
  describePointOptions,
  describeMapBehaviour,
  everyConfiguration,
  expectCode,
  hardShapes,
  pointChecks,
  pointModel,
  times,
  onDirtyArrays,
} from '@dyn/conformance';
import { defineStructure, dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { withRange } from '@dyn/range-tree';
import fc from 'fast-check';
import { atOf, everywhere, indexOf, summaryModel, summaryTree, uniformItems } from './support';

const ALWAYS = [-Infinity, Infinity];
const timeOf = (item) => item.time;
const plane = kdTree({ dimensions: 2, point: atOf });
const during = (items, [low, high], field = 'time') =>
  items.filter((item) => item[field] >= low && item[field] <= high);

/** The model with one more field in each item, and a range of it before each query's arguments. */
function restricted({ item, queries }, field = 'time') {
  const end = (min, max, infinity) =>
    fc.oneof({ weight: 5, arbitrary: fc.integer({ min, max }) }, fc.constant(infinity));
  const range = fc.tuple(end(-1, 12, -Infinity), end(8, 21, Infinity));
  const restrict = ({ args, check }) => ({
    args: fc.tuple(range, args).map(([first, rest]) => [first, ...rest]),
    check: (answer, items, first, ...rest) => check(answer, during(items, first, field), ...rest),
  });
  return {
    item: fc.tuple(item, fc.nat(20)).map(([rest, value]) => ({ ...rest, [field]: value })),
    queries: Object.fromEntries(Object.entries(queries).map(([n, query]) => [n, restrict(query)])),
  };
}

/** The least that the contract allows, with `members` added. It tells `onVisit` of each block. */
function listStructure({ subtract, ...members } = {}, onVisit = () => {}) {
  const inBox = (list, min, max) => {
    onVisit(list);
    return list.filter((item) => item && item.at[0] >= min[0] && item.at[0] <= max[0]);
  };
  return defineStructure({
    build: (records) => records.slice(),
    ...members,
    queries: {
      range: { query: inBox, empty: () => [], combine: (a, b) => a.concat(b) },
      count: {
        query: (...args) => inBox(...args).length,
        empty: () => 0,
        combine: (a, b) => a + b,
        subtract,
      },
    },
  });
}
const deleteAsDummy = (list, position) => (list[position] = null);
const resumable = {
  build: undefined,
  buildCost: (n) => n,
  *buildSteps(records) {
    yield records.length;
    return records.map((record) => ({ id: record.id, at: record.at }));
  },
};

describeAgainstScan(
  'withRange over kdTree',
  onDirtyArrays(withRange(plane, timeOf)),
  restricted(pointModel(2)),
  {
    runs: 2,
  },
);

const line = pointModel(1, ['range', 'count']);
test.each([
  ['a bare structure', listStructure(), line],
  ['one with subtract', listStructure({ subtract: (a, b) => a - b }), line],
  ['one with deleteAsDummy', listStructure({ deleteAsDummy }), line],
  ['one with buildSteps alone', listStructure(resumable), line],
  ['one with both', listStructure({ ...resumable, deleteAsDummy }), line],
  ['a packed one with a member replaced', { ...plane, deleteAsDummy: undefined }, pointModel(2)],
  ['a packed one with records', summaryTree(2), summaryModel(2)],
  ['withRange', withRange(plane, (item) => item.size), restricted(pointModel(2), 'size')],
])('withRange over %s matches a linear scan', (_, inner, model) => {
  const structure = withRange(inner, timeOf);
  expect(structure.buildSteps === undefined).toBe(inner.buildSteps === undefined);
  expect(structure.deleteAsDummy === undefined).toBe(inner.deleteAsDummy === undefined);
  for (const [name, query] of Object.entries(inner.queries)) {
    expect(structure.queries[name].subtract === undefined).toBe(query.subtract === undefined);
  }
  for (const [, options] of everyConfiguration(structure)) {
    checkAgainstScan(() => dynamize(structure, options), restricted(model), {
      runs: 1,
      length: 120,
    });
  }
});

// Items outside the window make it cut through leaves.
describePointOptions('withRange over kdTree', (point) => {
  const index = dynamize(withRange(kdTree({ dimensions: 2, point }), (item) => item.id));
  for (let i = 1; i <= 200; i++)
    index.set(`out ${i}`, { id: i % 2 ? -i : 1e6 + i, at: [i / 4, 9] });
  const queries = Object.entries(index.query).map(([name, ask]) => [
    name,
    (...args) => ask([0, 1e6], ...args),
  ]);
  const windowed = {
    query: Object.fromEntries(queries),
    set: (key, item) => index.set(key, item) && windowed,
    delete: (key) => index.delete(key),
  };
  return windowed;
});

describeMapBehaviour(
  'withRange',
  () => dynamize(withRange(plane, timeOf)),
  (i) => ({ at: [i % 50, i], time: i % 7 }),
  [
    { at: [0, NaN], time: 0 },
    ...[NaN, undefined, null, '1', Infinity, new Date(0)].map((time) => ({ at: [0, 0], time })),
  ],
);

test.each(Object.entries(hardShapes))('%s, with time as one axis, as it drains', (_, shape) => {
  const n = 3000;
  const items = times(n, (id) => ({ id, at: shape(id, n), time: shape(id, n)[1] }));
  const structure = withRange(plane, timeOf);
  const { work, cost, longestStep } = countedBuild(structure, items);
  expect(work).toBeLessThanOrEqual(cost);
  expect(longestStep).toBeLessThanOrEqual(5000);

  const index = indexOf(dynamize(structure), items);
  for (const step of [1, 2, 6, 600]) {
    for (const { id } of items) if (id % step > 0) index.delete(id);
    for (const range of [ALWAYS, [3, 3], [2, 700], [7, 2999], [9, 2]]) {
      const expected = during([...index.values()], range);
      pointChecks.range(index.query.range(range, ...everywhere(2)), expected, ...everywhere(2));
      pointChecks.nearest(index.query.nearest(range, [9, 9], { k: 3 }), expected, [9, 9], { k: 3 });
    }
  }
});

test('the coordinate is read once, inside set, and compared exactly', () => {
  const ends = [0, -0, 5e-324, 1, 1 + 2 ** -52, 1e23, 1e308, -1e308];
  const items = times(800, (id) => ({ id, at: [id, 0], time: ends[id % ends.length] }));
  const asSet = structuredClone(items);
  const index = indexOf(dynamize(withRange(plane, timeOf)), items);
  for (const item of items) item.time = 0.5;
  index.compact();
  for (const range of ends.flatMap((low) => ends.map((high) => [low, high]))) {
    expect(index.query.count(range, ...everywhere(2))).toBe(during(asSet, range).length);
  }
});

test('combine and subtract get the inner arguments', () => {
  const echo = (_a, _b, ...args) => args;
  const query = { query: () => [], empty: () => [], combine: echo, subtract: echo };
  const { combine, subtract } = withRange({ build() {}, queries: { query } }, timeOf).queries.query;
  expect([combine, subtract].map((operator) => operator([], [], ALWAYS, 'x', 2))).toEqual([
    ['x', 2],
    ['x', 2],
  ]);
});

test('a filter may query the same index', () => {
  const items = uniformItems(900, 2).map((item) => ({ ...item, time: item.id }));
  const index = indexOf(dynamize(withRange(plane, timeOf)), items);
  const filter = ({ id, at }) => index.query.count([id, id], at, at) === 1 && id % 3 === 0;
  const found = index.query.nearest([100, 850], [0, 0], { k: 9, filter });
  pointChecks.nearest(found, during(items, [100, 850]), [0, 0], { k: 9, filter });
  expect(found).toHaveLength(9);
});

test('it costs one factor of log n in space, in blocks asked and in deletions', () => {
  for (const log of [8, 10, 12, 14]) {
    const n = 2 ** log;
    const seen = { built: 0, visits: 0, deletions: 0 };
    const members = {
      build: (records) => ((seen.built += records.length), records.slice()),
      deleteAsDummy: (...args) => (seen.deletions++, deleteAsDummy(...args)),
    };
    const inner = listStructure(members, () => seen.visits++);
    const index = dynamize(withRange(inner, timeOf));
    index.load(times(n, (id) => [id, { id, at: [0], time: id }]));
    expect(seen.built).toBeLessThanOrEqual(n * log);

    index.delete(n / 2);
    expect(seen.deletions).toBeLessThanOrEqual(log);
    seen.built = 0;
    expect(index.query.count([1, n - 2], [0], [0])).toBe(n - 3);
    expect(seen.visits).toBeLessThanOrEqual(2 * log);
    expect(seen.built).toBeLessThanOrEqual(32);
  }
});

test("the levels share the inner structure's capacity", () => {
  const inner = listStructure({ capacity: { items: 100, reason: 'lists are slow' } });
  const index = dynamize(withRange(inner, timeOf));
  const fill = () => times(100, (id) => index.set(id, { id, at: [0], time: id }));
  expectCode('CAPACITY_EXCEEDED', fill, /3 copies .* room for 100: lists are slow/);
  expect(index.size).toBe(33);
});

test('bad input is refused', () => {
  expectCode('INVALID_STRUCTURE', () => withRange(kdTree, timeOf), /Call it/);
  expectCode('INVALID_STRUCTURE', () => withRange(undefined, timeOf));
  expectCode('INVALID_OPTIONS', () => withRange(plane, 'time'), /coordinate must be a function/);
  const stalling = withRange(listStructure(), timeOf);
  expectCode('INVALID_OPTIONS', () => dynamize(stalling, { method: 'worst-case' }), /buildSteps/);

  const index = dynamize(withRange(plane, timeOf));
  for (const range of [undefined, 5, [1], [0, NaN], ['0', 1], [0, 1, 2]]) {
    expectCode('INVALID_QUERY', () => index.query.nearest(range, [0, 0]), /\[low, high\]/);
  }
  expectCode('INVALID_QUERY', () => index.query.nearest([2, 1], [0, NaN]), /point/);
});
