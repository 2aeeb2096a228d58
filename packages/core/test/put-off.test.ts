// Builds that wait: `refresh({ defer: true })` and `batch`.
import { expectCode, seededRandom, times } from '@dyn/conformance';
import { definePacked, dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { localTree } from '@dyn/local-rebuilding';
import { fill, itemOf, listStructure } from './structures';

const METHODS = ['worst-case', 'logarithmic', 'full-rebuild'];

/** A list that notes the size of each build. */
function counting(options, members) {
  const sizes = [];
  const fault = { builds: 0 };
  const onCall = (name, records) => {
    if (name !== 'build') return;
    if (fault.builds-- > 0) throw new Error('out of order');
    sizes.push(records.length);
  };
  const structure = { ...listStructure({ onCall, unitsPerStep: 500 }), ...members };
  return { index: dynamize(structure, { deletion: 'rebuild', ...options }), sizes, fault };
}
const loaded = (index, n) => index.load(times(n, (id) => [id, itemOf(id)]));

describe('refresh({ defer: true })', () => {
  function deferred(n, change = (definition) => definition) {
    const xs = Float64Array.from({ length: n }, seededRandom(1));
    const { definition } = kdTree({ dimensions: 1, point: (i) => [xs[i]] }).packed;
    const index = dynamize(definePacked(change(definition))).load(times(n, (i) => [i, i]));
    xs.forEach((x, i) => (xs[i] = x + 1));
    const { builds } = index.refresh({ defer: true }).stats();
    return { index, xs, newBuilds: () => index.stats().builds - builds, builds };
  }

  test('queries scan until a build would have been cheaper, whatever updates come between', () => {
    const { index, xs, newBuilds, builds } = deferred(4096);
    expect([builds, index.stats().blocks]).toMatchObject([1, [{ id: 0, size: 4096 }]]);
    const built = times(40, (i) => {
      index.delete(i);
      xs[100 + i] = 1.5;
      index.set(100 + i, 100 + i);
      expect(index.query.count([1], [2])).toBe(4095 - i);
      return newBuilds();
    });
    // Two scans for each of about twelve halvings.
    expect([built.indexOf(1), built.at(-1)]).toEqual([22, 1]);
    expect(index.stats().blocks[0].id).toBeGreaterThan(0);
  });

  test.each([
    ['idle', (index) => index.idle(Infinity)],
    ['compact', (index) => index.compact()],
  ])('%s builds', (_, call) => {
    const { index, newBuilds } = deferred(1000);
    call(index);
    times(50, () => index.query.count([1], [2]));
    expect([newBuilds(), index.stats().blocks[0].id > 0]).toEqual([1, true]);
  });

  test('it checks every item, and a refused one changes nothing', () => {
    const { index, xs } = deferred(100);
    xs.fill(5).fill(NaN, 99);
    expectCode('INVALID_ITEM', () => index.refresh({ defer: true }), /key 99/);
    expect(index.query.count([1], [2])).toBe(100);
  });

  test('a build that fails comes out of the query that needed it, and is tried again', () => {
    let failures = 0;
    const { index } = deferred(100, (definition) => ({
      ...definition,
      buildSteps: (rows) => (failures-- > 0 ? undefined : definition.buildSteps(rows)),
    }));
    failures = 1;
    expectCode('BUILD_FAILED', () => times(20, () => index.query.count([1], [2])));
    expect(times(20, () => index.query.count([1], [2]))).toEqual(times(20, () => 100));
    expect(index.stats().blocks[0].id).toBeGreaterThan(0);
  });

  test.each(METHODS)('a structure that cannot scan is built by its first query: %s', (method) => {
    const { index, sizes } = counting({ method });
    loaded(index, 500).refresh({ defer: true }).delete(0);
    expect(sizes).toEqual([500]);
    times(3, () => expect(index.query.count(Infinity)).toBe(499));
    expect(sizes).toEqual([500, 499]);
  });

  test.each([true, false])(
    'beside background builds, nothing large is built here later: %s',
    (defer) => {
      const buildAsync = () => new Promise(() => {});
      const { index, sizes } = counting({ bufferSize: 8, asyncAbove: 16 }, { buildAsync });
      loaded(index, 200).refresh({ defer });
      sizes.length = 0;
      index.query.count(0);
      index.delete(77);
      expect([Math.max(...sizes), index.query.count(Infinity)]).toEqual([defer ? 16 : 15, 199]);
      index.clear();
    },
  );
});

describe.each(METHODS)('batch under %s', (method) => {
  test('100 deletions among 30,000 build at most 30,000 records', () => {
    const { index, sizes } = counting({ method });
    loaded(index, 30_000);
    sizes.length = 0;
    expect(index.batch(() => times(100, (key) => index.delete(key)).length)).toBe(100);
    if (method !== 'full-rebuild') expect(sizes).toEqual([29_900]);
    expect([index.query.count(Infinity), sizes]).toEqual([29_900, [29_900]]);
  });

  test('it nests, a query in it is right, and what that query builds is not built again', () => {
    const { index, sizes } = counting({ method });
    loaded(index, 500).batch(() => {
      index.batch(() => index.delete(0));
      index.delete(1);
      expect([index.query.count(Infinity), index.query.count(Infinity)]).toEqual([498, 498]);
    });
    expect([index.query.count(Infinity), sizes]).toEqual([498, [500, 498]]);
  });

  test('if the function throws, what was done stays, and later deletions build again', () => {
    const { index, sizes } = counting({ method });
    const updates = () => index.delete(0) && index.set(1.5, undefined).nothing();
    loaded(index, 500);
    expect(() => index.batch(updates)).toThrow(TypeError);
    index.delete(1.5);
    index.delete(1);
    if (method !== 'full-rebuild') expect(sizes).toEqual([500, 499, 498]);
    expect(index.query.count(Infinity)).toBe(498);
  });
});

test('a merge whose source loses items in a batch starts over once, and keeps its deadline', () => {
  const paper = { bufferSize: 1, pace: 1 };
  const [{ index, sizes }, { index: twin }] = [counting(paper), counting(paper)];
  for (const each of [index, twin]) fill(each, 640);
  const update = (each) => times(20, (i) => fill(each, 1, 640 + i).delete(i));
  sizes.length = 0;
  index.batch(() => update(index));
  update(twin);
  // A merge that was due anyway, the block that lost 20, and the merge that reads it.
  expect(sizes.filter((size) => size > 100)).toEqual([128, 128 - 20, 256 - 20]);
  const shapeOf = (each) =>
    fill(each, 200, 660)
      .stats()
      .blocks.map(({ size }) => size);
  expect(shapeOf(index)).toEqual(shapeOf(twin));
});

test('a build that fails at the end of a batch comes out of it, and nothing is lost', () => {
  const { index, fault } = counting();
  loaded(index, 500);
  fault.builds = 1;
  expectCode('BUILD_FAILED', () => index.batch(() => index.delete(0)), /out of order/);
  expect(index.query.count(Infinity)).toBe(499);
});

const point = (x) => [x];
describe.each([
  ['an index of blocks', () => dynamize(kdTree({ dimensions: 1, point }))],
  ['a self-balancing tree', () => localTree({ dimensions: 1, point, shape: 'kd' })],
])('%s', (_, make) => {
  test.each([{ defer: 1 }, { deferred: true }, null, true])('refuses refresh(%j)', (options) => {
    expectCode('INVALID_OPTIONS', () => make().refresh(options), /refresh/);
  });

  test('still takes refresh as a callback', () => {
    const index = make().set(0, 0);
    expect([16.7, new Event('resize')].map(index.refresh, index)).toEqual([index, index]);
  });

  test('refuses a batch that is no function, returns a promise, or comes from a callback', () => {
    const index = make();
    expectCode('INVALID_OPTIONS', () => index.batch(5), /not 5/);
    expectCode('INVALID_OPTIONS', () => index.batch(async () => index.set(0, 0)), /promise/);
    const filter = () => index.batch(() => true);
    expectCode('REENTRANT_UPDATE', () => index.query.range([0], [0], { filter }));
    expect(index.batch(() => index.size)).toBe(1);
  });
});
