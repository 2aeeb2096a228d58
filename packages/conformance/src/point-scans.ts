import fc from 'fast-check';
import assert from 'node:assert/strict';
import { assertDistinctAmong } from './helpers';
import { counts, lists } from './model';

// Linear scans for the five point queries, over items of the form { id, at }.

export function isInBox({ at }, min, max) {
  let axis = 0;
  while (axis < at.length && at[axis] >= min[axis] && at[axis] <= max[axis]) axis++;
  return axis === at.length;
}

export function distanceTo({ at }, center) {
  let sum = 0;
  for (let axis = 0; axis < at.length; axis++) {
    const gap = at[axis] - center[axis];
    sum += gap * gap;
  }
  return Math.sqrt(sum);
}

/** A check for `nearest`. Among equally distant items, any will do. */
export const findsNearest =
  (distance) =>
  (answer, items, point, { k = 1, maxDistance = Infinity, filter = () => true } = {}) => {
    const eligible = items.filter((item) => filter(item));
    const distances = new Float64Array(eligible.map((item) => distance(item, point))).sort();
    const expected = distances.slice(0, k).filter((each) => each <= maxDistance);
    assert.deepEqual(
      answer.map((found) => found.distance),
      [...expected],
    );
    assertDistinctAmong(
      answer.map((found) => found.item),
      eligible,
    );
    for (const found of answer) assert.equal(found.distance, distance(found.item, point));
  };

export const pointChecks = {
  range: lists(isInBox),
  count: counts(isInBox),
  some: (answer, items, min, max) =>
    assert.equal(
      answer,
      items.some((item) => isInBox(item, min, max)),
    ),
  within: lists((item, center, radius) => distanceTo(item, center) <= radius),
  nearest: findsNearest(distanceTo),
};

/** A model on a small grid, so that ties, edges and rims are common. */
export function pointModel(dimensions, names = Object.keys(pointChecks)) {
  const tupleOf = (arbitrary) =>
    fc.array(arbitrary, { minLength: dimensions, maxLength: dimensions });
  const point = tupleOf(fc.integer({ min: -6, max: 6 }));
  const side = (min, max, infinity) =>
    tupleOf(fc.oneof({ weight: 5, arbitrary: fc.integer({ min, max }) }, fc.constant(infinity)));
  const box = fc.tuple(side(-7, 2, -Infinity), side(-2, 7, Infinity));
  const radius = fc.constantFrom(0, 1, Math.sqrt(3), 5, 9, Infinity);
  const options = fc.record(
    {
      k: fc.constantFrom(0, 1, 3, 10, 1000, Infinity),
      maxDistance: radius,
      filter: fc.constant((item) => item.id % 2 === 0),
    },
    { requiredKeys: [] },
  );
  const args = {
    range: box,
    count: box,
    some: box,
    within: fc.tuple(point, radius),
    nearest: fc.tuple(point, options),
  };
  return {
    item: fc.record({ at: point }),
    queries: Object.fromEntries(
      names.map((name) => [name, { args: args[name], check: pointChecks[name] }]),
    ),
  };
}
