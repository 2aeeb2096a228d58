import { expectCode, seededRandom, times } from '@dyn/conformance';
import { alongSegment, inPolygon, wrapAround } from '@dyn/geometry';

const random = seededRandom(1);
const upTo = (most) => Math.floor(random() * (most + 1));
const pairsOf = (...numbers) => times(numbers.length / 2, (i) => numbers.slice(2 * i, 2 * i + 2));
const holds = (meets, point) => meets(point, point);
const stepsOf = (from, to, step) => times((to - from) / step + 1, (i) => from + i * step);

function randomBox() {
  const min = [upTo(16) - 2, upTo(16) - 2];
  return [min, min.map((x) => x + upTo(1) * upTo(6))];
}

/** Consecutive Fibonacci numbers: (a, b) is barely above, then below, the line to (b, a + b). */
function* nearMisses() {
  for (
    let [a, b, isAbove] = [1, 2, true];
    a + b < 2 ** 53;
    [a, b, isAbove] = [b, a + b, !isAbove]
  ) {
    for (const scale of [1, 2 ** -1000, 2 ** 900]) {
      yield { point: [a * scale, b * scale], end: [b * scale, (a + b) * scale], isAbove };
    }
  }
}

describe('inPolygon', () => {
  // A diamond with a notch in its top and a square hole. Its edges meet the grid only at grid points.
  const outline = pairsOf(6, 0, 12, 6, 8, 10, 6, 8, 4, 10, 0, 6);
  const hole = pairsOf(4, 3, 8, 3, 8, 7, 4, 7);
  const isIn = (x, y) =>
    Math.abs(x - 6) + Math.abs(y - 6) <= 6 &&
    y <= 8 + Math.abs(x - 6) &&
    !(x > 4 && x < 8 && y > 3 && y < 7);

  test.each([
    ['open rings', [outline, hole]],
    ['closed rings with altitudes', [outline, hole].map((r) => [...r, r[0]].map((p) => [...p, 9]))],
    ['reversed rings', [outline.toReversed(), hole]],
  ])('%s: a box meets it if one of its points does', (_, rings) => {
    const meets = inPolygon(rings);
    for (const [min, max] of times(3000, randomBox)) {
      const [xs, ys] = [0, 1].map((axis) => stepsOf(min[axis], max[axis], 0.5));
      const expected = xs.some((x) => ys.some((y) => isIn(x, y)));
      expect([min, max, meets(min, max)]).toEqual([min, max, expected]);
    }
    expect(meets([-Infinity, 5], [Infinity, 5])).toBe(true);
    expect(meets([-Infinity, -Infinity], [1, 1])).toBe(false);
  });

  test('what a ring goes round twice is outside', () => {
    const star = [[0, 9], [6, -8], [-9, 3], [9, 3], [-6, -8]]; // prettier-ignore
    const holds = (point) => inPolygon([star])(point, point);
    expect([holds([0, 6]), holds([0, 0])]).toEqual([true, false]);
  });

  test('an edge decides exactly, at any scale', () => {
    for (const { point, end, isAbove } of nearMisses()) {
      expect(holds(inPolygon([[[0, 0], end, [0, end[1]]]]), point)).toBe(isAbove);
    }
  });

  test.each([
    [outline, /Each ring in \[outline, \.\.\.holes\]/],
    [{ type: 'Polygon', coordinates: [outline] }, /polygon's coordinates/],
    [[outline.slice(0, 2)], /A ring needs at least three points, and one has 2/],
    [[], /rings must be/],
    [[[...outline, [NaN, 0]]], /point must be an array of 2 numbers/],
    [[[...outline, [Infinity, 0]]], /finite/],
  ])('refuses %j', (rings, message) => {
    expectCode('INVALID_QUERY', () => inPolygon(rings), message);
  });
});

describe('alongSegment', () => {
  /** The distance to a box is convex along the segment, so a ternary search finds its least. */
  function gapBetween(a, b, min, max) {
    const gapAt = (t) =>
      Math.hypot(
        ...a.map((x, i) => x + t * (b[i] - x)).map((x, i) => Math.max(min[i] - x, x - max[i], 0)),
      );
    let [low, high] = [0, 1];
    for (let round = 0; round < 70; round++) {
      const third = (high - low) / 3;
      if (gapAt(low + third) < gapAt(high - third)) high -= third;
      else low += third;
    }
    return gapAt(low);
  }

  test('it meets the boxes within the radius, rim included', () => {
    for (const [min, max] of times(1500, randomBox)) {
      if (upTo(9) === 0) min[upTo(1)] = -Infinity;
      const [a, b] = times(2, () => [3 * upTo(4), 4 * upTo(3)]);
      const radius = upTo(4);
      const expected = gapBetween(a, b, min, max) <= radius + 1e-9;
      const answer = alongSegment(a, b, radius)(min, max);
      expect([a, b, min, max, radius, answer]).toEqual([a, b, min, max, radius, expected]);
    }
  });

  test('the rim decides exactly, at any scale', () => {
    for (const { point, end } of nearMisses()) {
      expect(holds(alongSegment([0, 0], end, 0), point)).toBe(false);
      expect(holds(alongSegment([0, 0], end, 0), [end[0] / 2, end[1] / 2])).toBe(true);
    }
    const point = [3 - 4, 4 + 3];
    expect(holds(alongSegment([0, 0], [30, 40], 5), point)).toBe(true);
    expect(holds(alongSegment([0, 0], [30, 40], 5 - 2 ** -50), point)).toBe(false);
    expect(holds(alongSegment([0, 0], [1, 1], Infinity), point)).toBe(true);
  });

  test('bad arguments, and boxes off the plane, are refused', () => {
    expectCode('INVALID_QUERY', () => alongSegment([0, 0], [1, 1], -1), /radius/);
    expectCode('INVALID_QUERY', () => alongSegment([0, 0, 0], [1, 1, 1], 1), /2 numbers/);
    expectCode('INVALID_QUERY', () => holds(alongSegment([0, 0], [1, 1], 1), [0, 0, 0]), /be 2/);
  });
});

test.each([100, [], [100, 0], [-1], ['100'], [NaN], undefined, null].map((each) => [each]))(
  'wrapAround refuses %j',
  (periods) => {
    expectCode('INVALID_OPTIONS', () => wrapAround(periods), /Infinity where it does not wrap/);
  },
);
