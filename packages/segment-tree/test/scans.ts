import { counts, findsNearest, lists, listsUpTo } from '@dyn/conformance';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import assert from 'node:assert/strict';

// Linear scans, over items of the form { id, ends }.

export const intervals = segmentTree({ interval: (item) => item.ends });
export const halfOpenIntervals = segmentTree({ interval: (item) => item.ends, halfOpen: true });
export const rectangles = rectangleTree({ box: (item) => item.ends });

export const itemsWith = (allEnds) => allEnds.map((ends, id) => ({ id, ends }));

const holds = ({ ends }, [x, y]) => ends[0] <= x && x <= ends[2] && ends[1] <= y && y <= ends[3];

const gapTo = ({ ends: [low, high] }, x) => (x < low ? low - x : x > high ? x - high : 0);
const lowsOf = (items) => items.map(({ ends }) => ends[0] + 0);

function checksOf(holds, meets, isEmpty) {
  const passing = (items, { filter = () => true } = {}) => items.filter(filter);
  const matches = (items, low, high, options) =>
    passing(items, options).filter((item) => meets(item, low, high));
  return {
    stab: lists(holds),
    count: counts(holds),
    overlap(answer, items, low, high, options = {}) {
      listsUpTo(meets)(answer, items, low, high, options);
      if (!options.sorted) return;
      const lows = [...Float64Array.from(lowsOf(matches(items, low, high, options))).sort()];
      assert.deepEqual(lowsOf(answer), lows.slice(0, options.limit));
    },
    countOverlap: (answer, ...args) => assert.equal(answer, matches(...args).length),
    someOverlap: (answer, ...args) => assert.equal(answer, matches(...args).length > 0),
    gaps(answer, items, low, high) {
      // Each gap runs from one end to the next. An interval with no length parts two gaps.
      const solid = items.filter((item) => !isEmpty(item)).map(({ ends }) => ends);
      const inside = [low, high, ...solid.flat()].filter((x) => low <= x && x <= high);
      const stops = [...Float64Array.from(new Set(inside)).sort()];
      const isFree = ([from, to]) => !solid.some((ends) => ends[0] <= from && to <= ends[1]);
      assert.deepEqual(
        answer.map((gap) => gap.map((x) => x + 0)),
        stops
          .slice(1)
          .map((to, i) => [stops[i], to])
          .filter(isFree),
      );
    },
    nearest(answer, items, x, options) {
      const solid = items.filter((item) => !isEmpty(item));
      findsNearest(gapTo)(answer, solid, x, options);
      // Those that hold x come before one that only ends there.
      const holding = passing(items, options).filter((item) => holds(item, x));
      assert.ok(answer.slice(0, holding.length).every(({ item }) => holds(item, x)));
    },
  };
}

export const intervalChecks = checksOf(
  ({ ends }, x) => ends[0] <= x && x <= ends[1],
  ({ ends }, low, high) => Math.max(ends[0], low) <= Math.min(ends[1], high),
  () => false,
);
export const halfOpenChecks = checksOf(
  ({ ends }, x) => ends[0] <= x && x < ends[1],
  ({ ends }, low, high) => Math.max(ends[0], low) < Math.min(ends[1], high),
  ({ ends }) => ends[0] === ends[1],
);
export const rectangleChecks = { stab: lists(holds), count: counts(holds) };

/** For tests that both structures share: an interval stands for a square, and x for [x, x]. */
export const kinds = [
  {
    name: 'segmentTree',
    structure: intervals,
    checks: intervalChecks,
    endsOf: (interval) => interval,
    probeAt: (x) => x,
  },
  {
    name: 'rectangleTree',
    structure: rectangles,
    checks: rectangleChecks,
    endsOf: ([low, high]) => [low, low, high, high],
    probeAt: (x) => [x, x],
  },
];

export const intervalKinds = [
  { name: 'closed', structure: intervals, checks: intervalChecks },
  { name: 'half-open', structure: halfOpenIntervals, checks: halfOpenChecks },
];

/** Asks every query of `segmentTree` at x, and from x to y, through `ask(name, ...args)`. */
export function checkIntervalQueries(checks, ask, items, x, y) {
  const check = (name, ...args) => checks[name](ask(name, ...args), items, ...args);
  for (const name of ['stab', 'count']) check(name, x);
  for (const name of ['overlap', 'countOverlap', 'someOverlap', 'gaps']) check(name, x, y);
  check('overlap', x, y, { sorted: true, limit: 7 });
  check('nearest', x, { k: 40 });
}

/** Inputs that break careless trees, as functions from (i, n) to an interval. */
export const hardIntervals = {
  'one point': () => [2, 2],
  'end to end': (i) => [i, i + 1],
  'reversed and long': (i, n) => [n - i, 2 * n - i],
  'an organ pipe': (i, n) => [Math.min(i, n - i), Math.min(i, n - i) + (i % 7)],
  nested: (i) => [-i, i],
  'a few endless ones': (i) => [i % 900, i % 50 === 0 ? Infinity : i % 900],
};
