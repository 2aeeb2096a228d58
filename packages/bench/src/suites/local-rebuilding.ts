import { localTree, regionQuadTree, type ShapeName } from '@dyn/local-rebuilding';
import { countOf, makeDots } from '../harness/data';
import type { Meter } from '../harness/meter';
import {
  dynPoints,
  newKdIndex,
  pointOf,
  rbushPoints,
  type PointIndex,
} from '../harness/point-indexes';
import { LARGE_RANGE, measureDynamic, SMALL_RANGE } from '../harness/point-measures';
import type { Target } from '../harness/report';
import { runSuite, type Case } from '../harness/suite';

const BEST_SHAPE: ShapeName = 'epq';
const SHAPES: ShapeName[] = ['quad', 'pseudo-quad', 'epq', 'kd', 'pseudo-kd', 'extended-pseudo-kd'];

const TARGETS: Target[] = [
  { measure: 'set', ours: BEST_SHAPE, against: 'rbush', times: 1 },
  { measure: SMALL_RANGE, ours: BEST_SHAPE, against: 'rbush', times: 1 },
  { measure: LARGE_RANGE, ours: BEST_SHAPE, against: 'rbush', times: 1 },
  { measure: 'memory per item', ours: BEST_SHAPE, atMost: 200 },
];

function caseOf(n: number, sorted: boolean, shapes: ShapeName[]): Case {
  const on = (makeIndex: () => PointIndex) => (meter: Meter) =>
    measureDynamic(meter, makeIndex, makeDots(n, 'uniform', sorted));
  const onShape = (shape: ShapeName) =>
    on(() => dynPoints(localTree({ shape, dimensions: 2, point: pointOf })));
  return {
    label: `${countOf(n)} uniform points, ${sorted ? 'sorted by x' : 'in random order'}`,
    contenders: {
      ...Object.fromEntries(shapes.map((shape) => [shape, onShape(shape)])),
      regionQuadTree: on(() => dynPoints(regionQuadTree({ point: pointOf }))),
      'kdTree in blocks': on(() => dynPoints(newKdIndex())),
      rbush: on(rbushPoints),
    },
  };
}

await runSuite(({ size = 1e6 }) => [
  { ...caseOf(size, false, [BEST_SHAPE]), targets: TARGETS },
  caseOf(Math.ceil(size / 10), false, SHAPES),
  caseOf(Math.ceil(size / 10), true, [BEST_SHAPE, 'pseudo-kd']),
]);
