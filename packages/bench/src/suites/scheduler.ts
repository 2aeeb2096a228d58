// How level the counted work is. These figures are the same on every machine.

import { defineStructure, dynamize, inSteps, type DynamizeOptions, type Stats } from '@dyn/core';
import { seededRandom } from '@dyn/geometry';
import { countOf, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { newKdIndex } from '../harness/point-indexes';
import type { Target } from '../harness/report';
import { runSuite } from '../harness/suite';

interface Index {
  set(key: number, dot: Dot): unknown;
  stats(): Stats;
}

const WINDOW = 1000;
/** Windows overlap, so that a burst cannot hide on the border between two. */
const STRIDE = 100;
/** Enough for three clean-ups. */
const JUMPS_PER_POINT = 4;

const sortingCost = (n: number) => Math.ceil(n * Math.max(1, Math.log2(n)));

/** It only counts, and its builds cost what sorting would. */
const plain = defineStructure({
  *buildSteps(dots: readonly Dot[]) {
    yield* inSteps(sortingCost(dots.length), () => {}, 256);
    return { live: dots.length };
  },
  buildCost: sortingCost,
  deleteAsDummy: (block) => void block.live--,
  queries: { size: { query: (block) => block.live, empty: () => 0, combine: (a, b) => a + b } },
});

function measure(meter: Meter, phase: string, index: Index, updates: number, size: number): void {
  const random = seededRandom(updates);
  const unitsIn = ({ work, bookkeeping }: Stats) => work + bookkeeping;
  const totals = [unitsIn(index.stats())];
  let blocks = 0;
  for (let i = 1; i <= updates; i++) {
    const id = updates === size ? i - 1 : Math.floor(random() * size);
    index.set(id, { id, x: random(), y: random() });
    if (i % STRIDE > 0) continue;
    const stats = index.stats();
    totals.push(unitsIn(stats));
    blocks += stats.blocks.length;
  }
  const busiest = totals.reduce(
    (most, total, i) => Math.max(most, total - (totals[i - WINDOW / STRIDE] ?? total)),
    0,
  );
  const mean = (totals.at(-1)! - totals[0]) / updates;
  meter.record(`${phase}: mean units`, mean, '');
  meter.record(`${phase}: busiest 1,000 over the mean`, busiest / WINDOW / mean, '');
  meter.record(`${phase}: mean blocks`, blocks / (totals.length - 1), '');
}

const LEVEL = { growing: 2.5, jumping: 3 };
const MOST_BLOCKS = { growing: 7, jumping: 12 };

const targets = (['growing', 'jumping'] as const).flatMap((phase): Target[] => [
  { measure: `${phase}: busiest 1,000 over the mean`, ours: 'kdTree', atMost: LEVEL[phase] },
  { measure: `${phase}: busiest 1,000 over the mean`, ours: 'plain', atMost: LEVEL[phase] },
  { measure: `${phase}: mean blocks`, ours: 'kdTree', atMost: MOST_BLOCKS[phase] },
  { measure: `${phase}: mean units`, ours: 'kdTree', atMost: 200 },
]);

await runSuite(({ size = 1e6 }) => {
  const run = (makeIndex: () => Index) => (meter: Meter) => {
    const index = makeIndex();
    measure(meter, 'growing', index, size, size);
    measure(meter, 'jumping', index, JUMPS_PER_POINT * size, size);
  };
  const paced = (pace: number): DynamizeOptions => ({
    pace,
    tradeOff: { favor: 'queries', base: 4 },
  });
  return [
    {
      label: `Work + bookkeeping, growing to ${countOf(size)} points, which then jump`,
      contenders: {
        kdTree: run(newKdIndex),
        'kdTree, pace 1': run(() => newKdIndex(paced(1))),
        'kdTree, pace 8': run(() => newKdIndex(paced(8))),
        plain: run(() => dynamize(plain)),
      },
      targets,
    },
  ];
});
