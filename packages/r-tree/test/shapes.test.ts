import { countedBuild, countReads, expectCode, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { alongRay } from '@dyn/geometry';
import { rTree } from '@dyn/r-tree';

const indexOf = (boxes, dimensions = 2) =>
  dynamize(rTree({ dimensions, box: (box) => box })).load(boxes.entries());

describe('raycast', () => {
  const { query } = indexOf([[2, 0, 4, 2]]);

  test.each([
    ['along an edge', [0, 2], [1, 0], 2],
    ['along an edge, backward', [9, 0], [-1, -0], 5],
    ['from inside', [3, 1], [0, 1], 0],
    ['from a face, outward', [4, 1], [1, 0], 0],
    ['through a corner alone', [-1, -2], [3, 4], 5],
    ['with a tiny direction', [0, 1], [5e-324, 0], 2],
    ['with a huge direction', [-1, -4], [3 * 2 ** 1021, 2 ** 1023], 5],
    ['away', [5, 1], [1, 0], undefined],
    ['just past an edge', [0, 2 + 2 ** -51], [1, 0], undefined],
  ])('%s', (_, origin, direction, distance) => {
    expect(query.raycast(origin, direction)?.distance).toBe(distance);
  });

  test('maxDistance is a length, and is included', () => {
    expect(query.raycast([0, 1], [49, 0], { maxDistance: 2 }).distance).toBe(2);
    expect(query.raycast([0, 1], [49, 0], { maxDistance: 1.999 })).toBeUndefined();
  });

  test('a corner is hit or missed exactly, where rounding cannot tell', () => {
    // By Cassini's identity, (a, b) lies above and below the line toward (b, a + b) in turn.
    for (
      let [a, b, isAbove] = [1, 2, true];
      a + b < 2 ** 53;
      [a, b, isAbove] = [b, a + b, !isAbove]
    ) {
      const hits = (box) => indexOf([box]).query.raycast([0, 0], [b, a + b]) !== undefined;
      expect([hits([a, -1, Infinity, b]), hits([-1, b, a, Infinity])]).toEqual([isAbove, !isAbove]);
    }
  });

  test.each([1e-200, 1e-305])('a ray that climbs by %d still hits what it reaches', (slope) => {
    const above = indexOf([[0, 8 * slope, Infinity, 1]]).query;
    expect(above.raycast([0, 0], [1, slope]).distance).toBe(8);
    expect(above.raycast([0, 0], [1, -slope])).toBeUndefined();
  });

  test.each([1, 2, 3, 4])('in %i-D, a ray hits a point that it is aimed at', (dimensions) => {
    const random = seededRandom(dimensions);
    const points = times(200, () => times(dimensions, () => random() - 0.5));
    const scattered = indexOf(
      points.map((at) => [...at, ...at]),
      dimensions,
    ).query;
    for (const at of points) {
      const filter = (box) => box[0] === at[0];
      const { distance } = scattered.raycast(
        times(dimensions, () => 0),
        at,
        { filter },
      );
      expect(distance).toBeCloseTo(Math.hypot(...at), 14);
      expect(
        scattered.raycast(
          times(dimensions, () => 0),
          at,
          { filter, maxDistance: distance },
        ),
      ).toBeDefined();
    }
  });

  test('a long ray in 3-D reads few boxes', () => {
    const random = seededRandom(1);
    const corners = times(50_000, () => times(3, random));
    const structure = rTree({ dimensions: 3, box: (at) => [...at, ...at.map((x) => x + 1e-6)] });
    const { block } = countedBuild(structure, corners);
    const counter = countReads(block, 'rowBoxes');
    expect(structure.queries.raycast.query(block, [0, 0, 0], [1, 0.9, 0.8])).toBeUndefined();
    expect(counter.reads / 6).toBeLessThan(corners.length / 30);
  });

  test('bad rays are refused', () => {
    const refused = (message, ...args) =>
      expectCode('INVALID_QUERY', () => query.raycast(...args), message);
    refused(/direction must be finite, and other than 0/, [0, 0], [0, -0]);
    refused(/direction must be finite/, [0, 0], [Infinity, 1]);
    refused(/origin must be finite/, [Infinity, 0], [1, 0]);
    refused(/direction must be an array of 2/, [0, 0], [1, 0, 0]);
    refused(/\{ maxDistance, filter, distance \}, not "k"/, [0, 0], [1, 0], { k: 2 });
    refused(/distance must be a function/, [0, 0], [1, 0], { distance: 5 });
    refused(/filter must be a function/, [0, 0], [1, 0], { distance: () => 2, filter: 5 });
    refused(/distance\(item\) returns .* not null/, [0, 1], [1, 0], { distance: () => null });
  });
});

test('the nearest segment need not have the nearest box', () => {
  const [diagonal, short] = [
    [0, 0, 10, 10],
    [9, -1, 10, -1],
  ];
  const { query } = indexOf([diagonal, short]);
  const distance = (segment) => (segment === diagonal ? 9 / Math.SQRT2 : 1);
  expect(query.nearest([9, 0])[0].item).toBe(diagonal);
  expect(query.nearest([9, 0], { distance })).toEqual([{ item: short, distance: 1 }]);
});

test('an rbush-style box, a Date and a numeric string are refused with the remedy', () => {
  const box = { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  const refused = (item, message, dimensions) =>
    expectCode('INVALID_ITEM', () => indexOf([item], dimensions), message);
  refused(box, /is an object\. Use box: \(b\) => \[b\.minX, b\.minY, b\.maxX, b\.maxY\]\./);
  refused([0, 0, 1, 1], /6 numbers .* \[minX, minY, minZ, maxX, maxY, maxZ\]/, 3);
  refused([0, 0, new Date(), 1], /a Date .* getTime\(\)/);
  refused([0, 0, '1', 1], /"1" .* Number\(\)/);
  const { query } = indexOf([]);
  expectCode('INVALID_QUERY', () => query.range(box), /\[minX, minY\], \[maxX, maxY\]/);
  expectCode('INVALID_QUERY', () => query.inside([0, 0], [new Date(), 1]), /getTime\(\)/);
  expectCode('INVALID_QUERY', () => query.within([0, 0], '5'), /"5"\. Convert it with Number/);
  expectCode('INVALID_OPTIONS', () => indexOf([], 0), /dimensions must be a positive integer/);
});

test('nearestTo lists every cube that a ray hits, in order', () => {
  const cube = (x, y) => [x, y, 0, x + 1, y + 1, 1];
  const cubes = [cube(6, 0), cube(4, 3), cube(2, 0)];
  const index = dynamize(rTree({ dimensions: 3, box: (box) => box })).load(cubes.entries());
  expect(index.query.nearestTo(alongRay([0, 0.5, 0.5], [1, 0, 0]), { k: Infinity })).toEqual([
    { item: cubes[2], distance: 2 },
    { item: cubes[0], distance: 6 },
  ]);
});
