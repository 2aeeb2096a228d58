import { dynamize, type DynamizeOptions } from '@dyn/core';
import { kdbush } from '../../../../examples/structures/kdbush';
import { kdbushInWorker } from '../../../../examples/structures/kdbush-in-worker';
import { countOf, makeDots, makeWindows, sumOfIds, type Dot, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { SMALL_RANGE } from '../harness/point-measures';
import { runSuite, type Case } from '../harness/suite';
import { exampleWorker, recordTurns, timeTurns } from '../harness/turns';

const [BACKGROUND, AMORTIZED] = ['in a worker', 'amortized'];
const SETS_IN_A_FRAME = 1000;
const RANGES_IN_A_FRAME = 20;
const RUNS = 3;
const WHILE_GROWING = `${SMALL_RANGE}, while growing`;

interface Growth {
  size: number;
  period: number;
}

/** @param begin Empties what the last run filled, and returns how to set a point. */
async function measureFrames(
  meter: Meter,
  { size, period }: Growth,
  begin: () => (id: number) => unknown,
  between?: (frame: number) => void,
): Promise<void> {
  const runs: Float64Array[] = [];
  while (runs.length < RUNS) {
    const set = begin();
    const setSome = (frame: number) => {
      const end = Math.min((frame + 1) * SETS_IN_A_FRAME, size);
      for (let id = frame * SETS_IN_A_FRAME; id < end; id++) set(id);
    };
    runs.push(await timeTurns(Math.ceil(size / SETS_IN_A_FRAME), setSome, { between, period }));
  }
  recordTurns(meter, 'frame', runs);
}

async function grow(
  meter: Meter,
  growth: Growth,
  structure: ReturnType<typeof kdbush<Dot>>,
  options?: DynamizeOptions,
): Promise<void> {
  const dots = makeDots(growth.size);
  const windows = makeWindows(dots, 10_000, 10);
  const index = dynamize(structure, options);
  const range = (w: Window) => index.query.range(w.minX, w.minY, w.maxX, w.maxY);
  let [frames, asking, digest, blocks] = [0, 0, 0, 0];
  function askSome(frame: number): void {
    const start = performance.now();
    for (let i = 0; i < RANGES_IN_A_FRAME; i++) {
      digest += sumOfIds(range(windows[(frame * RANGES_IN_A_FRAME + i) % windows.length]));
    }
    asking += performance.now() - start;
    blocks += index.stats().blocks.length;
    frames++;
  }

  function begin() {
    index.clear();
    return (id: number) => index.set(id, dots[id]);
  }

  await measureFrames(meter, growth, begin, askSome);
  meter.record('mean blocks', blocks / frames, '');
  meter.record(WHILE_GROWING, (1000 * asking) / frames / RANGES_IN_A_FRAME, 'µs');
  meter.agree(WHILE_GROWING, digest);
  // Straight after the last frame, with no wait for the builds that are still running.
  meter.queries(SMALL_RANGE, windows, range, sumOfIds);
  index.clear();
}

/** What the garbage collector charges for the wrapping's records, with no index at all. */
function keepRecords(meter: Meter, growth: Growth): Promise<void> {
  const dots = makeDots(growth.size);
  const { prepare } = kdbush<Dot>();
  return measureFrames(meter, growth, () => {
    const records = new Array<unknown>(growth.size);
    return (id) => (records[id] = prepare!(dots[id]));
  });
}

function caseOf(growth: Growth, pacing: string, more?: Case['contenders']): Case {
  return {
    label: `kdbush grows to ${countOf(growth.size)} points by ${countOf(SETS_IN_A_FRAME)} sets a frame, ${pacing}`,
    contenders: {
      [BACKGROUND]: (meter) => grow(meter, growth, kdbushInWorker(exampleWorker('kdbush'))),
      [AMORTIZED]: (meter) => grow(meter, growth, kdbush()),
      ...more,
    },
    targets: [
      { measure: 'longest frame', ours: BACKGROUND, against: AMORTIZED, times: 30 },
      { measure: 'longest recurring frame', ours: BACKGROUND, against: AMORTIZED, times: 30 },
      { measure: WHILE_GROWING, ours: BACKGROUND, against: AMORTIZED, times: 0.5 },
      { measure: SMALL_RANGE, ours: BACKGROUND, against: AMORTIZED, times: 0.5 },
    ],
  };
}

await runSuite(({ size = 1e6 }) => {
  const flatOut = { size, period: 0 };
  return [
    caseOf({ size, period: 1000 / 60 }, 'at 60 frames a second'),
    caseOf(flatOut, 'with no pause between frames', {
      'cap 16,384': (meter) => grow(meter, flatOut, kdbush(), { maxBlockSize: 16_384 }),
      'records, no index': (meter) => keepRecords(meter, flatOut),
    }),
  ];
});
