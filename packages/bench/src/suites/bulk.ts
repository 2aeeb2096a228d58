// Calls that go through a whole index: `load` against a static index, and iteration against `Map`.

import type { Key } from '@dyn/core';
import { countOf, makeDots, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { flatbushPoints, kdbushPoints, newKdIndex } from '../harness/point-indexes';
import { runSuite, type Case } from '../harness/suite';

const PER_ITEM = 'time per item';

/** Records the median of several runs over `n` items, and returns what the last one gave. */
function timeRuns<Result>(meter: Meter, n: number, run: () => Result): Result {
  const times: number[] = [];
  let result!: Result;
  while (times.length < Math.max(5, 2e6 / n)) {
    const start = performance.now();
    result = run();
    times.push(performance.now() - start);
  }
  meter.record(PER_ITEM, (1e6 * times.sort((a, b) => a - b)[times.length >> 1]) / n, 'ns');
  return result;
}

function loading(n: number): Case {
  const timed = (build: (dots: Dot[]) => unknown) => (meter: Meter) => {
    const dots = makeDots(n);
    timeRuns(meter, n, () => build(dots));
  };
  return {
    label: `Loading ${countOf(n)} points`,
    contenders: {
      kdTree: timed((dots) => newKdIndex().load(dots, (dot) => dot.id)),
      flatbush: timed(flatbushPoints),
      kdbush: timed(kdbushPoints),
    },
    targets: [{ measure: PER_ITEM, ours: 'kdTree', against: 'flatbush', times: 0.75 }],
  };
}

type Index = ReturnType<typeof newKdIndex>;

const WALKS: Record<string, (index: Index) => number> = {
  values(index) {
    let sum = 0;
    for (const dot of index.values()) sum += dot.id;
    return sum;
  },
  entries(index) {
    let sum = 0;
    for (const [, dot] of index.entries()) sum += dot.id;
    return sum;
  },
  forEach(index) {
    let sum = 0;
    index.forEach((dot) => (sum += dot.id));
    return sum;
  },
};

function iterating(n: number, kind: string, keyOf: (dot: Dot) => Key): Case {
  const entries = () => makeDots(n).map((dot) => [keyOf(dot), dot] as const);
  const timed = (meter: Meter, sum: () => number) => meter.agree('ids', timeRuns(meter, n, sum));
  const ours = Object.entries(WALKS).map(([name, walk]) => [
    name,
    (meter: Meter) => {
      const index = newKdIndex().load(entries());
      timed(meter, () => walk(index));
    },
  ]);
  function mapGet(meter: Meter): void {
    const map = new Map(entries());
    const keys = [...map.keys()];
    timed(meter, () => keys.reduce((sum: number, key) => sum + map.get(key)!.id, 0));
  }
  return {
    label: `Iterating over ${countOf(n)} points with ${kind} keys`,
    contenders: { ...Object.fromEntries(ours), 'Map.get': mapGet },
    targets: Object.keys(WALKS).map((name) => ({
      measure: PER_ITEM,
      ours: name,
      against: 'Map.get',
      times: 1,
    })),
  };
}

await runSuite(({ size }) =>
  (size ? [size] : [1e4, 1e5, 1e6]).flatMap((n) => [
    loading(n),
    iterating(n, 'integer', ({ id }) => id),
    iterating(n, 'string', ({ id }) => `vehicle-${id}`),
  ]),
);
