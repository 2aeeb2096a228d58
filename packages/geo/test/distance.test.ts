import { expectCode, seededRandom, times } from '@dyn/conformance';
import { geoDistance } from '@dyn/geo';
import { HALF_TURN } from './model';

const METRES_PER_DEGREE = HALF_TURN / 180;
const TOLERANCE = 2e-8;
const random = seededRandom(1);
const anywhere = () => [360 * random() - 180, 180 * random() - 90];
const expectMetres = (from, to, metres) =>
  expect(Math.abs(geoDistance(from, to) - metres)).toBeLessThan(TOLERANCE);

/** Vincenty's formula for the sphere, which shares no step with the package. */
function reference(from, to) {
  const [east, a, b] = [to[0] - from[0], from[1], to[1]].map((angle) => (angle * Math.PI) / 180);
  const { sin, cos } = Math;
  const across = Math.hypot(cos(b) * sin(east), cos(a) * sin(b) - sin(a) * cos(b) * cos(east));
  const along = sin(a) * sin(b) + cos(a) * cos(b) * cos(east);
  return (Math.atan2(across, along) / Math.PI) * HALF_TURN;
}

test('it agrees with another formula, near, far and near the antipode', () => {
  for (const from of times(400, anywhere)) {
    const shrink = 1 - 10 ** (-12 * random());
    const near = from.map((angle) => angle * shrink);
    for (const to of [anywhere(), near, [near[0] + 180, -near[1]]]) {
      expectMetres(from, to, reference(from, to));
      expect(geoDistance(to, from)).toBe(geoDistance(from, to));
    }
  }
});

test.each([0.001, 0.01, 1])('%p m is told from 0, and from the antipode', (metres) => {
  const degrees = metres / METRES_PER_DEGREE;
  expectMetres([13.4, 52.5], [13.4, 52.5 + degrees], metres);
  expectMetres([180 - degrees / 2, 0], [degrees / 2 - 180, 0], metres);
  expectMetres([77, 90], [-12, 90 - degrees], metres);
  expectMetres([13.5, 52.5], [-166.5, degrees - 52.5], HALF_TURN - metres);
});

test('every spelling of a place is 0 from it', () => {
  expect(geoDistance([180, 12], [-180, 12])).toBe(0);
  expect(geoDistance([190, 12], [-170 - 360e9, 12])).toBe(0);
  expect(geoDistance([0, 90], [123, 90])).toBe(0);
  expect(geoDistance([-45, -90], [1e308, -90])).toBe(0);
});

test('antipodes are half a turn apart', () => {
  expect(geoDistance([0, 90], [0, -90])).toBe(HALF_TURN);
  expectMetres([0, 0], [180, 0], HALF_TURN);
});

test('a place that is not on the globe is refused', () => {
  expectCode('INVALID_QUERY', () => geoDistance([0, 0], [35, 139]), /^to .*longitude first/);
});
