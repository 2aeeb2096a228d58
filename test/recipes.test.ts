// The recipes that are whole programs, taken from the page itself and compared with linear scans.
import { geoDistance } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { pages, programsOf, withScope } from '../scripts/manual.cjs';
import { runProgram } from './support';

const random = seededRandom(1);
const upTo = (most) => Math.floor(random() * (most + 1));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function recipe(name) {
  const programs = programsOf(new Map(pages).get('docs/recipes.md'));
  return runProgram(withScope(programs.find((code) => code.includes(name))));
}

function refill(index, items) {
  index.clear();
  items.forEach((item, key) => index.set(key, item));
}

test('the most bookings at once are those of the busiest hour', async () => {
  const { bookings, mostAtOnce } = await recipe('mostAtOnce');
  const all = times(300, () => upTo(200)).map((from) => [from, from + upTo(9)]);
  refill(bookings, all);
  const running = times(230, (hour) => all.filter(([a, b]) => a <= hour && hour < b).length);
  for (let from = 0; from < 220; from++) {
    const until = from + upTo(9);
    expect(mostAtOnce(from, until)).toBe(Math.max(0, ...running.slice(from, until)));
  }
});

test.each([0, 52, -78])('the places near a route are found at latitude %d', async (latitude) => {
  const { places, nearRoute } = await recipe('nearRoute');
  const widening = 1 / Math.cos((latitude * Math.PI) / 180);
  const somewhere = () => [10 + 0.03 * widening * random(), latitude + 0.03 * random()];
  const [all, route] = [times(300, somewhere), times(4, somewhere)];
  route.push(route[3]);
  refill(places, all);

  // Points at most 5 m apart along the route, which give a distance of 200 m to within 2 cm.
  const walk = route
    .slice(1)
    .flatMap((to, leg) =>
      times(1001, (i) => route[leg].map((from, axis) => from + ((to[axis] - from) * i) / 1000)),
    );
  const expected = all.filter((at) =>
    walk.some((step) => Math.abs(step[1] - at[1]) < 0.002 && geoDistance(at, step) <= 200),
  );
  expect(expected.length).toBeGreaterThan(20);
  expect(nearRoute(route, 200)).toEqual(new Set(expected));
});

test('bodies collide once each, and only on the chosen layers', async () => {
  const { collide, ...layers } = await recipe('collide');
  const names = new Map();
  for (const [layer, index] of Object.entries(layers)) {
    const boxes = times(100, () => [upTo(60), upTo(60)]).map(([x, y]) => [x, y, x + 3, y + 2]);
    boxes.forEach((box, i) => names.set(box, `${layer} ${i}`));
    refill(index, boxes);
  }
  const nameOf = (...pair) =>
    pair
      .map((box) => names.get(box))
      .sort()
      .join();
  const touch = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
  const expected = [...names.keys()]
    .flatMap((a, i, all) => all.slice(0, i).flatMap((b) => (touch(a, b) ? nameOf(a, b) : [])))
    .filter((pair) => /ships.*ships|ships.*shots|shots.*walls/.test(pair));

  const found = [];
  expect(collide((a, b) => found.push(nameOf(a, b)))).toBe(expected.length);
  expect(found.sort()).toEqual(expected.sort());
});
