import { counts, lists } from '@dyn/conformance';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';

// Linear scans, over items of the form { id, ends }.

export const intervals = segmentTree({ interval: (item) => item.ends });
export const rectangles = rectangleTree({ box: (item) => item.ends });

export const itemsWith = (allEnds) => allEnds.map((ends, id) => ({ id, ends }));

const meets = ({ ends }, low, high = low) => low <= high && ends[0] <= high && ends[1] >= low;
const holds = ({ ends }, [x, y]) => ends[0] <= x && x <= ends[2] && ends[1] <= y && y <= ends[3];

export const intervalChecks = { stab: lists(meets), count: counts(meets), overlap: lists(meets) };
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

/** Inputs that break careless trees, as functions from (i, n) to an interval. */
export const hardIntervals = {
  'one point': () => [2, 2],
  'end to end': (i) => [i, i + 1],
  'reversed and long': (i, n) => [n - i, 2 * n - i],
  'an organ pipe': (i, n) => [Math.min(i, n - i), Math.min(i, n - i) + (i % 7)],
  nested: (i) => [-i, i],
  'a few endless ones': (i) => [i % 900, i % 50 === 0 ? Infinity : i % 900],
};
