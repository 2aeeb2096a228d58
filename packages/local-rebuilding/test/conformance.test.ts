import { checkAgainstScan, describeHardPoints, pointModel } from '@dyn/conformance';
import { localTree } from '@dyn/local-rebuilding';

const SHAPES = ['quad', 'pseudo-quad', 'epq', 'kd', 'pseudo-kd', 'extended-pseudo-kd'];

describe.each(SHAPES)('%s against a linear scan', (shape) => {
  test.each([1, 2, 3])('in %i-D', (dimensions) => {
    const make = () => localTree({ shape, dimensions, point: (item) => item.at });
    checkAgainstScan(make, pointModel(dimensions), { runs: 4 });
  });
});

for (const shape of SHAPES) {
  describeHardPoints(shape, (point) => localTree({ shape, dimensions: 2, point }), {
    size: 1500,
    largest: 5000,
  });
}
