// The mixed model compares views with frozen copies. These are their costs, their ends and their errors.
import { collectGarbage, expectCode, seededRandom, times } from '@dyn/conformance';
import { definePacked, dynamize, loadAsync, subscribe, viewOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { localTree } from '@dyn/local-rebuilding';
import { restore, snapshot, snapshotAsync } from '@dyn/snapshot';
import { SUBJECTS } from './mixed/subjects';
import { Watcher } from './mixed/watched';
import { fill, listStructure, unitsOf } from './structures';

const point = ({ x }) => [x];
const newLine = (n = 0, options) =>
  dynamize(kdTree({ dimensions: 1, point }), options).load(times(n, (x) => [x, { x }]));
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

test('taking a view builds nothing, and updates do the same work with views open', () => {
  const [index, twin] = times(2, () => fill(dynamize(listStructure({ unitsPerStep: 64 })), 2000));
  const views = [];
  expect(unitsOf(index, () => views.push(viewOf(index), viewOf(index)))).toBe(0);
  const churn = (each) => times(3000, (i) => unitsOf(each, () => fill(each, 1, (7 * i) % 2000)));
  expect(churn(index)).toEqual(churn(twin));
  expect(views.map((view) => view.query.count(Infinity))).toEqual([2000, 2000]);
});

test("a view's queries build each hidden row only a few times", () => {
  let built = 0;
  const onCall = (name, records) => (built += name === 'build' ? records.length : 0);
  const index = fill(
    dynamize(listStructure({ onCall, unitsPerStep: 64 }), { bufferSize: 4 }),
    1000,
  ).compact();
  const view = viewOf(index);
  built = 0;
  for (let key = 0; key < 256; key++)
    expect(index.delete(key) && view.query.count(Infinity)).toBe(1000);
  // A row goes through the six bags, and through the buffer's copy at most three times.
  expect(built).toBeLessThanOrEqual(256 * (7 + 3));
});

test('a lazy answer gives each tied item once while they are deleted, and asks again only now and then', () => {
  const { definition } = kdTree({ dimensions: 1, point }).packed;
  const { nearestFirst } = definition.queries;
  const start = jest.spyOn(nearestFirst.search, 'start');
  const index = dynamize(definePacked({ ...definition, queries: { nearestFirst } }));
  const same = { x: 3 };
  index.load(times(2000, (key) => [key, key < 10 ? same : { x: key % 7, key }]));
  const view = viewOf(index);
  const from = [0];
  const answer = view.query.nearestFirst(from);
  from[0] = 100;
  const found = [];
  for (const { item } of answer) index.delete(2000 - found.push(item));
  expect(found.map(({ x }) => x)).toEqual(Array.from(view.values(), ({ x }) => x).sort());
  expect([new Set(found).size, index.size]).toEqual([1991, 0]);
  // Each asking at least doubles what has been taken.
  expect(start.mock.calls.length).toBeLessThanOrEqual(Math.log2(2000) + 2);
});

test('new keys without end leave a view small, and its answers right', async () => {
  const index = newLine(100);
  const view = viewOf(index);
  index.delete(7);
  const later = times(20_000, (i) => {
    const item = { x: i };
    index.set(`new ${i}`, item);
    return new WeakRef(item);
  });
  index.set(8, { x: -1 });
  expect([view.has('new 19999'), view.get(8), view.get(9)]).toEqual([false, { x: 8 }, { x: 9 }]);
  expect(new Set(view.changedKeys())).toEqual(new Set([7, 8, ...times(20_000, (i) => `new ${i}`)]));
  index.clear();
  await nextTurn();
  collectGarbage();
  expect(later.filter((reference) => reference.deref())).toEqual([]);
  expect(view.changedKeys().length).toBeLessThanOrEqual(3 * 100 + 1024 + 1);
  expect([view.query.count([0], [99]), view.query.range([7], [7])]).toEqual([100, [{ x: 7 }]]);
});

test('a held block is disposed of when its last view ends, by release or by being dropped', async () => {
  const watcher = new Watcher(SUBJECTS.list.structure, false);
  const index = dynamize(watcher.structure).load(times(100, (x) => [x, { x }]));
  const [block] = watcher.alive;
  const kept = viewOf(index);
  let { query } = viewOf(index);
  index.delete(0);
  index.clear();
  kept[Symbol.dispose]();
  kept.release();
  const collect = async () => (await nextTurn(), collectGarbage(), nextTurn());
  await collect();
  expect([query.count(Infinity), watcher.alive.has(block)]).toEqual([100, true]);
  query = undefined;
  for (let tries = 0; tries < 50 && watcher.alive.size > 0; tries++) await collect();
  expect([query, watcher.alive.size, watcher.faults]).toEqual([undefined, 0, []]);
  expect(index.store.feed.watchers).toEqual([]);
});

test('a released view refuses every reading, but a save or a query that has begun ends well', async () => {
  const view = viewOf(newLine(3000));
  const [keys, lazy] = [view.keys(), view.query.nearestFirst([0])];
  const saving = snapshotAsync(view);
  expect(view.query.range([0], [2999], { filter: () => !view.release() })).toHaveLength(3000);
  const readings = [
    ...['get', 'has', 'keys', 'values', 'entries', 'changedKeys'].map(
      (name) => () => view[name](0),
    ),
    ...[keys, lazy].map((iterator) => () => iterator.next()),
    () => view.query.count([0], [1]),
    () => snapshot(view),
  ];
  for (const read of readings) expectCode('INVALID_QUERY', read, /released/);
  expect(restore(newLine(), await saving).size).toBe(3000);
});

test('what cannot be viewed, watched or filled is refused with the reason', async () => {
  const index = newLine(1);
  const view = viewOf(index);
  const code = 'INVALID_OPTIONS';
  expectCode(code, () => viewOf(localTree({ dimensions: 1, point, shape: 'kd' })), /in place/);
  expectCode(code, () => viewOf(view), /not a view/);
  expectCode(code, () => viewOf(new Map()), /not an object/);
  expectCode(code, () => subscribe(view, () => {}), /an index/);
  expectCode(code, () => subscribe(index, 'log'), /function/);
  await expect(loadAsync(viewOf(newLine()), [])).rejects.toMatchObject({ code });
  const filter = () => index.delete(0);
  expectCode('REENTRANT_UPDATE', () => view.query.range([0], [0], { filter }));
  const ofAnotherRelease = { query: {}, compact() {}, size: 0 };
  for (const call of [viewOf, snapshot, subscribe])
    expectCode(code, () => call(ofAnotherRelease), /Two copies of dyn/);
});

describe.each([
  ['an index of blocks', () => newLine()],
  ['a self-balancing tree', () => localTree({ dimensions: 1, point, shape: 'kd' })],
])('subscribe to %s', (_, make) => {
  const [a, b] = [{ x: 1 }, { x: 2 }];

  test('tells of each change once it is whole, and of nothing else', async () => {
    const index = make();
    const log = [];
    const stop = subscribe(index, (change) => log.push([change, index.query.count([0], [9])]));
    index.set(-0, a).set(0, b).delete(0);
    index.delete('absent');
    expectCode('INVALID_ITEM', () => index.set(1, { x: NaN }));
    const bytes = snapshot(
      index
        .load([[1, a]])
        .refresh()
        .compact(),
    );
    index.clear();
    restore(index, bytes).clear();
    await loadAsync(index, [[2, b]]);
    stop();
    index.clear();
    expect(log).toStrictEqual([
      [{ type: 'set', key: 0, item: a, previous: undefined }, 1],
      [{ type: 'set', key: 0, item: b, previous: a }, 1],
      [{ type: 'delete', key: 0, previous: b }, 0],
      ...[1, 1, 0, 1, 0, 1].map((count) => [{ type: 'reset' }, count]),
    ]);
  });

  test('a listener that throws, or ends another, loses no update and no later change', () => {
    const [index, other] = [make(), make()];
    const heard = [];
    subscribe(index, ({ key }) => key === 1 && index.delete(key));
    subscribe(index, ({ key, item }) => other.set(key, item) && key === 2 && stop());
    const stop = subscribe(index, ({ key }) => heard.push(key));
    expectCode('BUILD_FAILED', () => index.set(1, a), /listener.*inside/);
    index.set(2, b);
    expect([index.size, new Map(other), heard]).toEqual([2, new Map(index), [1]]);
  });
});

test('every key may be set just after snapshotAsync is called', async () => {
  const index = newLine(20_000);
  const random = seededRandom(1);
  const saving = snapshotAsync(index);
  for (let key = 0; key < 20_000; key++) index.set(key, { x: -random() });
  const copy = restore(newLine(), await saving);
  expect([copy.query.count([0], [20_000]), copy.get(77)]).toEqual([20_000, { x: 77 }]);
});

test('a lazy answer keeps the options that it was asked with', () => {
  const index = dynamize(kdTree({ dimensions: 1, point: (x) => [x] })).load(
    times(600, (x) => [x, x]),
  );
  const options = { maxDistance: 5 };
  const answer = viewOf(index).query.nearestFirst([0], options);
  answer.next();
  options.maxDistance = 2;
  index.delete(300);
  expect(Array.from(answer, ({ item }) => item)).toEqual([1, 2, 3, 4, 5]);
});
