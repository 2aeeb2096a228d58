// A join and `within` agree on every pair, however it rounds.

import { times } from '@dyn/conformance';
import { geoBoxTree, geoTree } from '@dyn/geo';
import { chebyshev, manhattan, seededRandom, wrapAround } from '@dyn/geometry';
import { expectPairs, expectPairsBetween, FLAT, gapsOf, indexOf } from './model';

const random = seededRandom(1);

const METRICS = {
  'the straight line': () => undefined,
  manhattan: () => manhattan,
  chebyshev: () => chebyshev,
  wrapAround: (dimensions, unit) => wrapAround(times(dimensions, () => 9 * unit)),
  "a user's metric": () => ({
    toBox: (point, min, max) => Math.hypot(...gapsOf({ min: point, max: point }, { min, max })),
  }),
};

/** Whether `index.query.within` finds an item from another's place. */
function withinOf(index, distance) {
  const found = new Map();
  return (a, b) => {
    if (!found.has(a)) found.set(a, new Set(index.query.within(a.min, distance)));
    return found.get(a).has(b);
  };
}

describe.each(Object.keys(METRICS))('by %s', (metricName) => {
  // Multiples of a tenth are a rounding error from the rim, and the squares of the others lose digits.
  test.each([
    [0.1, 0.3],
    [0.1, 0.5],
    [1e-160, 3e-160],
    [1e-162, 0],
    [1e-170, 0],
  ])('on a lattice of %d, at %d', (unit, distance) => {
    for (const dimensions of [2, 3]) {
      const metric = METRICS[metricName](dimensions, unit);
      const items = times(70, (id) => {
        const min = times(dimensions, () => unit * (Math.floor(9 * random()) - 3));
        return { id, min, max: min };
      });
      const [points, ...others] = ['kdTree', 'pseudoQuadTree', 'rTree'].map((name) =>
        indexOf(FLAT[name](dimensions, metric), items),
      );
      expectPairs(points, distance, withinOf(points, distance));
      for (const other of others) {
        expect(
          expectPairsBetween(points, other, distance, withinOf(other, distance)),
        ).toBeGreaterThan(69);
      }
    }
  });
});

// The gap from -0.4 to just beyond 0.1 rounds down to 0.5, though -0.4 + 0.5 rounds to below 0.1.
test.each([undefined, manhattan])(
  'a gap that only rounds to the distance counts, with the metric %p',
  (metric) => {
    for (const [distance, from, to] of [
      [0.5, -0.4, 0.10000000000000002],
      [1, -1, 1e-16],
    ]) {
      const [low, high] = [from, to].map((x) =>
        indexOf(
          FLAT.kdTree(2, metric),
          times(50, (id) => ({ id, min: [x, 3 * id] })),
        ),
      );
      expect(expectPairsBetween(low, high, distance, withinOf(high, distance))).toBe(50);
    }
  },
);

test.each([
  [0.1, 11_119.508023353292],
  [45, 10_007_557.221017962],
  [1e-170, 0],
])('on the globe, on a lattice of %d degrees, at %d m', (unit, distance) => {
  const items = times(81, (id) => ({ id, min: [unit * ((id % 9) - 4), unit * ((id % 5) - 2)] }));
  const places = indexOf(geoTree({ point: (item) => item.min }), items);
  const boxes = indexOf(geoBoxTree({ box: ({ min }) => [...min, ...min] }), items);
  expect(expectPairs(places, distance, withinOf(places, distance))).toBeGreaterThan(81);
  expectPairs(boxes, distance, withinOf(boxes, distance));
  expectPairsBetween(places, boxes, distance, withinOf(boxes, distance));
});
