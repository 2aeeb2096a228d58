// Linear scans over items of the form { id, at: [longitude, latitude] }.
import { counts, findsNearest, lists, withOptions } from '@dyn/conformance';
import { geoDistance, geoTree } from '@dyn/geo';
import fc from 'fast-check';
import assert from 'node:assert/strict';

export const structure = geoTree({ point: (item) => item.at });
export const HALF_TURN = Math.PI * 6_371_008.8;

/** Whether some spelling of the item's longitude lies on the way east from `west` to `east`. */
function isInRange({ at: [longitude, latitude] }, [west, south], [east, north]) {
  if (latitude < south || latitude > north) return false;
  if (Math.abs(latitude) === 90) return true;
  if (Math.abs(west) === Infinity) west = Math.sign(west) * 180;
  if (Math.abs(east) === Infinity) east = Math.sign(east) * 180;
  while (east < west) east += 360;
  return longitude + 360 * Math.ceil((west - longitude) / 360) <= east;
}

// distance.test.ts checks `geoDistance` itself.
const distanceTo = (item, center) => geoDistance(center, item.at);

export const checks = {
  range: lists(isInRange),
  count: counts(isInRange),
  some: (answer, items, min, max) =>
    assert.equal(
      answer,
      items.some((item) => isInRange(item, min, max)),
    ),
  within: lists((item, center, radius) => distanceTo(item, center) <= radius),
  nearest: findsNearest(distanceTo),
};

// A coarse grid makes poles, antipodes, ties and the antimeridian common.
const steps = (most) => fc.integer({ min: -most, max: most }).map((step) => 30 * step);
const bound = (most) =>
  fc.oneof({ weight: 8, arbitrary: steps(most) }, fc.constantFrom(-Infinity, Infinity));
const place = fc.tuple(steps(13), steps(3));
const corners = fc.tuple(fc.tuple(bound(13), bound(4)), fc.tuple(bound(13), bound(4)));
const radius = fc.oneof(
  fc.constantFrom(0, HALF_TURN, 3e7, Infinity),
  fc.tuple(place, place).map(([from, to]) => geoDistance(from, to)),
);
const options = fc.record(
  {
    k: fc.constantFrom(0, 1, 5, Infinity),
    maxDistance: radius,
    filter: fc.constant((item) => item.id % 2 === 0),
  },
  { requiredKeys: [] },
);
const args = {
  range: corners,
  count: corners,
  some: corners,
  within: fc.tuple(place, radius),
  nearest: fc.tuple(place, options),
};

const fiveQueries = {
  item: fc.record({ at: place }),
  queries: Object.fromEntries(
    Object.keys(checks).map((name) => [name, { args: args[name], check: checks[name] }]),
  ),
};

export const model = withOptions(fiveQueries, isInRange, distanceTo);
