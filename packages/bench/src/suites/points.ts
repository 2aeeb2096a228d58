// Every index of points in the plane, on the same data. No other suite compares them.

import { localTree, regionQuadTree } from '@dyn/local-rebuilding';
import { countOf, makeDots, type Distribution, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import {
  d3Points,
  dynPoints,
  flatbushPoints,
  kdbushPoints,
  newKdIndex,
  newQuadIndex,
  pointOf,
  rbushPoints,
  type PointIndex,
} from '../harness/point-indexes';
import {
  EVERY_QUERY,
  LARGE_RANGE,
  measureDynamic,
  measureStatic,
  NEAREST_ONE,
  NEAREST_TEN,
  SMALL_RANGE,
} from '../harness/point-measures';
import type { Target } from '../harness/report';
import { runSuite, type Case } from '../harness/suite';

type Contender = (meter: Meter, dots: Dot[]) => void;

const MEMORY = 'memory per item';

const better = (ours: string, against: string, ratios: Record<string, number>): Target[] =>
  Object.entries(ratios).map(([measure, times]) => ({ measure, ours, against, times }));

const NEVER_BEHIND = ['kdTree', 'kdTree, string keys', 'pseudoQuadTree'].flatMap((ours) =>
  ['set', 'delete', ...EVERY_QUERY].map((measure) => ({
    measure,
    ours,
    against: 'rbush',
    times: 1,
  })),
);

const HEADLINE_TARGETS: Target[] = [
  ...better('kdTree', 'rbush', {
    set: 2.5,
    delete: 6,
    [SMALL_RANGE]: 3,
    [LARGE_RANGE]: 3,
    [NEAREST_TEN]: 8,
  }),
  { measure: MEMORY, ours: 'kdTree', atMost: 80 },
  { measure: MEMORY, ours: 'kdTree, compacted', atMost: 56 },
  ...better('kdTree, loaded', 'kdbush', {
    'load per item': 0.6,
    [SMALL_RANGE]: 1,
    [LARGE_RANGE]: 1,
  }),
  ...better('kdTree, loaded', 'flatbush', { [NEAREST_TEN]: 2 }),
  ...better('pseudoQuadTree', 'd3-quadtree', {
    [SMALL_RANGE]: 2,
    [LARGE_RANGE]: 2,
    [NEAREST_ONE]: 1,
  }),
  ...better('epq', 'rbush', { set: 1, [SMALL_RANGE]: 1, [LARGE_RANGE]: 1 }),
  { measure: MEMORY, ours: 'epq', atMost: 200 },
];

const filled =
  (makeIndex: () => PointIndex): Contender =>
  (meter, dots) =>
    measureDynamic(meter, makeIndex, dots);

const EVERYWHERE: Record<string, Contender> = {
  kdTree: filled(() => dynPoints(newKdIndex())),
  'kdTree, string keys'(meter, dots) {
    const keys = dots.map(({ id }) => `vehicle-${id}`);
    measureDynamic(meter, () => dynPoints(newKdIndex(), (dot) => keys[dot.id]), dots);
  },
  pseudoQuadTree: filled(() => dynPoints(newQuadIndex())),
  rbush: filled(rbushPoints),
  'd3-quadtree': filled(d3Points),
  'kdTree, loaded'(meter, dots) {
    const entries = dots.map((dot) => [dot.id, dot] as const);
    measureStatic(meter, () => dynPoints(newKdIndex().load(entries)), dots);
  },
  kdbush: (meter, dots) => measureStatic(meter, () => kdbushPoints(dots), dots),
  flatbush: (meter, dots) => measureStatic(meter, () => flatbushPoints(dots), dots),
};

const IN_THE_HEADLINE: Record<string, Contender> = {
  ...EVERYWHERE,
  'kdTree, compacted'(meter, dots) {
    const recordMemory = meter.memory();
    const index = newKdIndex();
    for (const dot of dots) index.set(dot.id, dot);
    index.compact();
    recordMemory(MEMORY, dots.length);
    // Reading the index afterwards keeps it alive while it is weighed.
    meter.agree('size', index.size);
  },
  epq: filled(() => dynPoints(localTree({ shape: 'epq', dimensions: 2, point: pointOf }))),
  regionQuadTree: filled(() => dynPoints(regionQuadTree({ point: pointOf }))),
};

function caseOf(n: number, distribution: Distribution, sorted: boolean, isHeadline: boolean): Case {
  const contenders = Object.entries(isHeadline ? IN_THE_HEADLINE : EVERYWHERE).map(
    ([name, measure]) => [
      name,
      (meter: Meter) => measure(meter, makeDots(n, distribution, sorted)),
    ],
  );
  return {
    label: `${countOf(n)} ${distribution} points, ${sorted ? 'sorted by x' : 'in random order'}`,
    contenders: Object.fromEntries(contenders),
    targets:
      distribution === 'uniform' ? [...(isHeadline ? HEADLINE_TARGETS : []), ...NEVER_BEHIND] : [],
  };
}

await runSuite(({ size }) => {
  const sizes = size ? [size] : [1e6, 1e5, 1e4, 1e3];
  const inBothOrders = (n: number, distribution: Distribution) => [
    caseOf(n, distribution, false, n === sizes[0] && distribution === 'uniform'),
    caseOf(n, distribution, true, false),
  ];
  return [
    ...sizes.flatMap((n) => inBothOrders(n, 'uniform')),
    ...sizes
      .slice(0, 2)
      .flatMap((n) => [...inBothOrders(n, 'clustered'), ...inBothOrders(n, 'city')]),
  ];
});
