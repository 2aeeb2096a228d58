import { dynamize, type DynamizeOptions } from '@dyn/core';
import { kdbush } from '../../../../examples/structures/kdbush';
import { kdbushInWorker } from '../../../../examples/structures/kdbush-in-worker';
import { countOf, makeDots, makeWindows, sumOfIds, type Dot, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { SMALL_RANGE } from '../harness/point-measures';
import { runSuite } from '../harness/suite';
import { exampleWorker, measureTurns } from '../harness/turns';

const [BACKGROUND, AMORTIZED] = ['in a worker', 'amortized'];
const SETS_IN_A_FRAME = 1000;
const RANGES_IN_A_FRAME = 20;
const WHILE_GROWING = `${SMALL_RANGE}, while growing`;

async function grow(
  meter: Meter,
  size: number,
  structure: ReturnType<typeof kdbush<Dot>>,
  options?: DynamizeOptions,
): Promise<void> {
  const dots = makeDots(size);
  const windows = makeWindows(dots, 10_000, 10);
  const index = dynamize(structure, options);
  const range = (w: Window) => index.query.range(w.minX, w.minY, w.maxX, w.maxY);
  const frames = Math.ceil(size / SETS_IN_A_FRAME);
  let [asking, digest, blocks] = [0, 0, 0];

  function setSome(frame: number): void {
    const end = Math.min((frame + 1) * SETS_IN_A_FRAME, size);
    for (let id = frame * SETS_IN_A_FRAME; id < end; id++) index.set(id, dots[id]);
  }
  function askSome(frame: number): void {
    const start = performance.now();
    for (let i = 0; i < RANGES_IN_A_FRAME; i++) {
      digest += sumOfIds(range(windows[(frame * RANGES_IN_A_FRAME + i) % windows.length]));
    }
    asking += performance.now() - start;
    blocks += index.stats().blocks.length;
  }

  await measureTurns(meter, 'frame', frames, setSome, askSome);
  meter.record('mean blocks', blocks / frames, '');
  meter.record(WHILE_GROWING, (1000 * asking) / frames / RANGES_IN_A_FRAME, 'µs');
  meter.agree(WHILE_GROWING, digest);
  // Straight after the last frame, with no wait for the builds that are still running.
  meter.queries(SMALL_RANGE, windows, range, sumOfIds);
  index.clear();
}

await runSuite(({ size = 1e6 }) => [
  {
    label: `kdbush grows to ${countOf(size)} points, by ${countOf(SETS_IN_A_FRAME)} sets a frame`,
    contenders: {
      [BACKGROUND]: (meter) => grow(meter, size, kdbushInWorker(exampleWorker('kdbush'))),
      [AMORTIZED]: (meter) => grow(meter, size, kdbush()),
      'cap 16,384': (meter) => grow(meter, size, kdbush(), { maxBlockSize: 16_384 }),
    },
    rounds: 5,
    targets: [
      { measure: 'longest frame', ours: BACKGROUND, against: AMORTIZED, times: 30 },
      { measure: WHILE_GROWING, ours: BACKGROUND, against: AMORTIZED, times: 0.5 },
      { measure: SMALL_RANGE, ours: BACKGROUND, against: AMORTIZED, times: 0.5 },
    ],
  },
]);
