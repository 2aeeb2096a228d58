import { countedBuild, expectCode, idsOf, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoBoxTree, geoDistance } from '@dyn/geo';
import { boxChecks, boxStructure, HALF_TURN, rowsTested, scatters } from './model';

const random = seededRandom(2);
const pick = (list) => list[Math.floor(random() * list.length)];
const itemsWith = (boxes) => boxes.map((box, id) => ({ id, box }));
const indexOf = (items) => dynamize(boxStructure).load(items, ({ id }) => id);
const distanceTo = (box, place) => indexOf(itemsWith([box])).query.nearest(place)[0].distance;
const DEGREE = HALF_TURN / 180;

/** From one place eastward to another, or one place alone. */
function boxFrom(scatter) {
  const [a, b] = [scatter(), scatter()].sort((p, q) => (random() < 0.9 ? p[0] - q[0] : 0));
  return random() < 0.2 ? [...a, ...a] : [a[0], Math.min(a[1], b[1]), b[0], Math.max(a[1], b[1])];
}

function smallBox() {
  const [x, y] = scatters['the whole globe']();
  return [x, y, x + pick([0, 0.5, 2]), Math.min(y + pick([0, 0.5, 2]), 90)];
}

test('a box across the antimeridian is found from both sides, once', () => {
  const [fiji, far] = itemsWith([
    [177, -5, -178, 5],
    [-170, -5, -160, 5],
  ]);
  const { query } = indexOf([fiji, far]);
  expect(query.nearest([-175, 0])).toEqual([{ item: fiji, distance: expect.closeTo(3 * DEGREE) }]);
  expect(query.range([178, 0], [-179, 0])).toEqual([fiji]);
  expect(query.range([-178, 5], [-171, 9])).toEqual([fiji]);
  expect(query.count([-177.9, 0], [176.9, 0])).toBe(1);
  expect(query.within([180, 0], 0)).toEqual([fiji]);
});

test('the altitudes of a GeoJSON box are ignored', () => {
  expect(distanceTo([1, 2, -50, 3, 4, 900], [5, 3])).toBe(distanceTo([1, 2, 3, 4], [5, 3]));
});

test('the distance to a box is the least to any place on its sides, or 0 within it', () => {
  const anywhere = () =>
    pick([scatters['the whole globe'], scatters['a graticule, wound twice round']])();
  for (let round = 0; round < 100; round++) {
    const [box, place] = [boxFrom(anywhere), anywhere()];
    const [west, south, , north] = box;
    const width = box[2] - west >= 360 ? 360 : (box[2] - west + 1080) % 360;
    const sides = [
      (t) => [west, south + t * (north - south)],
      (t) => [west + width, south + t * (north - south)],
      // In halves, since a long parallel may come near at both ends.
      ...[south, north].flatMap((y) =>
        [0, 1].map((half) => (t) => [west + ((half + t) / 2) * width, y]),
      ),
    ];
    const isInside =
      (place[0] - west + 1080) % 360 <= width && south <= place[1] && place[1] <= north;
    const least = Math.min(...sides.map((side) => leastOf((t) => geoDistance(place, side(t)))));
    expect(distanceTo(box, place)).toBeCloseTo(isInside ? 0 : least, 2);
    expect(distanceTo([west, south, west, south], place)).toBe(geoDistance(place, [west, south]));
  }
});

/** The least value from 0 to 1, by sampling ever more closely around the best sample. */
function leastOf(valueAt) {
  let best = 0.5;
  for (let step = 1 / 32; step > 1e-12; step /= 16) {
    const samples = times(33, (i) => Math.max(0, Math.min(best + (i - 16) * step, 1)));
    const values = samples.map(valueAt);
    best = samples[values.indexOf(Math.min(...values))];
  }
  return valueAt(best);
}

describe.each([
  ...Object.entries(scatters).map(([name, scatter]) => [name, scatter, () => boxFrom(scatter)]),
  ['the whole globe, and small', scatters['the whole globe'], smallBox],
])('boxes over %s', (_, scatter, makeBox) => {
  test('are searched as a scan searches them', () => {
    const items = itemsWith(times(700, makeBox));
    const index = indexOf(items);
    const check = (query, ...args) => boxChecks[query](index.query[query](...args), items, ...args);
    for (let round = 0; round < 8; round++) {
      // The range has its sides on those of two boxes.
      const [a, b] = [pick(items).box, pick(items).box];
      for (const query of ['range', 'count'])
        check(query, [a[2], a[3]], [b[0], Math.max(a[3], b[1])]);
      const [x, y] = scatter();
      const center = [[x, y], [x + 180, -y], [x, 90]][round % 3]; // prettier-ignore
      const rim = index.query.nearest(center, { k: pick([1, 300]) }).at(-1).distance;
      check('nearest', center, { k: 9 });
      check('within', center, rim);
      check('within', center, rim * (1 - 2 ** -53));
      expect(index.query.countWithin(center, rim)).toBe(index.query.within(center, rim).length);
      for (const { id } of items.splice(0, 20)) index.delete(id);
    }
  });
});

test('refresh finds boxes where they are now, unless one is refused', () => {
  const items = itemsWith(times(1000, (i) => [i / 100, 0, i / 100 + 1, 1]));
  const index = indexOf(items);
  for (const item of items.slice(0, 3)) item.box = [179, 0, -179, 1];
  expect(idsOf(index.refresh().query.within([180, 0], 0))).toEqual([0, 1, 2]);
  items[0].box = [0, 0, 1, 91];
  expectCode('INVALID_ITEM', () => index.refresh(), /latitudes from -90 to 90.*\[west, south/);
  expect(index.query.countWithin([180, 0], 0)).toBe(3);
});

test('bad options and queries are refused', () => {
  expectCode('INVALID_OPTIONS', () => geoBoxTree({}), /\[west, south, east, north\]/);
  expectCode('INVALID_QUERY', () => indexOf([]).query.nearest([35, 139]), /longitude first/);
  expectCode('INVALID_QUERY', () => indexOf([]).query.countWithin([0, 0], -1), /radius/);
});

test('queries test few boxes one by one', () => {
  const n = 30_000;
  const testedIn = (makeBox) => {
    const { block } = countedBuild(boxStructure, itemsWith(times(n, makeBox)));
    return (...args) => rowsTested(boxStructure, block, ...args);
  };
  const tested = testedIn(smallBox);
  expect(tested('nearest', [180, 0], { k: 5 })).toBeLessThan(200);
  expect(tested('within', [180, 0], 200_000)).toBeLessThan(500);
  expect(tested('count', [20, -70], [-20, 70])).toBeLessThan(n / 4);
  expect(tested('countWithin', [170, 20], 0.6 * HALF_TURN)).toBeLessThan(n / 5);
  expect(testedIn(() => [2, 48, 2, 48])('nearest', [3, 48])).toBeLessThan(200);
});
