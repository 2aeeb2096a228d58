import { describeAgainstScan, describeMapBehaviour } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import fc from 'fast-check';
import { intervalChecks, intervals, rectangleChecks, rectangles } from './scans';

// Few values, so that equal ends and queries on an end are common.
const end = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -8, max: 8 }) },
  fc.constantFrom(-Infinity, -0, Infinity),
);
const pair = fc.tuple(end, end);
const interval = pair.map(([a, b]) => (a <= b ? [a, b] : [b, a]));
const box = fc.tuple(interval, interval).map(([x, y]) => [x[0], y[0], x[1], y[1]]);

const intervalModel = {
  item: fc.record({ ends: interval }),
  queries: {
    stab: { args: fc.tuple(end), check: intervalChecks.stab },
    count: { args: fc.tuple(end), check: intervalChecks.count },
    overlap: { args: pair, check: intervalChecks.overlap },
  },
};
const rectangleModel = {
  item: fc.record({ ends: box }),
  queries: {
    stab: { args: fc.tuple(pair), check: rectangleChecks.stab },
    count: { args: fc.tuple(pair), check: rectangleChecks.count },
  },
};

describeAgainstScan('segmentTree', intervals, intervalModel, { runs: 3 });
describeAgainstScan('rectangleTree', rectangles, rectangleModel, { runs: 3 });

const badItems = (...allEnds) => [null, ...[undefined, ...allEnds].map((ends) => ({ ends }))];

describeMapBehaviour(
  'segmentTree',
  () => dynamize(intervals),
  (i) => ({ ends: [i % 50, i + 50] }),
  badItems([NaN, 1], [0, undefined], [null, 1], ['0', 1], [1], [1, 2, 3], [2, 1], '12', [
    new Date(0),
    Infinity,
  ]),
);
describeMapBehaviour(
  'rectangleTree',
  () => dynamize(rectangles),
  (i) => ({ ends: [i % 50, 0, i + 50, i] }),
  badItems(
    [NaN, 0, 1, 1],
    [0, 0, 1, undefined],
    [0, null, 1, 1],
    [0, 0, '1', 1],
    [0, 0, 1],
    [0, 0, 1, 1, 1],
    [2, 0, 1, 1],
    [0, Infinity, 1, 1],
  ),
);
