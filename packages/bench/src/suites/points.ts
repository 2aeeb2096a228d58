import { countOf, makeDots, type Distribution, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import {
  d3Points,
  dynPoints,
  flatbushPoints,
  kdbushPoints,
  newKdIndex,
  rbushPoints,
} from '../harness/point-indexes';
import {
  LARGE_RANGE,
  measureDynamic,
  measureStatic,
  NEAREST_TEN,
  SMALL_RANGE,
} from '../harness/point-measures';
import type { Target } from '../harness/report';
import { runSuite, type Case } from '../harness/suite';

const TARGETS: Target[] = [
  { measure: 'set', ours: 'kdTree', against: 'rbush', times: 2.5 },
  { measure: 'delete', ours: 'kdTree', against: 'rbush', times: 6 },
  { measure: SMALL_RANGE, ours: 'kdTree', against: 'rbush', times: 3 },
  { measure: LARGE_RANGE, ours: 'kdTree', against: 'rbush', times: 3 },
  { measure: NEAREST_TEN, ours: 'kdTree', against: 'rbush', times: 8 },
  { measure: 'memory per item', ours: 'kdTree', atMost: 80 },
  { measure: SMALL_RANGE, ours: 'kdTree, loaded', against: 'kdbush', times: 1 },
  { measure: LARGE_RANGE, ours: 'kdTree, loaded', against: 'kdbush', times: 1 },
  { measure: NEAREST_TEN, ours: 'kdTree, loaded', against: 'flatbush', times: 2 },
  { measure: 'load per item', ours: 'kdTree, loaded', against: 'kdbush', times: 1 / 1.6 },
];

function withStringKeys(meter: Meter, dots: Dot[]): void {
  const keys = dots.map(({ id }) => `vehicle-${id}`);
  measureDynamic(meter, () => dynPoints(newKdIndex(), (dot) => keys[dot.id]), dots);
}

function loaded(meter: Meter, dots: Dot[]): void {
  const entries = dots.map((dot) => [dot.id, dot] as const);
  measureStatic(meter, () => dynPoints(newKdIndex().load(entries)), dots);
}

function caseOf(n: number, distribution: Distribution, sorted: boolean): Case {
  const on = (measure: (meter: Meter, dots: Dot[]) => void) => (meter: Meter) =>
    measure(meter, makeDots(n, distribution, sorted));
  return {
    label: `${countOf(n)} ${distribution} points, ${sorted ? 'sorted by x' : 'in random order'}`,
    contenders: {
      kdTree: on((meter, dots) => measureDynamic(meter, () => dynPoints(newKdIndex()), dots)),
      ...(distribution === 'uniform' && !sorted && { 'kdTree, string keys': on(withStringKeys) }),
      rbush: on((meter, dots) => measureDynamic(meter, rbushPoints, dots)),
      'd3-quadtree': on((meter, dots) => measureDynamic(meter, d3Points, dots)),
      'kdTree, loaded': on(loaded),
      kdbush: on((meter, dots) => measureStatic(meter, () => kdbushPoints(dots), dots)),
      flatbush: on((meter, dots) => measureStatic(meter, () => flatbushPoints(dots), dots)),
    },
  };
}

await runSuite(({ size }) => {
  const distributions: Distribution[] = ['uniform', 'clustered', 'city'];
  const [headline, ...others] = (size ? [size] : [1e6, 1e5]).flatMap((n) =>
    distributions.flatMap((distribution) =>
      [false, true].map((sorted) => caseOf(n, distribution, sorted)),
    ),
  );
  const small = size ? [] : [1e4, 1e3].map((n) => caseOf(n, 'uniform', false));
  return [{ ...headline, targets: TARGETS, rounds: 3 }, ...others, ...small];
});
