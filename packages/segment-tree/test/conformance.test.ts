import {
  argumentsOf,
  describeAgainstScan,
  describeMapBehaviour,
  expectCode,
  onDirtyArrays,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import {
  halfOpenChecks,
  halfOpenIntervals,
  intervalChecks,
  intervals,
  rectangleChecks,
  rectangles,
} from './scans';

// Few values, so that equal ends and queries on an end are common.
const end = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -8, max: 8 }) },
  fc.constantFrom(-Infinity, -0, Infinity),
);
const pair = fc.tuple(end, end);
const interval = pair.map(([a, b]) => (a <= b ? [a, b] : [b, a]));
const box = fc.tuple(interval, interval).map(([x, y]) => [x[0], y[0], x[1], y[1]]);

const filter = fc.constantFrom(
  ({ ends }) => ends[1] % 2 === 0,
  () => false,
);
const someOf = (members) => fc.record(members, { requiredKeys: [] });
const amount = fc.constantFrom(0, 1, 3, 10, Infinity);
const intervalArgs = {
  stab: fc.tuple(end),
  count: fc.tuple(end),
  overlap: fc.tuple(end, end, someOf({ filter, limit: amount, sorted: fc.boolean() })),
  countOverlap: fc.tuple(end, end, someOf({ filter })),
  someOverlap: fc.tuple(end, end, someOf({ filter })),
  gaps: pair,
  nearest: fc.tuple(end, someOf({ k: amount, maxDistance: amount, filter })),
};
const intervalModel = (checks) => ({
  item: fc.record({ ends: interval }),
  queries: Object.fromEntries(
    Object.entries(intervalArgs).map(([name, args]) => [name, { args, check: checks[name] }]),
  ),
});
const rectangleModel = {
  item: fc.record({ ends: box }),
  queries: {
    stab: { args: fc.tuple(pair), check: rectangleChecks.stab },
    count: { args: fc.tuple(pair), check: rectangleChecks.count },
  },
};

const subjects = [
  ['segmentTree', intervals, intervalModel(intervalChecks)],
  ['a half-open segmentTree', halfOpenIntervals, intervalModel(halfOpenChecks)],
  ['rectangleTree', rectangles, rectangleModel],
];

for (const [name, structure, model] of subjects) {
  describeAgainstScan(name, onDirtyArrays(structure), model, { runs: 2 });
}

test.each(subjects)('%s keeps the contract', (_, structure, model) => {
  const queries = argumentsOf(model);
  // Which of several equal low ends makes the cut is open.
  const lowsOf = (items) => String(items.map(({ ends }) => ends[0]));
  if (queries.overlap)
    queries.overlap = {
      args: fc.tuple(
        end,
        end,
        someOf({ limit: amount }).map((some) => ({ ...some, sorted: true })),
      ),
      equal: (a, b) => lowsOf(a) === lowsOf(b),
    };
  checkStructure(structure, { items: model.item, queries, runs: 10, largestBuild: 1024 });
});

test('bad options are refused', () => {
  expectCode('INVALID_OPTIONS', () => segmentTree({}), /interval must be a function/);
  expectCode('INVALID_OPTIONS', () => segmentTree({ box: (x) => x }), /no option "box"/);
  expectCode(
    'INVALID_OPTIONS',
    () => rectangleTree({ box: [0, 0, 1, 1] }),
    /box must be a function/,
  );
  expectCode(
    'INVALID_OPTIONS',
    () => segmentTree({ interval: Array.of, halfOpen: 1 }),
    /true or false/,
  );
  expectCode('INVALID_OPTIONS', () => rectangleTree(), /must be an object/);
});

const badItems = (...allEnds) => [null, ...[undefined, ...allEnds].map((ends) => ({ ends }))];

describeMapBehaviour(
  'segmentTree',
  () => dynamize(intervals),
  (i) => ({ ends: [i % 50, i + 50] }),
  badItems([NaN, 1], [0, undefined], [null, 1], ['0', 1], [1], [1, 2, 3], [2, 1], '12', [
    new Date(NaN),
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
