import { expectCode, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoDistance } from '@dyn/geo';
import { boxStructure } from './model';

/** A shape is some places, and its distance that of the nearest. */
const from = (point) => (shape) => Math.min(...shape.places.map((at) => geoDistance(point, at)));

test('a box is nearer than the triangle whose box holds the point', () => {
  const triangle = { box: [0, 0, 4, 4], places: times(41, (i) => [i / 10, 4 - i / 10]) };
  const box = { box: [4.1, 3.8, 4.3, 4], places: [[4.1, 3.9]] };
  const { query } = dynamize(boxStructure).set(1, triangle).set(2, box);
  const point = [3.9, 3.9];
  const distance = from(point);
  expect(query.nearest(point)[0].item).toBe(triangle);
  expect(query.nearest(point, { distance })).toEqual([{ item: box, distance: distance(box) }]);
  expect(Array.from(query.nearestFirst(point, { distance }), ({ item }) => item)).toEqual([
    box,
    triangle,
  ]);
});

describe('among diagonals all over the globe', () => {
  const random = seededRandom(1);
  const index = dynamize(boxStructure);
  for (let id = 0; id < 2000; id++) {
    const [x, y, size] = [360 * random() - 180, 170 * random() - 90, 10 * random()];
    const box = [x, y, x + size, y + size];
    index.set(id % 1500, { id, box, places: [box.slice(0, 2), box.slice(2)] });
  }

  test.each([[[180, 0]], [[20, 90]], [[-70, -33]]])(
    'the order from %j is that of a scan',
    (point) => {
      const distance = from(point);
      const all = Array.from(index.values(), (item) => ({ item, distance: distance(item) }));
      all.sort((a, b) => a.distance - b.distance);
      const filter = ({ id }) => id % 2 === 0;
      const maxDistance = all[40].distance;
      const { nearest, nearestFirst } = index.query;
      expect(nearest(point, { k: 9, filter, distance })).toEqual(
        all.filter(({ item }) => filter(item)).slice(0, 9),
      );
      expect(nearest(point, { k: Infinity, maxDistance, distance })).toEqual(all.slice(0, 41));
      expect([...nearestFirst(point, { maxDistance, distance })]).toEqual(all.slice(0, 41));
      expect([...nearestFirst(point, { distance })]).toEqual(all);
    },
  );

  test('only the shapes nearby are measured', () => {
    const distance = jest.fn(from([0, 0]));
    index.query.nearest([0, 0], { distance });
    index.query.nearestFirst([0, 0], { distance }).next();
    expect(distance.mock.calls.length).toBeLessThan(60);
  });

  test.each([7, () => NaN, () => -1, () => '3'])('the distance %s is refused', (distance) => {
    expectCode('INVALID_QUERY', () => index.query.nearest([0, 0], { distance }), /distance/);
    expectCode(
      'INVALID_QUERY',
      () => [...index.query.nearestFirst([0, 0], { distance })],
      /distance/,
    );
  });
});
