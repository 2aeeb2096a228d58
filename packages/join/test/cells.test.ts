// Inputs that are hard for cells. The model tries each way to join against a scan.

import { times } from '@dyn/conformance';
import { seededRandom } from '@dyn/geometry';
import { forEachPair } from '@dyn/join';
import { churned, expectPairs, expectPairsBetween, FLAT, indexOf, straight } from './model';

const random = seededRandom(1);
const whole = (below) => Math.floor(below * random());

/** Each gives a distance, and a coordinate and a side for an axis of a world that is `across` wide. */
const SCENES = {
  'tiles that share their edges': [0, (across) => [whole(across), 1]],
  'tenths, whose sums round': [0.1, (across) => [0.1 * whole(2 * across), 0.1 * whole(2)]],
  'neighbouring doubles far from the origin': [
    2,
    (across) => [2 ** 53 + 2 * whole(2 * across), 2 * whole(2)],
  ],
  'huge numbers': [1e150, (across) => [1e150 * (whole(2 * across) - across), 1e150 * whole(2)]],
  'numbers whose differences overflow': [
    0,
    (across) => [(1.7e308 / across) * (whole(2 * across) - across), 1e306],
  ],
  'gaps whose squares underflow': [0, (across) => [1e-162 * whole(3 * across), 0]],
  'the smallest doubles': [5e-324, () => [whole(9) ? 5e-324 * whole(9) : whole(9), 0]],
  'sizes that span 1:1000': [
    0.5,
    (across) => [10 * across * random(), 0.1 * 1000 ** (random() ** 4)],
  ],
  'a few far beyond the rest': [
    1,
    (across) => [whole(across) + (whole(25) ? 0 : 1e12 * (whole(3) - 1)), 0.5],
  ],
  'a few that are endless': [
    0,
    (across) => (whole(60) ? [across * random(), random()] : [whole(across), Infinity]),
  ],
  'a period that is a power of two': [1, (across) => [4096 * whole(across / 3) + whole(3), 0]],
};

describe.each([1, 2, 3, 5])('in %i-D', (dimensions) => {
  test.each(Object.keys(SCENES))('%s', (name) => {
    const [distance, draw] = SCENES[name];
    const across = Math.ceil(130 ** (1 / Math.min(dimensions, 3)));
    const indexWith = (structure, size, hasSides) => {
      const itemFor = (id) => {
        const axes = times(dimensions, (axis) => (axis < dimensions - 3 ? [7, 0] : draw(across)));
        return {
          id,
          min: axes.map(([x]) => x),
          max: axes.map(([x, side]) => (hasSides ? x + side : x)),
        };
      };
      return churned(structure(dimensions), size, itemFor, random);
    };
    const [boxes, points] = [indexWith(FLAT.rTree, 130, true), indexWith(FLAT.kdTree, 90, false)];
    const isPair = (a, b) => straight(a, b) <= distance;
    expectPairs(points, distance, isPair);
    const pairs =
      expectPairs(boxes, distance, isPair) + expectPairsBetween(points, boxes, distance, isPair);
    expect(pairs).toBeGreaterThan(0);
  });
});

test.each([2, 3])(
  'large boxes in %i-D, whose cells wrap round onto each other, meet each box once',
  (dimensions) => {
    const boxesOf = (count) =>
      indexOf(
        FLAT.rTree(dimensions),
        times(count, (id) => {
          const min = times(dimensions, () => 40 * random());
          return { id, min, max: min.map((x) => x + (id % 12 ? 0.5 : 40 * random() ** 2)) };
        }),
      );
    const [many, few] = [boxesOf(800), boxesOf(200)];
    const touches = (a, b) =>
      a.min.every((x, axis) => x <= b.max[axis] && b.min[axis] <= a.max[axis]);
    expectPairs(many, 0, touches);
    expectPairsBetween(few, many, 0, touches);
  },
);

test('a join in the visitor of a join by cells leaves its arrays alone', () => {
  const [outer, inner] = [1, 3].map((spacing) =>
    indexOf(
      FLAT.kdTree(2),
      times(600, (id) => ({ id, min: [(spacing * id) % 601, 0] })),
    ),
  );
  let sum = 0;
  forEachPair(inner, () => {}, { distance: 2 });
  const visit = (a, b) => {
    sum += a.id + b.id;
    if (a.id % 100 === 0) forEachPair(inner, () => {}, { distance: 2 });
  };
  expect([forEachPair(outer, visit, { distance: 1 }), sum]).toEqual([599, 599 ** 2]);
});
