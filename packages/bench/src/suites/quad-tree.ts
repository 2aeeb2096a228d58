import { dynamize, type DynamizeOptions } from '@dyn/core';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { countOf, makeDots, type Distribution } from '../harness/data';
import { d3Points, dynPoints, pointOf } from '../harness/point-indexes';
import { LARGE_RANGE, measureDynamic, NEAREST_ONE, SMALL_RANGE } from '../harness/point-measures';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

const newIndex = (options?: DynamizeOptions) =>
  dynamize(pseudoQuadTree({ dimensions: 2, point: pointOf }), options);

function besideD3(n: number, distribution: Distribution): Case {
  const pair = { ours: 'pseudoQuadTree', against: 'd3-quadtree' };
  return {
    label: `pseudoQuadTree: ${countOf(n)} ${distribution} points`,
    contenders: {
      pseudoQuadTree: (meter) =>
        measureDynamic(meter, () => dynPoints(newIndex()), makeDots(n, distribution)),
      'd3-quadtree': (meter) => measureDynamic(meter, d3Points, makeDots(n, distribution)),
    },
    targets: [
      { measure: SMALL_RANGE, ...pair, times: 2 },
      { measure: LARGE_RANGE, ...pair, times: 2 },
      { measure: NEAREST_ONE, ...pair, times: 1 },
    ],
  };
}

await runSuite(({ size = 1e6 }) => [
  besideD3(size, 'uniform'),
  besideD3(size, 'city'),
  stallCase(`pseudoQuadTree: ${countOf(size)} uniform points`, newIndex, () => makeDots(size)),
]);
