import { dynamize, type DynamizeOptions } from '@dyn/core';
import { kdbush } from '../../../../examples/structures/kdbush';
import { countOf, makeDots, makeWindows, sumOfIds, type Dot, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { kdbushPoints } from '../harness/point-indexes';
import { measureQueries, measureStalls } from '../harness/point-measures';
import { runSuite } from '../harness/suite';

const CAP = 16_384;
const [UNCAPPED, CAPPED, REBUILT] = ['wrapped', `wrapped, cap ${countOf(CAP)}`, 'kdbush, rebuilt'];
const ROUND = 'set, then query';
/** Rebuilding is too slow to repeat often. Both contenders' answers in these rounds must agree. */
const REBUILT_ROUNDS = 10;

function wrapped(options: DynamizeOptions) {
  const index = dynamize(kdbush<Dot>(), options);
  const range = (w: Window) => index.query.range(w.minX, w.minY, w.maxX, w.maxY);
  return { index, range };
}

function filled(dots: Dot[], options: DynamizeOptions) {
  const result = wrapped(options);
  for (const dot of dots) result.index.set(dot.id, dot);
  return result;
}

/** Each round moves one point, then asks for a range of about ten. */
function measureRounds(
  meter: Meter,
  dots: Dot[],
  rounds: number,
  play: (moved: Dot, window: Window) => Dot[],
): void {
  const moves = makeDots(rounds, 'uniform', false, 7);
  const windows = makeWindows(dots, 10_000, 10);
  let digest = 0;
  meter.pass(ROUND, rounds, () => {
    for (const moved of moves) {
      const found = play(moved, windows[moved.id % windows.length]);
      if (moved.id < REBUILT_ROUNDS) digest += sumOfIds(found);
    }
  });
  meter.agree(ROUND, digest);
}

await runSuite(({ size = 1e6 }) => {
  const both = (measure: (meter: Meter, options: DynamizeOptions) => void | Promise<void>) => ({
    [UNCAPPED]: (meter: Meter) => measure(meter, {}),
    [CAPPED]: (meter: Meter) => measure(meter, { maxBlockSize: CAP }),
  });
  const subject = `kdbush: ${countOf(size)} uniform points`;
  return [
    {
      label: `${subject}, one set and then one query, repeated`,
      contenders: {
        // Every point moves, so that the largest builds and a clean-up are paid for.
        [UNCAPPED](meter) {
          const dots = makeDots(size);
          const { index, range } = filled(dots, {});
          measureRounds(meter, dots, size, (moved, window) => {
            index.set(moved.id, moved);
            return range(window);
          });
        },
        [REBUILT](meter) {
          const dots = makeDots(size);
          measureRounds(meter, dots, REBUILT_ROUNDS, (moved, window) => {
            dots[moved.id] = moved;
            return kdbushPoints(dots).range(window);
          });
        },
      },
      targets: [{ measure: ROUND, ours: UNCAPPED, against: REBUILT, times: 1000 }],
    },
    {
      label: `${subject} grow, move and drain`,
      contenders: both((meter, options) =>
        measureStalls(meter, () => wrapped(options).index, makeDots(size)),
      ),
      targets: [
        { measure: 'longest recurring update', ours: CAPPED, against: UNCAPPED, times: 30 },
      ],
    },
    {
      label: `${subject}, and what the cap costs queries`,
      contenders: {
        ...both((meter, options) => {
          const dots = makeDots(size);
          const { index, range } = meter.pass('set', size, () => filled(dots, options));
          meter.record('blocks', index.stats().blocks.length, '');
          measureQueries(meter, { range }, dots);
        }),
        'kdbush, static'(meter) {
          const dots = makeDots(size);
          measureQueries(meter, kdbushPoints(dots), dots);
        },
      },
    },
  ];
});
