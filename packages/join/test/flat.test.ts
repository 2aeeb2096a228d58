import { dynamize } from '@dyn/core';
import { chebyshev, manhattan, seededRandom, wrapAround } from '@dyn/geometry';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import { segmentTree } from '@dyn/segment-tree';
import {
  churned,
  expectPairs,
  expectPairsBetween,
  FLAT,
  gapsOf,
  holdsPoints,
  indexOf,
  straight,
} from './model';

/** Whole coordinates put many pairs at exactly the distance, and many items at one place. */
const sideOf = (dimensions) => Math.ceil(600 ** (1 / dimensions));

function itemsFor(name, dimensions, random) {
  const whole = (below) => Math.floor(below * random());
  return (id) => {
    const min = Array.from({ length: dimensions }, () => whole(sideOf(dimensions)));
    if (holdsPoints(name)) return { id, min, max: min };
    const max = min.map((x) => (random() < 0.01 ? Infinity : x + whole(3)));
    return { id, min: min.map((x) => (random() < 0.01 ? -Infinity : x)), max };
  };
}

const sum = (numbers) => numbers.reduce((a, b) => a + b);
const weighted = (gaps) => sum(gaps.map((gap, axis) => gap * (1 + axis)));

/** Above 2-D, the first axis does not wrap. */
const periodsFor = (dimensions) =>
  Array.from({ length: dimensions }, (_, axis) =>
    axis === 0 && dimensions > 2 ? Infinity : sideOf(dimensions) + axis,
  );

function wrapped(a, b) {
  const shifts = [-2, -1, 0, 1, 2];
  const squares = periodsFor(a.min.length).map((period, axis) => {
    const gapAfter = (turns) => {
      const by = period < Infinity ? turns * period : 0;
      return Math.max(a.min[axis] + by - b.max[axis], b.min[axis] - a.max[axis] - by, 0);
    };
    return Math.min(...shifts.map(gapAfter)) ** 2;
  });
  return Math.sqrt(sum(squares));
}

const own = {
  toBox: (point, min, max) => weighted(gapsOf({ min: point, max: point }, { min, max })),
};

const METRICS = {
  'the straight line': [() => undefined, straight],
  manhattan: [() => manhattan, (a, b) => sum(gapsOf(a, b))],
  chebyshev: [() => chebyshev, (a, b) => Math.max(...gapsOf(a, b))],
  wrapAround: [(dimensions) => wrapAround(periodsFor(dimensions)), wrapped],
  "a user's metric": [() => own, (a, b) => weighted(gapsOf(a, b))],
};

describe.each(Object.keys(METRICS))('by %s', (metricName) => {
  const [metricFor, distanceOf] = METRICS[metricName];
  test.each([1, 2, 4])('every two structures in %i-D give the pairs of a scan', (dimensions) => {
    const random = seededRandom(dimensions);
    const hasSegments = dimensions === 1 && !metricFor(1);
    const names = Object.keys(FLAT).filter((name) => hasSegments || name !== 'segmentTree');
    const size = metricFor(dimensions) ? 80 : 150;
    const indexes = names.map((name, i) =>
      churned(
        FLAT[name](dimensions, metricFor(dimensions)),
        size + 20 * i,
        itemsFor(name, dimensions, random),
        random,
      ),
    );
    const distances = new Map();
    const measure = (a, b) => {
      if (!distances.has(a)) distances.set(a, new Map());
      const row = distances.get(a);
      if (!row.has(b)) row.set(b, distanceOf(a, b));
      return row.get(b);
    };
    for (const distance of dimensions === 1 ? [0, 2] : [0, 2, Math.sqrt(13)]) {
      const isPair = (a, b) => measure(a, b) <= distance;
      let pairs = 0;
      for (const [i, first] of indexes.entries()) {
        for (const [j, second] of indexes.entries()) {
          if (metricFor(1) === own && !holdsPoints(names[i]) && !holdsPoints(names[j])) continue;
          if (i === j) pairs += expectPairs(first, distance, isPair);
          else pairs += expectPairsBetween(first, second, distance, isPair);
        }
      }
      expect(pairs).toBeGreaterThan(20);
    }
  });
});

describe.each(Object.keys(FLAT))('%s', (name) => {
  const dimensions = name === 'segmentTree' ? 1 : 2;
  const structure = FLAT[name](dimensions);
  const within = (distance) => (a, b) => straight(a, b) <= distance;

  test('gives the pairs of a scan during merges and clean-ups', () => {
    const random = seededRandom(1);
    const itemFor = itemsFor(name, dimensions, random);
    const index = dynamize(structure, { bufferSize: 4, pace: 1 });
    const seen = new Set();
    for (let step = 0; step < 900; step++) {
      const id = Math.floor(150 * random());
      if (random() < step / 1500) index.delete(id);
      else index.set(id, itemFor(id));
      if (step % 23 !== 0) continue;
      const { jobs, cleanUp, dummies, buffered } = index.stats();
      const states = { jobs: jobs.length, cleanUp, dummies, buffered };
      for (const state in states) if (states[state]) seen.add(state);
      expectPairs(index, step % 2, within(step % 2));
    }
    expect([...seen].sort()).toEqual(['buffered', 'cleanUp', 'dummies', 'jobs']);
  });

  test.each([
    { method: 'logarithmic' },
    { method: 'full-rebuild' },
    { deletion: 'rebuild', bufferSize: 8 },
    { maxBlockSize: 32 },
  ])('gives them under %j, and after refresh', (options) => {
    const random = seededRandom(2);
    const itemFor = itemsFor(name, dimensions, random);
    const index = churned(structure, 120, itemFor, random, options);
    expectPairs(index, 1, within(1));
    for (const item of index.values()) Object.assign(item, itemFor(item.id));
    expectPairs(index.refresh(), 1, within(1));
    for (const item of index.values()) Object.assign(item, itemFor(item.id));
    expectPairs(index.refresh({ defer: true }), 1, within(1));
    index
      .refresh({ defer: true })
      .set(500, itemFor(500))
      .delete([...index.keys()][0]);
    expectPairsBetween(index, index, 1, within(1));
  });

  test('gives them in a deep tree, from which a region is deleted, and against a few items', () => {
    const random = seededRandom(3);
    const itemFor = (id) => {
      const min = Array.from({ length: dimensions }, () => 1300 ** (1 / dimensions) * random());
      return { id, min, max: holdsPoints(name) ? min : min.map((x) => x + random()) };
    };
    const index = indexOf(
      structure,
      Array.from({ length: 1300 }, (_, id) => itemFor(id)),
    );
    const few = indexOf(
      structure,
      Array.from({ length: 40 }, (_, id) => itemFor(id)),
    );
    for (const { id, min } of index.values())
      if (min[0] < 1300 ** (1 / dimensions) / 3) index.delete(id);
    for (const distance of [0, 1.5]) {
      expectPairs(index, distance, within(distance));
      expectPairsBetween(index, few, distance, within(distance));
    }
  });

  test('has all pairs at an infinite distance, and none if it is empty or has one item', () => {
    const random = seededRandom(4);
    const index = churned(structure, 70, itemsFor(name, dimensions, random), random);
    expectPairs(index, Infinity, () => true);
    expectPairsBetween(index, index, 0, within(0));
    const small = dynamize(structure);
    expectPairs(small, Infinity, () => true);
    expectPairsBetween(index, small, Infinity, () => true);
    expectPairs(small.set(0, [...index.values()][0]), Infinity, () => true);
  });

  test('tells extreme and neighbouring coordinates apart', () => {
    const xs = [0, -0, 5e-324, 1e-200, 1, 1 + 2 ** -52, 1e23, 1e308, -1e308];
    const places = xs.flatMap((x) => xs.map((y) => [x, y].slice(0, dimensions)));
    const index = indexOf(
      structure,
      places.map((min, id) => ({ id, min, max: min })),
    );
    // A straight line too short to square is 0, as it is for `within`. Intervals only compare.
    const areEqual = (a, b) => gapsOf(a, b).every((gap) => gap === 0);
    expectPairs(index, 0, name === 'segmentTree' ? areEqual : within(0));
    for (const distance of [1, 1e23, Infinity]) expectPairs(index, distance, within(distance));
  });
});

test('boxes at infinity touch there, and are infinitely far from the rest', () => {
  const ends = [-Infinity, -1e308, 0, 1e308, Infinity];
  const sides = ends.flatMap((min) => ends.filter((max) => max >= min).map((max) => [min, max]));
  const items = sides
    .flatMap((x) => sides.map((y) => ({ min: [x[0], y[0]], max: [x[1], y[1]] })))
    .map((box, id) => ({ id, ...box }));
  for (const name of ['the straight line', 'chebyshev']) {
    const [metricFor, distanceOf] = METRICS[name];
    const index = indexOf(
      FLAT.rTree(2, metricFor(2)),
      items.filter(({ id }) => id % 2 === 0),
    );
    for (const distance of [0, 1, Infinity]) {
      expectPairs(index, distance, (a, b) => distanceOf(a, b) <= distance);
    }
  }
});

test('a pair at the distance that nearest reports counts, and not at the double below', () => {
  const random = seededRandom(5);
  for (const dimensions of [2, 3]) {
    for (const metric of [undefined, manhattan, wrapAround(Array(dimensions).fill(1))]) {
      for (let i = 0; i < 60; i++) {
        const [a, b] = [0, 1].map(() => Array.from({ length: dimensions }, random));
        const [first, second] = [
          [a, 'kdTree'],
          [b, i % 2 ? 'rTree' : 'kdTree'],
        ].map(([min, name]) => indexOf(FLAT[name](dimensions, metric), [{ id: 0, min, max: min }]));
        const [{ distance }] = second.query.nearest(a);
        const pairsAt = (distance) => forEachPairBetween(first, second, () => {}, { distance });
        expect([pairsAt(distance), pairsAt(distance * (1 - 2 ** -52))]).toEqual([1, 0]);
      }
    }
  }
});

test('half-open intervals pair as overlap finds them, and empty ones never', () => {
  const random = seededRandom(6);
  const interval = (item) => [item.min[0], item.max[0]];
  const open = churned(
    segmentTree({ interval, halfOpen: true }),
    300,
    itemsFor('segmentTree', 1, random),
    random,
  );
  const isEmpty = (item) => item.min[0] === item.max[0];
  const overlaps = (a, b) => open.query.overlap(...interval(a)).includes(b);
  expect(expectPairs(open, 0, overlaps)).toBeGreaterThan(0);
  expectPairs(
    open.refresh({ defer: true }),
    1,
    (a, b) => !isEmpty(a) && !isEmpty(b) && straight(a, b) <= 1,
  );
  for (const name of ['kdTree', 'segmentTree']) {
    const closed = churned(FLAT[name](1), 100, itemsFor(name, 1, random), random);
    const meets = (a, b) => !isEmpty(a) && a.min[0] <= b.max[0] && b.min[0] < a.max[0];
    expectPairsBetween(open, closed, 0, meets);
    expectPairsBetween(closed, open, 0, (a, b) => meets(b, a));
  }
  const empties = indexOf(
    segmentTree({ interval, halfOpen: true }),
    [0, 1].map((id) => ({ id, min: [2], max: [2] })),
  );
  expect(forEachPair(empties, () => {}, { distance: 1 })).toBe(0);
});
