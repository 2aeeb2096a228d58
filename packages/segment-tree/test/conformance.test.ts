import { describeAgainstScan, describeMapBehaviour, expectCode } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import { checkStructure } from '@dyn/testing';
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

test.each([
  ['segmentTree', intervals, intervalModel],
  ['rectangleTree', rectangles, rectangleModel],
])('%s keeps the contract', (_, structure, { item, queries }) => {
  checkStructure(structure, {
    items: item,
    queries: Object.fromEntries(Object.entries(queries).map(([name, { args }]) => [name, args])),
    runs: 10,
    largestBuild: 1024,
  });
});

test('bad options are refused', () => {
  expectCode('INVALID_OPTIONS', () => segmentTree({}), /interval must be a function/);
  expectCode('INVALID_OPTIONS', () => segmentTree({ box: (x) => x }), /no option "box"/);
  expectCode(
    'INVALID_OPTIONS',
    () => rectangleTree({ box: [0, 0, 1, 1] }),
    /box must be a function/,
  );
  expectCode('INVALID_OPTIONS', () => rectangleTree(), /must be an object/);
});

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
