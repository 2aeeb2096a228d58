import {
  argumentsOf,
  checkAgainstScan,
  describeAgainstScan,
  describeHardPoints,
  describeMetrics,
  describePointOptions,
  describeSpatialQueries,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rTree } from '@dyn/r-tree';
import { checkStructure } from '@dyn/testing';
import { boxModel, cornersOf, plainModel, structure } from './model';

const box = (item) => item.box;

describeAgainstScan('rTree', structure, boxModel(2), { runs: 5 });

test.each([1, 2, 3, 4])(
  'rTree in %i-D against a linear scan, with several levels',
  (dimensions) => {
    const makeIndex = () => dynamize(rTree({ dimensions, box }), { method: 'full-rebuild' });
    checkAgainstScan(makeIndex, boxModel(dimensions), { runs: 2, keyCount: 2000, length: 700 });
  },
);

const measuredBy = (metric) => dynamize(rTree({ box, metric }), { bufferSize: 8 });
describeMetrics('rTree', 2, measuredBy, plainModel(2), cornersOf);

// The suite expects an infinite point to be refused, so it becomes a box that is inside out.
const boxAt = (point) => [...point, ...Array.from(point, (x) => (x === Infinity ? 0 : x))];
const overPoints = (point, metric) =>
  dynamize(rTree({ box: (item) => boxAt(point(item)), metric }));
describeHardPoints('rTree over points', overPoints, { size: 15_000, largest: 200_000 });
describePointOptions('rTree over points', overPoints);
describeSpatialQueries('rTree over points', overPoints);

test.each([2, 3])('rTree in %i-D keeps the contract', (dimensions) => {
  const model = boxModel(dimensions);
  checkStructure(rTree({ dimensions, box }), {
    items: model.item,
    queries: argumentsOf(model),
    runs: 10,
  });
});
