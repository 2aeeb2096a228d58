// What a view costs: to take, to keep open beside updates, and to query.

import { dynamize, viewOf } from '@dyn/core';
import { seededRandom, shuffled } from '@dyn/geometry';
import { kdTree } from '@dyn/kd-tree';
import { countOf, makeDots, makeWindows, sumOfIds, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite } from '../harness/suite';
import { medianTimeOf } from '../maps/timing';

const KEEPING = 'keeping a moment';
const REPLACING = 'replacing an item';
const RANGE = 'range of 10';

const emptyIndex = () => dynamize(kdTree({ dimensions: 2, point: (dot: Dot) => [dot.x, dot.y] }));

/** Replaces a tenth of the points by others that lie anywhere, and then asks for ranges. */
function measure(meter: Meter, size: number, hasView: boolean): void {
  const dots = makeDots(size);
  const others = shuffled(makeDots(size, 'uniform', false, 3), seededRandom(4)).slice(0, size / 10);
  const windows = makeWindows(dots, 1000, 10);
  // The first passes warm up.
  for (let pass = 0; pass < 3; pass++) {
    const index = emptyIndex().load(dots, (dot) => dot.id);
    const view = hasView ? viewOf(index) : undefined;
    meter.pass(REPLACING, others.length, () => others.forEach((dot) => index.set(dot.id, dot)));
    if (pass === 2) {
      const { query } = view ?? index;
      const ask = (at: (typeof windows)[0]) => query.range([at.minX, at.minY], [at.maxX, at.maxY]);
      meter.pass('first range', 1, () => ask(windows[0]));
      meter.queries(RANGE, windows, ask, sumOfIds);
      // The view and the index show different moments.
      delete meter.readings.answers[RANGE];
      const keep = hasView ? () => viewOf(index).release() : () => emptyIndex().load(index);
      meter.record(KEEPING, medianTimeOf(keep), 'ms');
    }
    view?.release();
  }
}

await runSuite(({ size = 2e5 }) => {
  const sides = { ours: 'with a view', against: 'the index alone, or a copy' };
  return [
    {
      label: `${countOf(size)} points, of which a tenth are replaced`,
      contenders: {
        [sides.ours]: (meter) => measure(meter, size, true),
        [sides.against]: (meter) => measure(meter, size, false),
      },
      targets: [
        { measure: KEEPING, ...sides, times: 100 },
        { measure: REPLACING, ...sides, times: 0.5 },
        { measure: RANGE, ...sides, times: 0.5 },
      ],
      rounds: 3,
    },
  ];
});
