import { dynamize } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { PlaceBins } from '../src/place-bins';

const structure = geoTree({ point: (item) => item.at });
const sum = (cells) => cells.reduce((a, b) => a + b);
const eastward = (from, to) => (((to - from) % 360) + 360) % 360;

/** Exact for whole and half degrees. */
function scan(items, [west, south], [east, north], [columns, rows]) {
  const width = east - west >= 360 ? east - west : eastward(west, east);
  const partOf = (offset, span, count) => {
    let part = count - 1;
    while (part * span > offset * count) part--;
    return part;
  };
  const cells = new Int32Array(columns * rows);
  for (const [longitude, latitude] of items.map(({ at }) => at)) {
    const offset = eastward(west, longitude);
    if (latitude < south || latitude > north || (offset > width && Math.abs(latitude) < 90))
      continue;
    cells[
      partOf(latitude - south, north - south, rows) * columns + partOf(offset, width, columns)
    ]++;
  }
  return cells;
}

// prettier-ignore
const RANGES = [
  [[-180, -90], [180, 90]],
  [[170, -20], [-170, 20]],
  [[170, -20], [190, 100]],
  [[0, -120], [360, 60]],
  [[-270, -90], [270, 90]],
  [[20, 0], [-20, 90]],
  [[180, 10], [180, 10]],
  [[0, 10], [90, 0]],
];

test.each(['dummy', 'ghost', 'rebuild'])(
  'bins agrees with a scan and with count under %s',
  (deletion) => {
    const random = seededRandom(1);
    const pick = (values) => values[Math.floor(random() * values.length)];
    // Crowds fill whole nodes, and many of them lie on an edge, on the antimeridian or at a pole.
    const near = (degrees) => degrees + Math.floor(9 * random() - 4) / 2;
    const item = () => ({
      at: [near(pick([180, -175, 0, 45, 100])), Math.min(near(pick([-10, 0, 10, 45, 89])), 90)],
      isOn: random() < 0.5,
    });
    const index = dynamize(structure, { deletion, bufferSize: 32 });
    index.load(Array.from({ length: 2000 }, item).entries());
    for (const [min, max] of RANGES) {
      for (let i = 0; i < 2; i++)
        index.set(2000 + random(), item()).delete(Math.floor(2000 * random()));
      const items = [...index.values()];
      for (const counts of [
        [1, 1],
        [2, 2],
        [3, 5],
        [8, 4],
        [36, 18],
      ]) {
        const cells = index.query.bins(min, max, counts);
        expect(cells.join()).toBe(scan(items, min, max, counts).join());
        expect(sum(cells)).toBe(index.query.count(min, max));
      }
      const filter = ({ isOn }) => isOn;
      expect(index.query.bins(min, max, [4, 3], { filter })).toEqual(
        scan(items.filter(filter), min, max, [4, 3]),
      );
    }
  },
);

test('a crowd within one cell is counted whole, and infinite sides are those of the globe', () => {
  const random = seededRandom(1);
  const crowd = Array.from({ length: 2000 }, () => ({ at: [10 + random(), 50 + random()] }));
  const { query } = dynamize(structure).load(crowd.entries());
  const nodes = jest.spyOn(PlaceBins.prototype, 'cellOfNode');
  const cells = query.bins([-Infinity, -Infinity], [Infinity, Infinity], [4, 2]);
  expect([[...cells], nodes.mock.calls.length]).toEqual([[0, 0, 0, 0, 0, 0, 2000, 0], 1]);
  nodes.mockRestore();

  expect(sum(query.bins([10, 50], [11, 51], [5000, 1]))).toBe(2000);
  expect(() => query.bins([0, 0], [1, 1], [1e5, 1e5])).toThrow(/at most 2\^24/);
});
