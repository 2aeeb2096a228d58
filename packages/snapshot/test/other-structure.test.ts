import { expectCode } from '@dyn/conformance';
import { asList, dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { rangeTree } from '@dyn/range-tree';
import { restore, snapshot } from '@dyn/snapshot';
import {
  CATALOGUE,
  entriesOf,
  expectAnswers,
  kdbush,
  KINDS,
  point,
  withHistory,
} from './catalogue';
import { forged, manifestOf } from './forge';

const model = withHistory(new Map());

function displaced(index) {
  for (const item of index.values()) item.x = 0;
  return index;
}

test.each(KINDS)("%s reads a k-d tree's snapshot, and a k-d tree reads its", (_, kind) => {
  const { kdTree: kd } = CATALOGUE;
  expectAnswers(kind, restore(kind.make(), snapshot(withHistory(kd.make()))), model);
  expectAnswers(kd, restore(kd.make(), snapshot(withHistory(kind.make()))), model);
});

test.each([
  ['kdTree', 'pseudoQuadTree'],
  ['kdTree', 'rangeTree'],
  ['voronoi', 'localTree'],
  ['rangeTree', 'boundedBalanceRangeTree'],
  ['boundedBalanceRangeTree', 'rangeTree'],
  ['boundedBalanceRangeTree', 'kdTree'],
])('the points that %s indexed stay where they were in %s', (from, to) => {
  const bytes = snapshot(displaced(withHistory(CATALOGUE[from].make())));
  expectAnswers(CATALOGUE[to], restore(CATALOGUE[to].make(), bytes), model);
});

test('a layout from another release is ignored, and the saved numbers are built', () => {
  const kind = CATALOGUE.kdTree;
  const index = kind.make().load(entriesOf(512));
  const bytes = forged(snapshot(displaced(index)), (manifest, sections) => {
    Object.assign(manifest, { layoutTag: 'kdTree 2-D, layout 99', aLaterHint: [1] });
    sections[3] = Uint8Array.of(1, 2, 3);
  });
  const copy = restore(kind.make(), bytes);
  expectAnswers(kind, copy, new Map(entriesOf(512)));
  expect(copy.stats().builds).toBeGreaterThan(0);
});

test('items that do not fit the new structure are refused by key', () => {
  const bytes = snapshot(CATALOGUE.kdTree.make().load(entriesOf(1, 5)));
  const space = dynamize(kdTree({ dimensions: 3, point }));
  expectCode('INVALID_ITEM', () => restore(space, bytes), /key 5 was refused/);
  expect(space.size).toBe(0);
});

test('an index that is too small refuses the snapshot', () => {
  const bytes = snapshot(withHistory(CATALOGUE.kdbush.make()));
  const small = dynamize({ ...kdbush, capacity: { items: 50, reason: 'it is small' } });
  expectCode('CAPACITY_EXCEEDED', () => restore(small, bytes), /it is small/);
  expect(small.size).toBe(0);
});

describe("a user's records", () => {
  const listOf = (prepare, members) =>
    dynamize({
      prepare,
      build: (records) => records,
      queries: { all: { query: (records) => [...records], ...asList } },
      ...members,
    });
  const saved = (index) => snapshot(displaced(index.set('a', { x: 5, y: 6 })));
  const recordAfter = (bytes, index) => restore(index, bytes).query.all()[0];

  test('point to the restored item, wherever they held it', () => {
    const prepare = (item) => ({ x: item.x, deep: [{ item }] });
    const copy = restore(listOf(prepare), saved(listOf(prepare)));
    expect(copy.query.all()[0].x).toBe(5);
    expect(copy.query.all()[0].deep[0].item).toBe(copy.get('a'));
  });

  test('may be bare numbers', () => {
    const prepare = ({ x }) => x;
    expect(recordAfter(saved(listOf(prepare)), listOf(prepare))).toBe(5);
  });

  test('are made again if their members are not those of the structure', () => {
    const bytes = saved(listOf(({ x }) => ({ x })));
    const grown = listOf(({ x, y }) => ({ x, y }));
    expect(recordAfter(bytes, grown)).toEqual({ x: 0, y: 6 });
  });

  test('are kept under the same tag, and made again under another', () => {
    const bytes = saved(listOf(({ x }) => x, { recordTag: 'x' }));
    expect(
      recordAfter(
        bytes,
        listOf(() => 'made', { recordTag: 'x' }),
      ),
    ).toBe(5);
    expect(
      recordAfter(
        bytes,
        listOf(({ y }) => y, { recordTag: 'y' }),
      ),
    ).toBe(6);
  });

  test('are made again, one by one, if they are not plain data', () => {
    const prepare = ({ x, y }) => ({ x, y: y === 6 ? new Set([y]) : y });
    const layout = { tag: 'list', save: () => [], open: (_, records) => records };
    const index = listOf(prepare, { layout }).load([
      ['b', { x: 7, y: 8 }],
      ['a', { x: 5, y: 6 }],
    ]);
    const bytes = snapshot(displaced(index.compact()));
    expect(manifestOf(bytes).parts).toEqual([{ size: 2, arrays: null }]);
    expect(new Set(restore(listOf(prepare, { layout }), bytes).query.all())).toEqual(
      new Set([
        { x: 7, y: 8 },
        { x: 0, y: new Set([6]) },
      ]),
    );
  });

  test('may hold aggregates of any kind', () => {
    const aggregate = {
      value: ({ w }) => new Set([w]),
      empty: () => new Set(),
      combine: (a, b) => new Set([...a, ...b]),
    };
    const make = () => dynamize(rangeTree({ dimensions: 2, point, aggregate }));
    const copy = restore(make(), snapshot(withHistory(make())));
    expect(copy.query.aggregate([-90, -90], [90, 90]).size).toBe(9);
  });

  test.each([
    [{ recordTag: 7 }, /recordTag must be a string, not 7/],
    [{ layout: { tag: 'list', save: () => [[1]], open() {} } }, /layout.save must return/],
  ])('are not saved with %j', (members, message) => {
    const save = () =>
      snapshot(
        listOf(({ x }) => x, members)
          .set(1, { x: 1 })
          .compact(),
      );
    expectCode('INVALID_STRUCTURE', save, message);
  });
});
