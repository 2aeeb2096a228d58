// The shapes of `localTree` beside each other. The suite `points` has `epq` beside other indexes.

import { localTree, type ShapeName } from '@dyn/local-rebuilding';
import { countOf, makeDots } from '../harness/data';
import type { Meter } from '../harness/meter';
import { dynPoints, pointOf } from '../harness/point-indexes';
import { measureDynamic } from '../harness/point-measures';
import { runSuite, type Case } from '../harness/suite';

const SHAPES: ShapeName[] = ['quad', 'pseudo-quad', 'epq', 'kd', 'pseudo-kd', 'extended-pseudo-kd'];

function caseOf(n: number, sorted: boolean, shapes: ShapeName[]): Case {
  const onShape = (shape: ShapeName) => (meter: Meter) =>
    measureDynamic(
      meter,
      () => dynPoints(localTree({ shape, dimensions: 2, point: pointOf })),
      makeDots(n, 'uniform', sorted),
    );
  return {
    label: `${countOf(n)} uniform points, ${sorted ? 'sorted by x' : 'in random order'}`,
    contenders: Object.fromEntries(shapes.map((shape) => [shape, onShape(shape)])),
  };
}

await runSuite(({ size = 1e6 }) => [
  caseOf(Math.ceil(size / 10), false, SHAPES),
  caseOf(Math.ceil(size / 10), true, ['epq', 'pseudo-kd']),
]);
