// Linear scans over items of the form { id, at: [longitude, latitude] }, and { id, box }.
import {
  counts,
  findsNearest,
  listOptions,
  lists,
  listsUpTo,
  seededRandom,
  withOptions,
} from '@dyn/conformance';
import { searchOf } from '@dyn/core';
import { geoArea, geoBoxTree, geoDistance, geoTree } from '@dyn/geo';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { DistanceToBoxes } from '../src/box-distance';
import { packBox } from '../src/geo-box';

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

const checksOf = (isInRange, distanceTo) => ({
  range: lists(isInRange),
  count: counts(isInRange),
  some: (answer, items, min, max) =>
    assert.equal(
      answer,
      items.some((item) => isInRange(item, min, max)),
    ),
  within: lists((item, center, radius) => distanceTo(item, center) <= radius),
  nearest: findsNearest(distanceTo),
});

export const checks = checksOf(isInRange, distanceTo);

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

function modelOf(item, isInRange, distanceTo) {
  const queries = Object.entries(checksOf(isInRange, distanceTo)).map(([name, check]) => [
    name,
    { args: args[name], check },
  ]);
  return withOptions({ item, queries: Object.fromEntries(queries) }, isInRange, distanceTo);
}

export const isInArea = (item, area) => area.contains(item.at);
const ring = fc.array(place, { minLength: 3, maxLength: 6 });
const area = fc
  .array(fc.array(ring, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
  .map((coordinates) => geoArea({ type: 'MultiPolygon', coordinates }));

export const model = modelOf(fc.record({ at: place }), isInRange, distanceTo);
model.queries.inArea = { args: fc.tuple(area, listOptions), check: listsUpTo(isInArea) };

export const boxStructure = geoBoxTree({ box: (item) => item.box });

/** Two boxes meet if, on a parallel that they share, one holds the west side of the other. */
function touchesRange({ box: [west, south, east, north] }, min, max) {
  const shared = [Math.max(south, min[1]), Math.min(north, max[1])];
  const rangeWest = Number.isFinite(min[0]) ? min[0] : 180 * Math.sign(min[0]);
  const meetOn = (latitude) =>
    isInRange({ at: [west, latitude] }, min, max) ||
    isInRange({ at: [rangeWest, latitude] }, [west, south], [east, north]);
  return shared[0] <= shared[1] && shared.some(meetOn);
}

/** What a row alone measures, with no bound to prune by. box-distance.test.ts checks that itself. */
function distanceToBox({ box }, center) {
  const row = new Float64Array(4);
  packBox(box, row);
  const metric = new DistanceToBoxes('center', center);
  return metric.distanceOf(metric.toPoint(row, 0));
}

const box = fc
  .tuple(place, place, fc.constantFrom(0, 30, undefined))
  .map(([[west, a], [east, b], size]) =>
    size === undefined
      ? [west, Math.min(a, b), east, Math.max(a, b)]
      : [west, a, west + size, Math.min(a + size, 90)],
  );

export const boxChecks = checksOf(touchesRange, distanceToBox);
export const boxModel = modelOf(fc.record({ box }), touchesRange, distanceToBox);

const random = seededRandom(7);
const pick = (list) => list[Math.floor(random() * list.length)];
/** On a binary grid, so that the scan may add 360 to a longitude without rounding. */
const jitter = (degrees) => Math.round(degrees * (2 * random() - 1) * 2 ** 36) / 2 ** 36;

export const scatters = {
  'the whole globe': () => [jitter(180), jitter(90)],
  'a few metres across the antimeridian': () => [180 + jitter(1e-5), 40 + jitter(1e-5)],
  'the last metre to each pole': () => [jitter(180), pick([-1, 1]) * (90 - Math.abs(jitter(1e-5)))],
  'a few centimetres at two antipodes': () =>
    pick([
      [30, 45],
      [-150, -45],
    ]).map((degrees) => degrees + jitter(3e-7)),
  'a graticule, wound twice round': () => [jitter(24), jitter(6)].map((x) => 15 * Math.round(x)),
  'one place': () => [2, 48],
};

/** How many rows of a block a query tests one by one. */
export function rowsTested({ queries }, block, query, ...args) {
  const { start, visit } = searchOf(queries[query]);
  const search = start(...args);
  const [owner, method] = search.region ? [search.region, 'holds'] : [search.metric, 'toPoint'];
  const original = owner[method].bind(owner);
  let tested = 0;
  owner[method] = (...row) => (tested++, original(...row));
  visit(search, block);
  assert.ok(tested > 0);
  return tested;
}
