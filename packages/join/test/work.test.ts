// A join counts the rows, nodes and candidates that it looks at.

import { countReads, times } from '@dyn/conformance';
import { geoBoxTree, geoTree } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { joinBetween, joinWithin } from '@dyn/join/internal';
import { segmentTree } from '@dyn/segment-tree';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { FLAT, holdsPoints, indexOf } from './model';

const nothing = () => {};
const random = seededRandom(1);

/** @param boxAt Gives an item's minima and its sides. */
function scene(structure, count, boxAt) {
  const items = times(count, (id) => {
    const [min, sides] = boxAt(id);
    return { id, min, max: sides ? min.map((x, axis) => x + sides[axis]) : min };
  });
  return indexOf(structure, items);
}

/** Trying all pairs would take ten times as much for each item. */
function expectLinear(workAt, size = 400) {
  expect(workAt(10 * size) / 10).toBeLessThan(2 * workAt(size));
}

describe.each(Object.keys(FLAT))('%s', (name) => {
  const dimensions = name === 'segmentTree' ? 1 : 2;

  /** Items that have an area of 1 each, in a world with room for `room`. */
  const spread = (count, room = count, from = 0) =>
    scene(FLAT[name](dimensions), count, () => [
      times(dimensions, () => from + room ** (1 / dimensions) * random()),
      !holdsPoints(name) && [0.5, 0.5],
    ]);

  test('the work for each item does not grow with the index, and cells take less than the walk', () => {
    const indexes = { 400: spread(400), 4000: spread(4000) };
    const workOf = (size, way) => joinWithin(indexes[size], nothing, { distance: 0.5 }, way).work;
    for (const way of ['cells', 'walk']) expectLinear((size) => workOf(size, way));
    expect(workOf(4000)).toBe(workOf(4000, 'cells'));
    expect(workOf(4000)).toBeLessThan(workOf(4000, 'walk'));
  });

  test('cells build nothing after a deferred refresh, and a few items against it build it once', () => {
    const [index, few] = [spread(2000).refresh({ defer: true }), spread(20, 2000)];
    const { builds } = index.stats();
    joinWithin(index, nothing, { distance: 0.5 });
    expect(index.stats().builds).toBe(builds);
    for (let i = 0; i < 2; i++) expect(joinBetween(few, index, nothing).work).toBeLessThan(2000);
    expect(index.stats().builds).toBe(builds + 1);
  });

  // Visiting every leaf would take ten times as long, and the tree is under twice as deep.
  test('a few scattered items cost a path each in a large index', () => {
    const [small, large] = [1000, 10_000].map(
      (size) => joinBetween(spread(size), spread(20, size), nothing, { distance: 1 }).work,
    );
    expect(large).toBeLessThan(2 * small);
  });

  test('two large indexes take cells where they overlap, and next to no work where they do not', () => {
    const [a, b, far] = [spread(2000), spread(2000), spread(2000, 2000, 5000)];
    const workOf = (other, way) => joinBetween(a, other, nothing, { distance: 0.5 }, way).work;
    expect(workOf(b)).toBeLessThan(workOf(b, 'walk'));
    expect(workOf(far)).toBeLessThan(200);
  });
});

test.each([0, 1, 2])(
  'points along axis %i of three take no more work than along the diagonal',
  (axis) => {
    const workOf = (size, isUsed) => {
      const line = scene(FLAT.kdTree(3), size, (id) => [times(3, (i) => (isUsed(i) ? id : 0))]);
      return joinWithin(line, nothing, { distance: 2 }).work;
    };
    expectLinear((size) => workOf(size, (i) => i === axis));
    expect(workOf(4000, (i) => i === axis)).toBeLessThan(2 * workOf(4000, () => true));
  },
);

test.each([
  ['crossing sticks', (id) => [[60 * random(), 60 * random()], id % 2 ? [20, 0.01] : [0.01, 20]]],
  [
    'a stack beside scattered boxes',
    (id) => [id % 4 ? [1e3 * random(), 1e3 * random()] : [0, 0], [0.1, 0.1]],
  ],
  [
    'endless lines among boxes',
    (id) => [[60 * random(), 60 * random()], id % 12 ? [0.1, 0.1] : [Infinity, 0]],
  ],
  [
    'tight crowds far apart',
    (id) => [
      [(id % 3) * 1e15 + 30 * random(), 30 * random()],
      [0.5, 0.5],
    ],
  ],
])('on %s the choice costs little more than the walk', (_, boxAt) => {
  const index = scene(FLAT.rTree(2), 3000, boxAt);
  const [chosen, walk] = [undefined, 'walk'].map((way) => joinWithin(index, nothing, {}, way));
  expect(chosen.count).toBe(walk.count);
  expect(chosen.work).toBeLessThan(1.2 * walk.work);
});

test('crowded points take cells if they are pairs, and the walk if they only share cells', () => {
  const flock = scene(FLAT.kdTree(2), 2000, () => [[20 * random(), 20 * random()]]);
  const workOf = (way) => joinWithin(flock, nothing, { distance: 2 }, way).work;
  expect(workOf()).toBe(workOf('cells'));
  const specks = scene(FLAT.kdTree(2), 2000, (id) => [[(id % 3) * 1e15, 1e15 * (id % 2) + id]]);
  const [chosen, walk] = [undefined, 'walk'].map((way) => joinWithin(specks, nothing, {}, way));
  expect(chosen.work).toBeLessThan(1.2 * walk.work);
});

describe('half-open intervals that end where the others begin', () => {
  const bookings = segmentTree({ interval: (item) => [item.min[0], item.max[0]], halfOpen: true });
  test.each([
    ['half-open ones', bookings, [1]],
    ['closed ones', FLAT.segmentTree(), [1]],
    ['points', FLAT.kdTree(1), undefined],
  ])('are not tried against %s', (_, structure, sides) => {
    const early = scene(bookings, 2000, () => [[9], [1]]);
    const late = scene(structure, 1000, () => [[10], sides]);
    for (const { count, work } of [
      joinBetween(early, late, nothing),
      joinBetween(late, early, nothing),
    ]) {
      expect([count, work < 100]).toEqual([0, true]);
    }
  });
});

test.each([
  [90, 0],
  [-90, 0],
  [89, 500_000],
])(
  'boxes from the equator to latitude %i are not tried against others far to the east, at %i m',
  (latitude, distance) => {
    const boxesOf = (boxAt) =>
      indexOf(
        geoBoxTree({ box: (item) => item.box }),
        times(1000, (id) => ({ id, box: boxAt(random(), random()) })),
      );
    const tall = boxesOf((x) => [x, Math.min(latitude, 0), x + 1, Math.max(latitude, 0)]);
    const small = boxesOf((x, y) => [100 + x, 0.8 * latitude * y, 101 + x, 0.8 * latitude * y + 1]);
    const { count, work } = joinBetween(tall, small, nothing, { distance });
    expect([count, work < 100]).toEqual([0, true]);
  },
);

test('a place is not tried against boxes that reach the pole far to its west', () => {
  const [zones, places] = [
    [geoBoxTree({ box: ({ id }) => [id / 1000, 0, 1, 90] }), 1000],
    [geoTree({ point: ({ id }) => [100, id] }), 10],
  ].map(([structure, size]) =>
    indexOf(
      structure,
      times(size, (id) => ({ id })),
    ),
  );
  const rows = countReads(zones.inspect(zones.stats().blocks[0].id), 'rowBoxes');
  expect(joinBetween(places, zones, nothing, { distance: 500 }).count).toBe(0);
  expect(rows.reads).toBeLessThan(places.size);
});

test('a program that does not import it has none of its code, and it imports no structure', () => {
  const root = join(__dirname, '../../..');
  const inputsOf = (names, pattern) => {
    const contents = names.map((name) => `export * from '@dyn/${name}';`).join('');
    const { metafile } = buildSync({
      stdin: { contents, resolveDir: root },
      tsconfig: join(root, 'tsconfig.json'),
      bundle: true,
      write: false,
      metafile: true,
    });
    return Object.keys(metafile.inputs).filter((file) => pattern.test(file));
  };
  expect(
    inputsOf(['core', 'kd-tree', 'quad-tree', 'r-tree', 'geo', 'segment-tree'], /packages\/join\//),
  ).toEqual([]);
  expect(inputsOf(['join'], /packages\/join\//)).not.toEqual([]);
  expect(inputsOf(['join'], /packages\/(geo|\w+-tree)\//)).toEqual([]);
});
