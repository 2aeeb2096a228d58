import { expectCode } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoArea } from '@dyn/geo';
import { structure } from './model';

const polygon = (text, more = {}) => ({
  type: 'Polygon',
  coordinates: [text.split(', ').map((position) => position.split(' ').map(Number))],
  ...more,
});
const WIDE = '-100 10, 100 10, 100 60, -100 60, -100 10';
const AS_WRITTEN = [-100, 10, 100, 60];
const SHORTER = [100, 10, -100, 60];
const asWritten = { edges: 'as-written' };

test.each([
  [undefined, undefined, SHORTER],
  [asWritten, undefined, AS_WRITTEN],
  [undefined, AS_WRITTEN, AS_WRITTEN],
  [{}, [-100, 10, 0, 100, 60, 8848], AS_WRITTEN],
  [undefined, [-99.6, 10.4, 99.6, 60], AS_WRITTEN],
  [undefined, [-120, 0, 120, 90], AS_WRITTEN],
  [undefined, SHORTER, SHORTER],
  [undefined, [-180, -90, 180, 90], SHORTER],
  [undefined, [0, 0, 1, 1], SHORTER],
  [undefined, 'no box', SHORTER],
  [asWritten, SHORTER, AS_WRITTEN],
  [{ edges: 'shorter-way' }, AS_WRITTEN, SHORTER],
])('with the options %j and the bbox %j, a wide rectangle is %j', (options, bbox, box) => {
  const places = [[0, 30], [170, 30], [0, 70]]; // prettier-ignore
  const { query } = dynamize(structure).load(places.map((at, id) => [id, { at }]));
  const inside = places[box === AS_WRITTEN ? 0 : 1];
  for (const geojson of [
    polygon(WIDE, { bbox }),
    { type: 'Feature', bbox, geometry: polygon(WIDE) },
    { type: 'Feature', geometry: polygon(WIDE, { bbox }) },
  ]) {
    const area = geoArea(geojson, options);
    expect(area.box).toEqual(box);
    expect(places.filter(area.contains)).toEqual([inside]);
    expect(query.inArea(area)).toEqual([{ at: inside }]);
  }
});

test.each([
  ['170 0, 190 0, 190 9, 170 9', [170, 0, -170, 9], [180, 5], [0, 5]],
  ['0 0, 300 0, 300 9, 0 9', [0, 0, -60, 9], [-70, 5], [-50, 5]],
  ['-180 0, 180 0, 0 50', [-180, 0, 180, 50], [90, 24], [90, 26]],
  ['-180 -70, 0 -60, 180 -70, 180 -90, -180 -90', [-180, -90, 180, -60], [7, -90], [170, -65]],
])('as written, %s lies in %j', (ring, box, inside, outside) => {
  const area = geoArea(polygon(ring), asWritten);
  expect([area.box, area.contains(inside), area.contains(outside)]).toEqual([box, true, false]);
});

test.each([
  ['leaves out the pole', '-180 0, 180 0, 0 50', [-180, 0, 180, 50]],
  ['leaves out one degree', '-179.5 0, 179.5 0, 179.5 9, -179.5 9', [-179.5, 0, 179.5, 9]],
])('a bbox that %s decides', (_, ring, bbox) => {
  expect(geoArea(polygon(ring, { bbox })).box).toEqual(bbox);
});

test('geoArea serves as a callback', () => {
  expect([polygon(WIDE), polygon(WIDE)].map(geoArea)[1].box).toEqual(SHORTER);
});

test.each([
  [WIDE, { edges: 'rfc' }, /edges must be "shorter-way" or "as-written", not "rfc"/],
  [WIDE, { edge: 'as-written' }, /one of { edges }/],
  [WIDE, 'as-written', /an object { edges }/],
  ['-200 0, 200 0, 0 9', asWritten, /at most 360° long, not 400/],
])('%s with %j is refused', (ring, options, message) => {
  expectCode('INVALID_QUERY', () => geoArea(polygon(ring), options), message);
});
