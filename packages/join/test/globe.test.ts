import { geoBoxTree, geoDistance, geoTree } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import { churned, expectPairs, expectPairsBetween, indexOf } from './model';

const places = geoTree({ point: (item) => item.at });
const boxes = geoBoxTree({ box: (item) => item.box });
const DEGREE = geoDistance([0, 0], [1, 0]);

/** Whole multiples of 5°, half of them near the antimeridian or a pole. */
function drawsOf(seed) {
  const random = seededRandom(seed);
  const step = (most) => 5 * Math.floor(random() * (most / 5 + 1));
  const longitude = () => (random() < 0.5 ? step(360) - 180 : ((step(40) + 340) % 360) - 180);
  const latitude = () =>
    random() < 0.6 ? step(180) - 90 : (90 - step(15)) * (random() < 0.5 ? 1 : -1);
  const box = (id) => {
    const [west, south] = [longitude(), latitude()];
    const east = west + step(random() < 0.05 ? 350 : 15);
    return {
      id,
      box: [west, south, east > 180 ? east - 360 : east, Math.min(south + step(15), 90)],
    };
  };
  return { random, box, place: (id) => ({ id, at: [longitude(), latitude()] }) };
}

test.each([0, 700_000, 5 * DEGREE, 10_007_000, 19_000_000, Infinity])(
  'places within %d m are those that geoDistance gives',
  (distance) => {
    const { random, place } = drawsOf(1);
    const [many, few] = [200, 40].map((size) => churned(places, size, place, random));
    const isPair = (a, b) => geoDistance(a.at, b.at) <= distance;
    expect(expectPairs(many, distance, isPair)).toBeGreaterThan(0);
    expectPairsBetween(many, few, distance, isPair);
  },
);

test.each([0, 700_000, 5 * DEGREE, 15_000_000])(
  'places and boxes within %d m are those that a query on each box alone finds',
  (distance) => {
    const { random, place, box } = drawsOf(2);
    const [vans, zones] = [churned(places, 60, place, random), churned(boxes, 90, box, random)];
    const alone = new Map([...zones.values()].map((zone) => [zone, indexOf(boxes, [zone])]));
    const isPair = (van, zone) => alone.get(zone).query.within(van.at, distance).length > 0;
    expect(expectPairsBetween(vans, zones, distance, isPair)).toBeGreaterThan(0);
    expectPairsBetween(zones, vans, distance, (zone, van) => isPair(van, zone));
  },
);

describe('boxes with boxes', () => {
  const { random, box } = drawsOf(3);
  const [many, few] = [110, 25].map((size) => churned(boxes, size, box, random));
  const all = [...many.values(), ...few.values()];
  const alone = new Map(all.map((item) => [item, indexOf(boxes, [item])]));
  const touches = (a, b) => alone.get(b).query.some(a.box.slice(0, 2), a.box.slice(2));

  /** From the corners of one box to the other, which is the distance unless they touch. */
  function fromCorners({ box: [west, south, east, north] }, other) {
    const corners = [west, east].flatMap((x) => [south, north].map((y) => [x, y]));
    return Math.min(...corners.map((corner) => alone.get(other).query.nearest(corner)[0].distance));
  }
  const distanceOf = (a, b) => (touches(a, b) ? 0 : Math.min(fromCorners(a, b), fromCorners(b, a)));
  const table = new Map();
  const cached = (a, b) => {
    const key = all.indexOf(a) * all.length + all.indexOf(b);
    if (!table.has(key)) table.set(key, distanceOf(a, b));
    return table.get(key);
  };

  test('touch as a range finds them, across the antimeridian and at the poles', () => {
    expect(expectPairs(many, 0, touches)).toBeGreaterThan(50);
    expectPairsBetween(many, few, 0, touches);
  });

  test.each([1, 700_000, 4_000_000, 12_000_000, 18_500_000])('within %d m', (distance) => {
    const isPair = (a, b) => cached(a, b) <= distance;
    expectPairs(many, distance, isPair);
    expectPairsBetween(few, many, distance, isPair);
  });

  test('are as far apart as the nearest two of many places on their sides', () => {
    const outline = ([west, south, east, north]) =>
      Array.from({ length: 11 }, (_, i) => [
        [west, south + ((north - south) * i) / 10],
        [east, south + ((north - south) * i) / 10],
        ...[south, north].map((y) => [west + (((east - west + 360) % 360) * i) / 10, y]),
      ]).flat();
    const small = all.filter(({ box }) => (box[2] - box[0] + 360) % 360 <= 15).slice(0, 40);
    for (let i = 1; i < small.length; i++) {
      const [a, b] = [small[i - 1], small[i]];
      if (touches(a, b)) continue;
      const others = outline(b.box);
      const sampled = Math.min(
        ...outline(a.box).flatMap((p) => others.map((q) => geoDistance(p, q))),
      );
      const pairsAt = (distance) =>
        forEachPairBetween(alone.get(a), alone.get(b), () => {}, { distance });
      expect([pairsAt(sampled + 1e-6), pairsAt(Math.max(sampled - 1.5 * DEGREE, 0))]).toEqual([
        1, 0,
      ]);
    }
  });
});

test('a pair at exactly geoDistance counts, as places or as boxes, near or antipodal', () => {
  const random = seededRandom(4);
  for (let i = 0; i < 150; i++) {
    const a = [360 * random() - 180, 170 * random() - 85];
    const scale = 10 ** -(i % 6);
    const from = i % 2 ? a : [a[0] - 180 * Math.sign(a[0]), -a[1]];
    const b = from.map((x) => x + scale * random());
    const distance = geoDistance(a, b);
    const items = [a, b].map((at, id) => ({ id, at, box: [...at, ...at] }));
    for (const structure of [places, boxes]) {
      const pairsAt = (distance) => forEachPair(indexOf(structure, items), () => {}, { distance });
      expect([pairsAt(distance), pairsAt(distance * (1 - 2 ** -52))]).toEqual([1, 0]);
    }
  }
});
