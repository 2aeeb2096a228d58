import {
  checkAgainstScan,
  describeHardPoints,
  describePointOptions,
  distanceTo,
  isInBox,
  pointModel,
  withOptions,
} from '@dyn/conformance';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from '@dyn/local-rebuilding';
import assert from 'node:assert/strict';
import { auditCells, auditPartition } from './audit';
import { atOf, SHAPES } from './support';

/** `DYN_FULL_SIZE=1` runs the hard inputs at the suite's own sizes, which takes minutes. */
const sizes = (size, largest) => (process.env.DYN_FULL_SIZE ? {} : { size, largest });

const modelIn = (dimensions) => withOptions(pointModel(dimensions), isInBox, distanceTo);

describe.each(SHAPES)('%s against a linear scan', (shape) => {
  test.each([1, 2, 3])('in %i-D', (dimensions) => {
    const make = () => localTree({ shape, dimensions, point: atOf });
    checkAgainstScan(make, modelIn(dimensions), { runs: 3 });
  });
});

test('regionQuadTree against a linear scan', () => {
  checkAgainstScan(() => regionQuadTree({ point: atOf }), modelIn(2), {
    runs: 6,
    afterEach(index) {
      auditPartition(index);
      auditCells(index);
    },
  });
});

describe('boundedBalanceRangeTree against a linear scan', () => {
  // A list of ids has no inverse, shows a value taken twice, and is changed in place.
  const aggregate = {
    value: (item) => [item.id],
    empty: () => [],
    combine(a, b) {
      a.push(...b);
      return a;
    },
  };
  const check = (answer, items, min, max) =>
    assert.deepEqual(
      answer.sort(),
      items.flatMap((item) => (isInBox(item, min, max) ? item.id : [])).sort(),
    );

  test.each([
    [1, 0.29],
    [2, undefined],
    [2, 0],
    [3, 0.25],
  ])('in %i-D with α = %s', (dimensions, alpha) => {
    const model = pointModel(dimensions, ['range', 'count']);
    model.queries.aggregate = { args: model.queries.range.args, check };
    const make = () => boundedBalanceRangeTree({ dimensions, point: atOf, aggregate, alpha });
    checkAgainstScan(make, model, { runs: 4 });
  });
});

for (const shape of SHAPES) {
  const make = (point) => localTree({ shape, dimensions: 2, point });
  describeHardPoints(
    shape,
    make,
    shape === 'pseudo-quad' ? sizes(10_000, 200_000) : sizes(1500, 5000),
  );
}
for (const shape of ['epq', 'kd']) {
  describePointOptions(shape, (point) => localTree({ shape, dimensions: 2, point }));
}
describePointOptions('regionQuadTree', (point) => regionQuadTree({ point }));
describeHardPoints('regionQuadTree', (point) => regionQuadTree({ point }), sizes(3000, 5000));
describeHardPoints(
  'boundedBalanceRangeTree',
  (point) => boundedBalanceRangeTree({ dimensions: 2, point }),
  sizes(1000, 5000),
);
