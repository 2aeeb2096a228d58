import { expectCode, times } from '@dyn/conformance';
import { asSum, dynamize } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { chebyshev, manhattan, wrapAround } from '@dyn/geometry';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import { kdTree } from '@dyn/kd-tree';
import { rTree } from '@dyn/r-tree';

const itself = (item) => item;
const nothing = () => {};
const loaded = (structure, items, options) => dynamize(structure, options).load(items, (_, i) => i);
const points = (items, options = {}) =>
  loaded(kdTree({ dimensions: 2, point: itself, ...options }), items);
const row = (count) => times(count, (x) => [x, 0]);

describe('what users of other indexes ask for', () => {
  test('of three boxes, the two that touch, once', () => {
    const boxes = [
      [0, 0, 2, 2],
      [2, 1, 5, 3],
      [9, 9, 9, 9],
    ];
    const pairs = [];
    expect(
      forEachPair(loaded(rTree({ box: itself }), boxes), (...pair) => pairs.push(pair.sort())),
    ).toBe(1);
    expect(pairs).toEqual([boxes.slice(0, 2)]);
  });

  test('5,000 points at one place, with no list of their pairs', () => {
    const index = points(times(5000, () => [1, 1]));
    const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    const before = used();
    let visits = 0;
    let most = 0;
    const visit = () => {
      if (++visits % 1e6 === 1) most = Math.max(most, used() - before);
    };
    expect([forEachPair(index, visit), visits]).toEqual([12_497_500, 12_497_500]);
    // The smallest list would take two 16-bit numbers a pair, or 50 MB.
    expect(most).toBeLessThan(20e6);
  });

  test('neighbours across the edge of a world that wraps', () => {
    const index = points(
      [
        [1, 0],
        [99, 0],
      ],
      { metric: wrapAround([100, 100]) },
    );
    expect([2, 1.9].map((distance) => forEachPair(index, nothing, { distance }))).toEqual([1, 0]);
  });

  test('falsy items, and one item under two keys', () => {
    const index = dynamize(kdTree({ dimensions: 1, point: (x) => [+x] }));
    const pairs = [];
    forEachPair(index.set('a', 0).set('b', 0).set('c', ''), (...pair) => pairs.push(pair.sort()));
    expect(pairs.sort()).toEqual([
      ['', 0],
      ['', 0],
      [0, 0],
    ]);
  });

  test('items that were changed in place are paired where they were, until refresh', () => {
    const items = row(2);
    const index = points(items);
    items[1][0] = 0;
    expect([forEachPair(index, nothing), forEachPair(index.refresh(), nothing)]).toEqual([0, 1]);
  });
});

describe('the visitor', () => {
  const options = { distance: 1 };
  const pair = () => [points(row(700)), points(row(700))].map((index) => index.set('new', [-1, 0]));

  test('may query and join, and both answers are right', () => {
    const [a, b] = pair();
    let visits = 0;
    const visit = (p, q) => {
      expect(Math.abs(p[0] - q[0])).toBe(1);
      if (visits++ % 100 !== 0) return;
      expect(a.query.within(p, 1)).toContain(q);
      expect(forEachPairBetween(a, b, nothing)).toBe(701);
    };
    expect(forEachPair(a, visit, options)).toBe(700);
  });

  test.each([
    ['set', (index) => index.set('x', [0, 0])],
    ['delete', (index) => index.delete(0)],
    ['refresh', (index) => index.refresh()],
    ['clear', (index) => index.clear()],
  ])('may not %s in either index', (_, update) => {
    const [a, b] = pair();
    expectCode('REENTRANT_UPDATE', () => forEachPair(a, () => update(a), options));
    for (const index of [a, b]) {
      expectCode('REENTRANT_UPDATE', () => forEachPairBetween(a, b, () => update(index)));
    }
    expect(forEachPairBetween(a, b, nothing)).toBe(701);
  });

  test('may throw, and both indexes stay whole', () => {
    const [a, b] = pair();
    const stop = Symbol('stop');
    let visits = 0;
    const visit = () => {
      if (++visits === 600) throw stop;
    };
    let thrown;
    try {
      forEachPairBetween(a, b, visit);
    } catch (error) {
      thrown = error;
    }
    expect([thrown, visits]).toEqual([stop, 600]);
    a.delete(0);
    b.delete(1);
    expect(forEachPairBetween(a, b, nothing)).toBe(699);
  });
});

describe('INVALID_QUERY gives the reason', () => {
  const index = points([]);
  const own = { toBox: () => 0 };
  const counting = { build: itself, queries: { count: { query: (all) => all.length, ...asSum } } };
  const base = kdTree({ dimensions: 2, point: itself });
  const within = (index, options) => () => forEachPair(index, nothing, options);
  const between = (a, b) => () => forEachPairBetween(a, b, nothing);
  const by = (metric) => points([], { metric });
  class Scaled {
    #scale = 2;
    toBox = own.toBox;
    get scale() {
      return this.#scale;
    }
  }

  test.each([
    [/index must be an index from dynamize, not an object/, within(new Map())],
    [/second index must be an index from dynamize, not undefined/, between(index)],
    [/visit must be a function, not an object/, () => forEachPair(index, { distance: 1 })],
    [/visit must be a function/, () => forEachPairBetween(index, index)],
    [/options must be an object \{ distance \}, not 5/, within(index, 5)],
    [/one of \{ distance \}, not "radius"/, within(index, { radius: 5 })],
    ...[-1, NaN, '5', null].map((distance) => [
      /distance must be a number, 0 or more/,
      within(index, { distance }),
    ]),
    [/has no member pairs/, within(dynamize(counting))],
    [/deletes by ghosts.*'dummy' or 'rebuild'/, within(dynamize(base, { deletion: 'ghost' }))],
    [/in 2-D space and the second in 3-D/, between(index, points([], { dimensions: 3 }))],
    [
      /in 2-D space and the second on the globe/,
      between(index, dynamize(geoTree({ point: itself }))),
    ],
    [/different metrics/, between(index, by(manhattan))],
    [/different metrics/, between(by(chebyshev), by(manhattan))],
    [/different metrics/, between(by(wrapAround([1, 2])), by(wrapAround([1, 3])))],
    [/different metrics/, between(by(own), by({ toBox: () => 0 }))],
    [/different metrics/, between(by(new Scaled()), by(new Scaled()))],
    [/cannot join boxes with boxes/, within(dynamize(rTree({ box: itself, metric: own })))],
    [/toBox returns must be a number/, within(points(row(2), { metric: { toBox: () => NaN } }))],
    [
      /blocks of its own/,
      within(loaded({ ...counting, pairs: base.pairs }, [1], { deletion: 'rebuild' })),
    ],
  ])('%s', (reason, join) => {
    expectCode('INVALID_QUERY', join, reason);
  });

  test('but equal metrics need not be one object', () => {
    for (const make of [() => wrapAround([5, 5]), () => ({ toBox: own.toBox })]) {
      const [a, b] = [0, 1].map(() => points(row(1), { metric: make() }));
      expect(forEachPairBetween(a, b, nothing)).toBe(1);
    }
  });
});

test('a bundled structure is still joined after a spread that adds or replaces a member', () => {
  const base = kdTree({ dimensions: 2, point: itself });
  let disposed = 0;
  const disposing = loaded({ ...base, disposeBlock: () => disposed++ }, row(100));
  const unpacked = loaded({ ...base, prepare: (item) => base.prepare(item) }, row(100));
  for (const index of [disposing, unpacked]) {
    index.delete(50);
    expect(
      forEachPair(index.refresh(), (a, b) => expect(Math.abs(a[0] - b[0])).toBe(1), {
        distance: 1,
      }),
    ).toBe(97);
  }
  expect(disposed).toBeGreaterThan(0);
});
