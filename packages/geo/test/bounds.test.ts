import { seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { scatters, structure } from './model';

const random = seededRandom(1);
const boundsOf = (...places) =>
  dynamize(structure)
    .load(places.map((at, id) => [id, { at }]))
    .query.bounds();

test.each([
  ['179 -17, -179 -16', [179, -17, -179, -16]],
  ['-100 0, 0 5, 100 1', [-100, 0, 100, 5]],
  ['170 0, 180 1', [170, 0, 180, 1]],
  ['190 0, 170 0', [170, 0, -170, 0]],
  ['-90 0, 90 0', [-90, 0, 90, 0]],
  ['8 47', [8, 47, 8, 47]],
  ['10 80, -120 90, 20 70', [10, 70, 20, 90]],
  ['30 90, 60 -90', [0, -90, 0, 90]],
])('the bounds of %s are %j', (places, bounds) => {
  expect(boundsOf(...places.split(', ').map((at) => at.split(' ').map(Number)))).toEqual(bounds);
});

test('the widest gap is found however narrow it is', () => {
  const ring = times(5760, (step) => [step / 16 - 180, 0]).filter(([x]) => x !== 10.5);
  expect(boundsOf(...ring)).toEqual([10.5625, 0, 10.4375, 0]);
});

test('an empty or emptied index has no bounds', () => {
  const index = dynamize(structure).load([[1, { at: [1, 2] }]]);
  index.delete(1);
  expect([boundsOf(), index.query.bounds()]).toEqual([undefined, undefined]);
});

/** The width of the narrowest range, by sorting. */
function leastWidthOf(places) {
  const longitudes = places
    .filter(([, latitude]) => Math.abs(latitude) < 90)
    .map(([longitude]) => (longitude + 720) % 360)
    .sort((a, b) => a - b);
  const gaps = longitudes.map((x, i) => x - (longitudes[i - 1] ?? longitudes.at(-1) - 360));
  return 360 - Math.max(...gaps);
}

test.each(Object.entries(scatters))('bounds over %s do not depend on the blocks', (_, placeAt) => {
  const { bounds } = structure.queries;
  // With `query` replaced, the index asks each block and combines the answers.
  const combining = { bounds: { ...bounds, query: (block) => bounds.query(block) } };
  const indexes = [structure, { ...structure, queries: combining }].map((each) => dynamize(each));
  for (let step = 1; step <= 3000; step++) {
    const [key, gone] = times(2, () => Math.floor(5000 * random()));
    const item = { at: placeAt() };
    for (const index of indexes) if (index.set(key, item).size > 1) index.delete(gone);
    if (step !== 7 && step % 750 > 0) continue;

    const places = [...indexes[0].values()].map(({ at }) => at);
    const found = boundsOf(...places);
    const [west, south, east, north] = found;
    const latitudes = places.map(([, latitude]) => latitude);
    expect(indexes.map(({ query }) => query.bounds())).toEqual([found, found]);
    expect(indexes[0].query.count([west, south], [east, north])).toBe(places.length);
    expect([south, north]).toEqual([Math.min(...latitudes), Math.max(...latitudes)]);
    expect(east - west + (west > east ? 360 : 0)).toBeCloseTo(leastWidthOf(places), 11);
  }
  expect(indexes[1].stats().blocks.length).toBeGreaterThan(1);
});

test('answers that were copied combine to a range around both', () => {
  const { combine } = structure.queries.bounds;
  expect(combine([170, 0, -170, 5], [-100, -3, 80, 1])).toEqual([170, -3, 80, 5]);
});
