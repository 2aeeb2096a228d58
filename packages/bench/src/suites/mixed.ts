// Whether kdTree keeps its speed in a process where core has served other structures too.

import { defineStructure, dynamize, type Key } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { kdTree } from '@dyn/kd-tree';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { segmentTree } from '@dyn/segment-tree';
import { countOf, makeDots, type Dot } from '../harness/data';
import { dynPoints, newKdIndex, pointOf } from '../harness/point-indexes';
import { measureDynamic } from '../harness/point-measures';
import { runSuite } from '../harness/suite';

interface Updatable {
  set(key: Key, dot: Dot): unknown;
  delete(key: Key): unknown;
}

function exercise(index: Updatable, ask: (dot: Dot) => unknown): void {
  const dots = makeDots(20_000);
  for (const dot of dots) index.set(dot.id % 2 ? dot.id : `key-${dot.id}`, dot);
  for (const dot of dots) ask(dot);
  for (const dot of dots) index.delete(dot.id);
}

function useOtherStructures(): void {
  const planar = [
    dynamize(pseudoQuadTree({ dimensions: 2, point: pointOf })),
    dynamize(rTree({ box: ({ x, y }: Dot) => [x, y, x + 0.001, y + 0.001] })),
    dynamize(geoTree({ point: pointOf })),
  ];
  for (const index of planar) {
    const { nearest, range } = index.query;
    exercise(index, ({ x, y }) => [nearest([x, y], { k: 3 }), range([x, y], [x + 0.01, y + 0.01])]);
  }
  const solid = dynamize(kdTree({ dimensions: 3, point: ({ x, y }: Dot) => [x, y, x * y] }));
  exercise(solid, ({ x, y }) => solid.query.within([x, y, x * y], 0.01));
  const intervals = dynamize(segmentTree({ interval: ({ x }: Dot) => [x, x + 0.001] }));
  exercise(intervals, ({ x }) => intervals.query.stab(x));
  const add = (a: number, b: number) => a + b;
  const sum = dynamize(
    defineStructure({
      build: (dots: readonly Dot[]) => dots.reduce((total, { x }) => total + x, 0),
      queries: {
        total: { query: (total) => total, empty: () => 0, combine: add, subtract: (a, b) => a - b },
      },
    }),
  );
  exercise(sum, () => sum.query.total());
}

await runSuite(({ size = 1e5 }) => [
  {
    label: `kdTree among other structures: ${countOf(size)} uniform points`,
    rounds: 3,
    contenders: {
      alone: (meter) => measureDynamic(meter, () => dynPoints(newKdIndex()), makeDots(size)),
      'after six others'(meter) {
        useOtherStructures();
        measureDynamic(meter, () => dynPoints(newKdIndex()), makeDots(size));
      },
    },
  },
]);
