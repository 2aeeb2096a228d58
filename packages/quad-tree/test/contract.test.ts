import { argumentsOf, expectCode, spatialModel } from '@dyn/conformance';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';

const point = (item) => item.at;

test('pseudoQuadTree keeps the contract', () => {
  const model = spatialModel(2);
  checkStructure(pseudoQuadTree({ dimensions: 2, leafSize: 4, point }), {
    items: fc.tuple(model.item, fc.nat()).map(([{ at }, id]) => ({ at, id })),
    queries: argumentsOf(model),
    runs: 10,
    largestBuild: 1024,
  });
});

test.each([
  [{ dimensions: 9, point }, /from 1 to 8 .*use kdTree.* not 9/],
  [{ dimensions: 0, point }, /dimensions/],
  [{ dimensions: 2 }, /point must be a function/],
  [{ dimensions: 2, point, leafSize: 1.5 }, /leafSize must be an integer from 1 to 1024/],
  [{ dimensions: 2, point, leafSize: 1025 }, /leafSize/],
  [{ dimensions: 8, point, leafSize: 63 }, /from 64 to 1024/],
  [{ dimensions: 2, point, leafsize: 4 }, /no option "leafsize"/],
  [undefined, /must be an object/],
])('refuses the options %j', (options, message) => {
  expectCode('INVALID_OPTIONS', () => pseudoQuadTree(options), message);
});
