import {
  countedBuild,
  describeAgainstScan,
  describeMapBehaviour,
  expectCode,
  hardShapes,
  idsOf,
  seededRandom,
  times,
  onDirtyArrays,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { voronoi } from '@dyn/planar';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import {
  BAD_POINTS,
  describeHardInputs,
  drainBlock,
  exactly,
  EXTREMES,
  gridPoint,
  itemsAt,
  onCircle,
  pickFrom,
  readsOf,
} from './support';

const structure = onDirtyArrays(voronoi({ point: (item) => item.at }));
const { query } = structure.queries.nearest;

const squareBetween = ([x, y], [u, v]) => (x - u) * (x - u) + (y - v) * (y - v);

function checkBy(measure, answer, items) {
  assert.equal(answer.length, Math.min(items.length, 1));
  if (items.length === 0) return;
  const least = measure(answer[0].item.at);
  assert.ok(items.includes(answer[0].item));
  assert.equal(
    items.find(({ at }) => measure(at) < least),
    undefined,
  );
}

function check(answer, items, point) {
  checkBy((at) => squareBetween(at, point), answer, items);
  for (const { item, distance } of answer)
    assert.equal(distance, Math.sqrt(squareBetween(item.at, point)));
}

const checkExactly = (block, items, point) =>
  checkBy((at) => squareBetween(at.map(exactly), point.map(exactly)), query(block, point), items);

const item = fc.record({ at: gridPoint(5) });
const args = fc.tuple(gridPoint(14).map(([x, y]) => [x / 2, y / 2]));
const wheel = (i, n) => (i === 0 ? [0, 0] : onCircle(i / (n - 1)));

describeAgainstScan(
  'voronoi',
  structure,
  { item, queries: { nearest: { args, check } } },
  { runs: 4 },
);

describeMapBehaviour(
  'voronoi',
  () => dynamize(structure),
  (i) => ({ at: [i % 50, i] }),
  [null, ...[...BAD_POINTS, [0, Infinity]].map((at) => ({ at }))],
);

describeHardInputs('voronoi', {
  make: (point) => voronoi({ point }),
  query: 'nearest',
  shapes: {
    'a parabola': (i) => [i, i * i],
    'a circle': (i, n) => onCircle(i / n),
    'a wheel': wheel,
    'two lines': (i) => [i >> 1, i % 2],
    ...hardShapes,
  },
  probesNear: ([x, y]) => [
    [x, y],
    [x + 0.5, y + 0.5],
    [x / 4, y / 4],
    [-y - 9, x],
  ],
  check,
});

test('keeps the contract', () => {
  checkStructure(structure, {
    items: item,
    queries: { nearest: args },
    runs: 15,
    largestBuild: 1024,
  });
});

test('a point at infinity and a seed that is no integer are refused', () => {
  expectCode('INVALID_QUERY', () => dynamize(structure).query.nearest([0, -Infinity]), /finite/);
  expectCode('INVALID_OPTIONS', () => voronoi({ point: (at) => at, seed: 0.5 }), /seed/);
});

test('the seed decides the samples', () => {
  const points = times(400, (i) => [i, i % 7]);
  const [first, again, other] = [1, 1, 2].map(
    (seed) => countedBuild(voronoi({ point: (at) => at, seed }), points).block.index.samples,
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('falsy items are found', () => {
  const items = [0, '', false, null, undefined];
  const index = dynamize(voronoi({ point: (item) => [items.indexOf(item), 0] })).load(
    items.entries(),
  );
  items.forEach((item, x) => expect(index.query.nearest([x, 2])).toEqual([{ item, distance: 2 }]));
});

test('extreme and neighbouring coordinates give the exact nearest', () => {
  const random = seededRandom(1);
  const extreme = () => times(2, () => pickFrom(EXTREMES, random));
  for (let seed = 0; seed < 8; seed++) {
    drainBlock(structure, itemsAt(times(24, extreme)), seed, (block, live) => {
      for (let i = 0; i < 4; i++) checkExactly(block, live, extreme());
    });
  }
});

test.each([2 ** -1074, 2 ** -600, 2 ** 600])('a distance of 5 × %d keeps its digits', (unit) => {
  const index = dynamize(structure).set(0, { at: [3 * unit, 4 * unit] });
  expect(index.query.nearest([0, 0])[0].distance).toBe(5 * unit);
});

test('sites that rounding makes equally far are told apart', () => {
  drainBlock(structure, itemsAt(times(60, (i) => onCircle(i / 60))), 1, (block, live) =>
    checkExactly(block, live, [0, 0]),
  );
});

// The 108 lattice points at distance 1105 from the origin.
const latticeCircle = times(2211, (i) => [i - 1105, Math.sqrt(1105 ** 2 - (i - 1105) ** 2)])
  .filter(([, y]) => Number.isInteger(y))
  .flatMap(([x, y]) =>
    y === 0
      ? [[x, y]]
      : [
          [x, y],
          [x, -y],
        ],
  );

test.each([
  ['inside its neighbours', [[0, 0], ...latticeCircle], 1],
  ['on the hull', [[0, 0], ...latticeCircle.filter(([, y]) => y >= 0)], 1],
  ['of a fan', [[0, 0], ...times(90, (i) => [20 * i - 900, 1000])], 1],
  ['beyond the range of doubles', [[0, 0], ...latticeCircle], 2 ** 700],
])('a hub %s is searched rightly as its neighbours go', (_, points, scale) => {
  const random = seededRandom(2);
  const items = itemsAt(points);
  const scaled = voronoi({ point: ({ at }) => at.map((v) => v * scale) });
  const { block } = countedBuild(scaled, items);
  const hubs = block.index.levels[0].hubs;
  let searches = 0;
  for (let round = 0; round < 4; round++) {
    for (let i = 0; i < 300; i++) {
      // Close to the rim of the hub's cell, where only one or two neighbours are nearer.
      const point = pickFrom(items, random).at.map((v) => Math.round(v / 2 + 4 * random() - 2));
      checkBy(
        (at) => squareBetween(at, point),
        query(
          block,
          point.map((v) => v * scale),
        ),
        items,
      );
    }
    searches += hubs.size;
    scaled.deleteAsDummy(block, items.splice(7 * round + 5, 1)[0].id);
  }
  expect(searches).toBe(4);
});

test('deleting a hub needs no more edges than a planar graph has', () => {
  // The hull is a triangle, so the graph has no room to spare.
  const hull = times(3, (i) => onCircle(i / 3).map((v) => 9 * v));
  const items = itemsAt([...times(200, (i) => wheel(i, 200)), ...hull]);
  const { block } = countedBuild(structure, items);
  structure.deleteAsDummy(block, items.shift().id);
  const { graph } = block.index.levels[0];
  expect(6 * graph.used).toBeLessThanOrEqual(graph.links.length);
  for (const { at } of items) checkExactly(block, items, [at[0] / 3, at[1] / 3]);
});

test('taking the nearest until none is left gives each item once, in order', () => {
  const random = seededRandom(3);
  const items = itemsAt(times(4000, (i) => (i % 2 ? [0, 1] : [random(), random()])));
  const index = dynamize(structure).load(items.entries());
  const taken = items.map(() => {
    const [found] = index.query.nearest([0.5, 0.5]);
    index.delete(found.item.id);
    return found;
  });
  expect(idsOf(taken.map((found) => found.item))).toEqual(idsOf(items));
  const distances = taken.map((found) => found.distance);
  expect(distances).toEqual(distances.toSorted((a, b) => a - b));
});

describe('counted work', () => {
  const random = seededRandom(4);
  const arraysOf = (block) =>
    block.index.levels.flatMap((level) => [
      [level, 'points'],
      [level.graph, 'links'],
      [level, 'lists'],
    ]);
  const meanReads = (block, points) => {
    // The first walk past a hub lists its neighbours.
    const askAll = () => points.forEach((point) => query(block, point));
    askAll();
    return readsOf(arraysOf(block), askAll) / points.length;
  };

  // The start grid is of no help on any but the first.
  describe.each([
    ['even sites', () => [random(), random()], () => [random(), random()]],
    ['a far outlier', (i) => (i ? [random(), random()] : [1e9, 1e9]), () => [random(), random()]],
    ['one line', () => [0, random() ** 8], () => [1, random() ** 8]],
    ['a wheel', wheel, () => onCircle(random()).map((v) => v * 0.45)],
  ])('on %s', (_, shape, probe) => {
    test.each([8, 11, 14])(
      'n = 2^%i: O(n log n) build, O(log n) query, O(1) mean deletion',
      (log) => {
        const n = 2 ** log;
        const { block, work } = countedBuild(structure, itemsAt(times(n, (i) => shape(i, n))));
        expect(work).toBeLessThan(20 * n * log);
        const reads = meanReads(block, times(60, probe));
        expect(reads).toBeGreaterThan(0);
        expect(reads).toBeLessThan(80 * log);
        const deleteSome = () => times(50, (i) => structure.deleteAsDummy(block, 1 + i * (n >> 6)));
        expect(readsOf([arraysOf(block)[1]], deleteSome) / 50).toBeLessThan(200);
      },
    );
  });

  test('deleting a hub is linear in its degree', () => {
    const [small, large] = [256, 4096].map((n) => {
      const points = times(n, (i) => wheel(i, n)).map(([x, y]) => [x, 1.2 * y]);
      const { block } = countedBuild(structure, itemsAt(points));
      return readsOf(arraysOf(block), () => structure.deleteAsDummy(block, 0)) / n;
    });
    expect(small).toBeGreaterThan(10);
    expect(large).toBeLessThan(1.2 * small);
  });

  test('a query in a region that is 99% deleted pays nothing for the dummies', () => {
    const items = itemsAt(times(8000, () => [random(), random()]));
    const { block } = countedBuild(structure, items);
    for (const { id, at } of items) if (at[0] < 0.5 && id % 100) structure.deleteAsDummy(block, id);
    expect(
      meanReads(
        block,
        times(60, () => [random() / 2, random()]),
      ),
    ).toBeLessThan(400);
  });
});
