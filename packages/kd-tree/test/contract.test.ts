import { kdTree } from '@dyn/kd-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';

test.each([1, 2, 3])('kdTree in %i-D keeps the contract', (dimensions) => {
  // A small grid, so that points coincide and distances tie.
  const point = fc.array(fc.integer({ min: -6, max: 6 }), {
    minLength: dimensions,
    maxLength: dimensions,
  });
  const box = fc
    .tuple(point, fc.nat(10))
    .map(([min, side]) => [min, min.map((coordinate) => coordinate + side)]);
  checkStructure(kdTree({ dimensions, point: (item) => item.at }), {
    items: fc.record({ at: point, id: fc.nat() }),
    queries: {
      range: fc.oneof(
        box,
        box.map((corners) => [...corners, { limit: 3 }]),
      ),
      count: box,
      some: box,
      within: fc.tuple(point, fc.nat(6)),
      nearest: fc.tuple(point, fc.record({ k: fc.nat(8) })),
      nearestFirst: fc.tuple(point),
      bounds: [[]],
    },
    runs: 25,
  });
});
