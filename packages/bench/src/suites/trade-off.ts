import type { DynamizeOptions, TradeOff } from '@dyn/core';
import { countOf, makeDots, makeProbes, makeWindows, sumOfIds, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { dynPoints, newKdIndex } from '../harness/point-indexes';
import { NEAREST_TEN, SMALL_RANGE } from '../harness/point-measures';
import { runSuite } from '../harness/suite';

const CURVE: TradeOff[] = [
  { favor: 'updates', base: 16 },
  { favor: 'updates', base: 8 },
  { favor: 'updates', base: 4 },
  { favor: 'queries', base: 2 },
  { favor: 'queries', base: 4 },
  { favor: 'queries', base: 8 },
  { favor: 'queries', base: 16 },
];

// The number of blocks follows the digits of the size, so one size alone would favour some base.
// Queries are timed at many sizes in the second half of the growth.
const STOPS = 50;
const QUERIES_PER_STOP = 2000;

function measureGrowth(meter: Meter, dots: Dot[], options: DynamizeOptions): void {
  const index = newKdIndex(options);
  const { add, range } = dynPoints(index);
  const windows = makeWindows(dots, QUERIES_PER_STOP, 10);
  const probes = makeProbes(dots, QUERIES_PER_STOP);
  const spent = { set: 0, [SMALL_RANGE]: 0, [NEAREST_TEN]: 0 };
  const time = <Input>(
    measure: keyof typeof spent,
    inputs: Input[],
    run: (input: Input) => void,
  ) => {
    const start = performance.now();
    for (const input of inputs) run(input);
    spent[measure] += 1000 * (performance.now() - start);
  };

  let [blocks, inRange, farthest] = [0, 0, 0];
  for (let stop = 1; stop <= STOPS; stop++) {
    const end = Math.round((dots.length * (1 + stop / STOPS)) / 2);
    time('set', dots.slice(index.size, end), add);
    blocks += index.stats().blocks.length;
    time(SMALL_RANGE, windows, (window) => (inRange += sumOfIds(range(window))));
    time(NEAREST_TEN, probes, ({ x, y }) => {
      farthest += index.query.nearest([x, y], { k: 10 }).at(-1)!.distance;
    });
  }

  meter.record('set', spent.set / dots.length, 'µs');
  meter.record('work per item', index.stats().work / dots.length, '');
  meter.record('mean blocks', blocks / STOPS, '');
  for (const measure of [SMALL_RANGE, NEAREST_TEN] as const) {
    meter.record(measure, spent[measure] / (STOPS * QUERIES_PER_STOP), 'µs');
  }
  meter.agree(SMALL_RANGE, inRange);
  meter.agree(NEAREST_TEN, farthest);
}

const nameOf = ({ favor, base }: TradeOff) => (base === 2 ? 'binary' : `${favor}, ${base}`);

await runSuite(({ size = 1e6 }) =>
  (['worst-case', 'logarithmic'] as const).map((method) => ({
    label: `kdTree, ${method}: tradeOff while growing to ${countOf(size)} uniform points`,
    contenders: Object.fromEntries(
      CURVE.map((tradeOff) => [
        nameOf(tradeOff),
        (meter: Meter) => measureGrowth(meter, makeDots(size), { method, tradeOff }),
      ]),
    ),
  })),
);
