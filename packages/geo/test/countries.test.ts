// The outlines are Natural Earth's (naturalearthdata.com, public domain), through world-atlas.
import { countedBuild, idsOf, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoArea, geoBoxTree } from '@dyn/geo';
import { geoContains } from 'd3-geo';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-110m.json';
import finestAtlas from 'world-atlas/countries-10m.json';
import finerAtlas from 'world-atlas/countries-50m.json';
import { rowsTested, structure } from './model';

const countriesOf = (topology) => feature(topology, topology.objects.countries).features;
const named = (topology, name) => countriesOf(topology).find((c) => c.properties.name === name);
const random = seededRandom(1);

/** A place in or near a box. */
function placeAround([west, south, east, north]) {
  const width = east - west + (east < west ? 360 : 0);
  const latitude = south + (north - south) * (1.2 * random() - 0.1);
  return [west + width * (1.2 * random() - 0.1), Math.max(-89, Math.min(latitude, 89))];
}

/** The edges of d3-geo are great circles. Once they are this short, the two kinds hardly differ. */
function withShortEdges({ geometry: { type, coordinates } }) {
  const divide = (ring) =>
    ring.flatMap(([x, y], i) => {
      const [nextX, nextY] = ring[i + 1] ?? [x, y];
      const dx = ((nextX - x + 540) % 360) - 180;
      const parts = Math.max(Math.ceil(Math.abs(dx) / 0.5), 1);
      return times(parts, (j) => [x + (dx * j) / parts, y + ((nextY - y) * j) / parts]);
    });
  const polygons = type === 'Polygon' ? [coordinates] : coordinates;
  return { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(divide)) };
}

function expectAsOnTheSphere(country, samples) {
  const area = geoArea(country);
  const sphere = withShortEdges(country);
  const isOffEdge = ([x, y]) =>
    [-0.002, 0.002].every((dy) => geoContains(sphere, [x, y + dy]) === geoContains(sphere, [x, y]));
  const places = [[-68.15, -16.5], ...times(samples, () => placeAround(area.box))];
  const differing = places.filter((at) => area.contains(at) !== geoContains(sphere, at));
  expect([country.properties.name, differing.filter(isOffEdge)]).toEqual([
    country.properties.name,
    [],
  ]);
  return places.filter(area.contains).length;
}

test('every country holds what d3-geo finds in it', () => {
  const held = countriesOf(atlas).map((country) => expectAsOnTheSphere(country, 30));
  expect(held.reduce((a, b) => a + b)).toBeGreaterThan(1000);
});

test.each(['Fiji', 'Russia', 'Antarctica', 'Indonesia', 'South Africa'])(
  'so does a finer outline of %s',
  (name) => expect(expectAsOnTheSphere(named(finerAtlas, name), 80)).toBeGreaterThan(0),
);

test('so does the finest outline of Fiji, whose islands mix 180 and -180', () => {
  const fiji = feature(
    finestAtlas,
    finestAtlas.objects.countries.geometries.find((c) => c.properties.name === 'Fiji'),
  );
  expectAsOnTheSphere(fiji, 80);
  expect(geoArea(fiji).box.map(Math.round)).toEqual([175, -22, -178, -12]);
});

test.each([
  ['Suva', [178.44, -18.1], 'Fiji'],
  ['La Paz', [-68.15, -16.5], 'Bolivia'],
  ['the Chukchi Peninsula', [-175, 66.5], 'Russia'],
  ['Vostok Station', [106.84, -78.46], 'Antarctica'],
  ['the Maloti Mountains', [28.3, -29.5], 'Lesotho'],
])('%s is in one country, which its box finds', (_, place, name) => {
  const countries = dynamize(geoBoxTree({ box: ({ area }) => area.box })).load(
    countriesOf(atlas).map((c, i) => [i, { name: c.properties.name, area: geoArea(c) }]),
  );
  const filter = ({ area }) => area.contains(place);
  expect(countries.query.range(place, place, { filter }).map((c) => c.name)).toEqual([name]);
  expect([...countries.values()].filter(filter)).toHaveLength(1);
});

describe('inArea', () => {
  test.each(['Fiji', 'Russia', 'Antarctica', 'Canada', 'Chile'])(
    'lists the places in %s',
    (name) => {
      const area = geoArea(named(finerAtlas, name));
      const some = times(3000, (id) => ({ id, at: placeAround(area.box) }));
      const index = dynamize(structure).load(some, ({ id }) => id);
      const expected = some.filter(({ at }) => area.contains(at));
      expect(expected.length).toBeGreaterThan(10);
      expect(idsOf(index.query.inArea(area))).toEqual(idsOf(expected));
    },
  );

  test('tests only the places near an edge, whose number grows like a square root', () => {
    const area = geoArea(named(atlas, 'Brazil'));
    const [few, many] = [4000, 64_000].map((n) => {
      const places = times(n, (id) => ({ id, at: placeAround(area.box) }));
      return rowsTested(structure, countedBuild(structure, places).block, 'inArea', area);
    });
    expect(many / few).toBeLessThan(1.5 * Math.sqrt(16));
  });
});
