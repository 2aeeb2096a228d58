import { expectCode } from '@dyn/conformance';
import { asSum, dynamize, WrappedBlock } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { manhattan, seededRandom } from '@dyn/geometry';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import { segmentTree } from '@dyn/segment-tree';
import { churned, expectPairs, expectPairsBetween, FLAT, holdsPoints, straight } from './model';

/** A list that is scanned. A place is a box, as the bundled structures give it. */
function scanned(space, onNear = () => {}) {
  const each = ({ records, isLive }, visit) =>
    records.forEach(
      (item, position) => isLive(position) && visit(item, position, [...item.min, ...item.max]),
    );
  return {
    build: (records) => new WrappedBlock(undefined, records),
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: { slots: { query: (block) => block.records.length, ...asSum } },
    pairs: {
      space,
      each,
      near(block, place, distance, visit) {
        onNear();
        const box = { min: place.slice(0, place.length / 2), max: place.slice(place.length / 2) };
        each(block, (item, position) => straight(item, box) <= distance && visit(item, position));
      },
    },
  };
}

const random = seededRandom(1);
const itemsIn = (dimensions, arePoints) => (id) => {
  const min = Array.from({ length: dimensions }, () => Math.floor(15 * random()));
  return { id, min, max: min.map((x) => (arePoints ? x : x + Math.floor(2 * random()))) };
};

test.each([0, 2])('it is joined with itself, and with another in its space, at %d', (distance) => {
  const [many, few] = [120, 30].map((size) => churned(scanned('board'), size, itemsIn(2), random));
  const isPair = (a, b) => straight(a, b) <= distance;
  expect(expectPairs(many, distance, isPair)).toBeGreaterThan(0);
  expectPairsBetween(many, few, distance, isPair);
  expectPairsBetween(few, many, distance, isPair);
  expectPairsBetween(few, few, distance, isPair);
});

test.each(Object.keys(FLAT))(
  'it is joined with %s, if its space is that of coordinates',
  (name) => {
    const dimensions = name === 'segmentTree' ? 1 : 3;
    const own = churned(scanned({ dimensions }), 50, itemsIn(dimensions), random);
    const bundled = churned(
      FLAT[name](dimensions),
      90,
      itemsIn(dimensions, holdsPoints(name)),
      random,
    );
    const isPair = (a, b) => straight(a, b) <= 3;
    expect(expectPairsBetween(own, bundled, 3, isPair)).toBeGreaterThan(0);
    expectPairsBetween(bundled, own, 3, isPair);
  },
);

test('the smaller index makes the queries', () => {
  let queries = 0;
  const structure = scanned('board', () => queries++);
  const [many, few] = [200, 4].map((size) =>
    churned(structure, size, itemsIn(2), random).compact(),
  );
  forEachPairBetween(many, few, () => {});
  forEachPairBetween(few, many, () => {});
  expect(queries).toBe(2 * few.size);
});

test('spaces that differ, and a member that is incomplete, are refused', () => {
  const indexOf = (structure) => dynamize(structure, { deletion: 'dummy' });
  const refused = (reason, a, b) =>
    expectCode('INVALID_QUERY', () => forEachPairBetween(indexOf(a), indexOf(b), () => {}), reason);
  refused(
    /in the space "words" and the second in the space "genes"/,
    scanned('words'),
    scanned('genes'),
  );
  refused(/no distance/, scanned('a'.repeat(99)), scanned('a'.repeat(100)));
  refused(/and the second on the globe/, scanned('globe'), geoTree({ point: (at) => at }));
  refused(/in 3-D space/, FLAT.kdTree(2), scanned({ dimensions: 3 }));
  refused(/different metrics/, FLAT.kdTree(2), scanned({ dimensions: 2, metric: manhattan }));
  refused(
    /Half-open/,
    segmentTree({ interval: (x) => x, halfOpen: true }),
    scanned({ dimensions: 1 }),
  );

  const { pairs, ...rest } = scanned('board');
  for (const member of ['space', 'each', 'near']) {
    const index = indexOf({ ...rest, pairs: { ...pairs, [member]: undefined } });
    expectCode(
      'INVALID_QUERY',
      () => forEachPair(index, () => {}),
      new RegExp(`pairs.${member} must be`),
    );
  }
});
