import { expectCode, seededRandom, times } from '@dyn/conformance';
import { alongRay, fromBox, fromSegment } from '@dyn/geometry';

const random = seededRandom(1);
// Small integers, so that segments often touch boxes, run along them or have no length.
const pointIn = (dimensions) => times(dimensions, () => Math.floor(9 * random()) - 4);

function boxIn(dimensions) {
  const [a, b] = times(2, () => pointIn(dimensions));
  const orEndless = (x, end) => (random() < 0.1 ? end : x);
  return [
    a.map((x, axis) => orEndless(Math.min(x, b[axis]), -Infinity)),
    a.map((x, axis) => orEndless(Math.max(x, b[axis]), Infinity)),
  ];
}

const toBox = (point, min, max) =>
  Math.hypot(...point.map((x, axis) => Math.max(min[axis] - x, x - max[axis], 0)));

/** The least value of a convex function between 0 and 1. */
function leastOf(valueAt) {
  let [low, high] = [0, 1];
  for (let round = 0; round < 80; round++) {
    const third = (high - low) / 3;
    if (valueAt(low + third) < valueAt(high - third)) high -= third;
    else low += third;
  }
  return valueAt(low);
}

describe.each([1, 2, 3, 5])('in %i dimensions', (dimensions) => {
  test('fromSegment is the distance of the nearest point on the segment', () => {
    for (let i = 0; i < 400; i++) {
      const [a, b] = times(2, () => pointIn(dimensions));
      const point = pointIn(dimensions);
      const box = i % 3 ? boxIn(dimensions) : [point, point];
      const at = (share) => a.map((x, axis) => x + share * (b[axis] - x));
      const expected = leastOf((share) => toBox(at(share), ...box));
      const found = fromSegment(a, b)(...box);
      if (expected < 1e-9) expect(found).toBe(0);
      else expect(found).toBeCloseTo(expected, 9);
    }
  });

  test('fromBox is the distance between the nearest points of two boxes', () => {
    for (let i = 0; i < 200; i++) {
      const [[min, max], other] = times(2, () => boxIn(dimensions));
      const nearest = other[0].map((x, axis) => Math.max(min[axis], Math.min(x, max[axis]), -99));
      expect(fromBox(min, max)(...other)).toBeCloseTo(toBox(nearest, ...other), 12);
    }
  });
});

test('alongRay gives the length at which the ray enters, whatever the length of its direction', () => {
  const along = alongRay([0, 0], [30, 40]);
  expect(along([3, 0], [9, 9])).toBe(5);
  expect(along([-1, -1], [1, 1])).toBe(0);
  expect(along([6, 8], [6, 8])).toBe(10);
  expect(along([6, 8.000001], [6, 9])).toBe(Infinity);
  expect(along([-9, -9], [-1, -1])).toBe(Infinity);
});

test('alongRay sweeps a box, and gives the length at which it first touches another', () => {
  const swept = alongRay([0, 0], [1, 0], [1, 1]);
  expect(swept([5, 0.5], [6, 3])).toBe(4);
  expect(swept([5, 1], [5, 1])).toBe(4);
  expect(swept([5, 1.01], [6, 3])).toBe(Infinity);
  expect(swept([-3, -3], [-1, -1])).toBe(0);
  expect(swept([-3, -3], [-1.01, 3])).toBe(Infinity);
  expect(alongRay([0, 0, 0], [0, 3, -4], [0, 1, 2])([0, 4, -Infinity], [0, 9, -2])).toBe(5);
});

test('a huge distance is not mistaken for never, and an empty box is near nothing', () => {
  const far = [0, 1e300];
  expect(fromSegment([-1e300, 0], [1e300, 0])(far, far)).toBe(1e300);
  expect(fromBox([0, 0], [1, 1])(far, far)).toBe(1e300);
  expect(fromBox([1, 1], [0, 0])([0, 0], [1, 1])).toBe(Infinity);
});

test.each([
  [() => fromSegment([0, 0], [1]), /b must be an array of 2/],
  [() => fromSegment([0, Infinity], [1, 1]), /finite/],
  [() => fromSegment(undefined, [1]), /a must be an array/],
  [() => fromBox([], []), /min must be an array/],
  [() => fromBox([0, NaN], [1, 1]), /min must be/],
  [() => alongRay([0, 0], [0, 0]), /direction/],
  [() => alongRay([0, 0], [1, 0], 1), /halfSizes must be an array of 2/],
  [() => alongRay([0, 0], [1, 0], [1, -1]), /halfSizes must be finite, and 0 or more/],
  [() => alongRay([0, 0], [1, 0], [1, Infinity]), /halfSizes must be finite/],
  ...[fromSegment, fromBox, alongRay].map((make) => [
    () => make([0, 0], [1, 1])([0, 0, 0], [1, 1, 1]),
    /dimensions of an index for this \w+ must be 2, not 3/,
  ]),
])('%s is refused', (action, message) => void expectCode('INVALID_QUERY', action, message));
