import { expectCode, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoArea } from '@dyn/geo';
import { structure } from './model';

/** From "x y, x y". */
const ringOf = (text) => text.split(',').map((position) => position.trim().split(' ').map(Number));
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings.map(ringOf) });
const multi = (...outlines) => ({
  type: 'MultiPolygon',
  coordinates: outlines.map((outline) => [ringOf(outline)]),
});
const indexOf = (places) => dynamize(structure).load(places.map((at, id) => [id, { id, at }]));

const ACROSS = { box: [170, -5, -170, 5], inside: '179 0, 180 0, -180 5, 190 -5, -535 0' };
const ANTARCTIC = {
  box: [-180, -90, 180, -60],
  inside: '0 -80, 180 -71, -180 -71, 45 -90, 0 -60',
  outside: '0 -59, 179 -65, 0 90',
};

const READINGS = {
  'a ring across the antimeridian': {
    geojson: polygon('170 -5, -170 -5, -170 5, 170 5'),
    ...ACROSS,
    outside: '0 0, 169 0, -169 0, 180 6',
  },
  'the same, with longitudes past 180': {
    geojson: polygon('170 -5, 190 -5, 190 5, 170 5, 170 -5'),
    ...ACROSS,
    outside: '0 0',
  },
  'the same, cut at ±180': {
    geojson: multi('170 -5, 180 -5, 180 5, 170 5', '-180 -5, -170 -5, -170 5, -180 5'),
    ...ACROSS,
    outside: '0 0',
  },
  'the same, stepping from 180 to -180': {
    geojson: polygon('170 -5, 180 -5, -180 -5, -170 -5, -170 5, -180 5, 180 5, 170 5'),
    ...ACROSS,
    outside: '0 0',
  },
  'a ring that ends at the antimeridian': {
    geojson: polygon('170 0, 180 0, 180 5'),
    box: [170, 0, 180, 5],
    inside: '-180 3, 175 2.5',
    outside: '-179 3, 175 2.5000000000000004',
  },
  'the same, with one position of that side written as -180': {
    geojson: polygon('170 0, 180 0, 180 1, -180 2, 180 3, 180 5'),
    box: [170, 0, 180, 5],
    inside: '179 2',
    outside: '0 1.7, 0 2, 0 -60, 0 60',
  },
  'the band round the world': {
    geojson: polygon('-180 -10, 180 -10, 180 10, -180 10, -180 -10'),
    box: [-180, -10, 180, 10],
    inside: '0 0, 180 0, -100 10',
    outside: '0 11, 180 -11, 0 90',
  },
  'a band with one long side': {
    geojson: polygon('-180 0, -60 0, 60 0, 180 0, 180 10, -180 10'),
    box: [-180, 0, 180, 10],
    inside: '0 5, 179 5',
    outside: '0 11, 0 -1',
  },
  'the world, with a hole across the antimeridian': {
    geojson: polygon('-180 -90, 180 -90, 180 90, -180 90', '170 -5, -170 -5, -170 5, 170 5'),
    box: [-180, -90, 180, 90],
    inside: '0 0, 7 90, 7 -90, 170 0',
    outside: '179 0, -179 0',
  },
  'the eastern hemisphere': {
    geojson: polygon('0 -90, 180 -90, 180 90, 0 90'),
    box: [0, -90, 180, 90],
    inside: '90 0, -180 0, -90 90',
    outside: '-90 0',
  },
  'a ring round the South Pole': {
    geojson: polygon('0 -60, 90 -70, 180 -70, -90 -70'),
    ...ANTARCTIC,
  },
  'the same, from -180 to 180': {
    geojson: polygon('-180 -70, -90 -70, 0 -60, 90 -70, 180 -70, -180 -70'),
    ...ANTARCTIC,
  },
  'the same, cut down to the pole': {
    geojson: polygon('-180 -70, -90 -70, 0 -60, 90 -70, 180 -70, 180 -90, -180 -90'),
    ...ANTARCTIC,
  },
  'a ring round the North Pole, with a hole round it too': {
    geojson: polygon('0 60, 120 60, -120 60', '0 80, 120 80, -120 80'),
    box: [-180, 60, 180, 80],
    inside: '50 70, 180 70',
    outside: '0 90, 0 85, 0 0, 0 -90',
  },
  'a ring that reaches a pole and holds more than half of the globe': {
    geojson: polygon('-170 -90, 170 -90, 170 60, 0 60, -170 60'),
    box: [-180, -90, 180, 60],
    inside: '0 0, 0 -90',
    outside: '0 70, 175 0, 0 90',
  },
  'a hole': {
    geojson: polygon('0 0, 9 0, 9 9, 0 9', '3 3, 6 3, 6 6, 3 6'),
    box: [0, 0, 9, 9],
    inside: '1 1, 3 4, 6 6, 3 1',
    outside: '4 4, 10 4',
  },
  'a ring that crosses itself': {
    geojson: polygon('0 10, 6 -8, -10 3, 10 3, -6 -8'),
    box: [-10, -8, 10, 10],
    inside: '0 6',
    outside: '0 0',
  },
  'polygons that overlap': {
    geojson: multi('0 0, 6 0, 6 6, 0 6', '3 3, 9 3, 9 9, 3 9'),
    box: [0, 0, 9, 9],
    inside: '1 1, 4 4, 8 8',
    outside: '8 1',
  },
  'a ring of one place': {
    geojson: polygon('1 2, 1 2, 1 2, 1 2'),
    box: [1, 2, 1, 2],
    inside: '1 2',
    outside: '1 1',
  },
};

const random = seededRandom(1);
/** Whole degrees, so that many lie on edges. */
const everywhere = indexOf(
  times(6000, () => [Math.round(360 * random() - 180), Math.round(180 * random() - 90)]),
);
for (let id = 0; id < 6000; id += 50) everywhere.delete(id);

const reversed = (list) =>
  typeof list[0][0] === 'number' ? list.toReversed() : list.map(reversed);

test.each(Object.entries(READINGS))('%s', (_, { geojson, box, inside, outside }) => {
  const index = indexOf([...ringOf(inside), ...ringOf(outside)]);
  for (const coordinates of [geojson.coordinates, reversed(geojson.coordinates)]) {
    const area = geoArea({ type: 'Feature', geometry: { ...geojson, coordinates } });
    expect(area.box).toEqual(box);
    expect(ringOf(inside).filter(area.contains)).toEqual(ringOf(inside));
    expect(ringOf(outside).filter(area.contains)).toEqual([]);
    for (const each of [index, everywhere]) {
      const expected = [...each.values()].filter(({ at }) => area.contains(at));
      expect(new Set(each.query.inArea(area))).toEqual(new Set(expected));
    }
  }
});

test('an area keeps its own copy of the outline, and ignores altitudes', () => {
  const geojson = polygon('0 0 7, 9 0 7, 9 9 7');
  const area = geoArea(geojson);
  geojson.coordinates[0][1][0] = 1;
  expect(area.contains([8, 1, 500])).toBe(true);
});

test('inArea follows a box and a contains of your own', () => {
  const area = geoArea(polygon('0 0, 40 0, 40 40, 0 40'));
  const contains = ([x, y]) => area.contains([x, y]) && x > y;
  const found = everywhere.query.inArea({ ...area, contains });
  expect(found.length).toBeGreaterThan(20);
  expect(new Set(found)).toEqual(new Set([...everywhere.values()].filter((p) => contains(p.at))));
});

test.each([
  [undefined, /geojson must be a GeoJSON Polygon or MultiPolygon, not undefined/],
  [{ type: 'Feature', geometry: null }, /geojson\.geometry must be .* not null/],
  [{ type: 'Feature', geometry: { type: 'Point' } }, /geojson\.geometry\.type .* not "Point"/],
  [{ type: 'FeatureCollection', features: [] }, /each of its features/],
  [{ type: 'MultiPolygon', coordinates: [] }, /coordinates must be an array of one or more poly/],
  [{ type: 'Polygon', coordinates: ringOf('0 0, 1 0, 1 1') }, /coordinates\[0\] .* positions/],
  [polygon('0 0, 1 0, 1 1', '0 0, 1 1'), /coordinates\[1\] must be an array of three or more/],
  [multi('0 0, 1 0, 1 1', '0 0, 1 x, 1 1'), /coordinates\[1\]\[0\]\[1\] .* not \[1, NaN\]/],
  [polygon('0 0, 1 0, 35 139'), /coordinates\[0\]\[2\]\[1\] .* 139\. The longitude comes first/],
])('malformed GeoJSON is refused by its path: %j', (geojson, message) => {
  expectCode('INVALID_QUERY', () => geoArea(geojson), message);
});

test('a bad place or area is refused', () => {
  const geojson = polygon('0 0, 1 0, 1 1');
  expectCode('INVALID_QUERY', () => geoArea(geojson).contains([35, 139]), /longitude first/);
  expectCode('INVALID_QUERY', () => geoArea(geojson).contains([NaN, 0]));
  for (const area of [geojson, undefined, { box: [0, 0, 1, NaN], contains: () => true }]) {
    expectCode('INVALID_QUERY', () => indexOf([]).query.inArea(area), /geoArea\(geojson\)/);
  }
});
