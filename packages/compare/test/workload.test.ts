import { figuresOf, keepPeaks } from '../src/run/figures';
import { agree, fingerprinter } from '../src/run/fingerprint';
import { fullSchedule, shortenedSchedule } from '../src/run/schedule';
import { DELETE, makeWorkload, QUERY, SET, WORKLOADS } from '../src/run/workload';

const make = (workload, size = 1000, seed = 1, queryBudget = 1e6) =>
  makeWorkload({ workload, size, seed, queryBudget });

function replay({ preloaded, kinds, keys }) {
  const live = new Set(Array(preloaded).keys());
  let [most, misses] = [live.size, 0];
  kinds.forEach((kind, step) => {
    if (kind === SET) live.add(keys[step]);
    if (kind === DELETE && !live.delete(keys[step])) misses++;
    most = Math.max(most, live.size);
  });
  return { most, left: live.size, misses };
}

describe('workloads', () => {
  test.each([
    ['lifecycle', 3000, 1000, 0],
    ['grow', 1000, 1000, 1000],
    ['moving-points', 2000, 1000, 1000],
    ['sliding-window', 1500, 251, 250],
    ['drain', 1000, 1000, 0],
    ['query-heavy', 1000, 1000, 1000],
  ])('%s has %i updates, holds up to %i items and leaves %i', (name, updates, most, left) => {
    expect(make(name).updates).toBe(updates);
    expect(replay(make(name))).toEqual({ most, left, misses: 0 });
  });

  test('follow the seed', () => {
    expect(make('lifecycle')).toEqual(make('lifecycle'));
    expect(make('lifecycle', 1000, 2).keys).not.toEqual(make('lifecycle').keys);
  });

  test.each(WORKLOADS)('%s times updates and queries at any size, even shortened', (name) => {
    for (const size of [1, 2, 5, 5000]) {
      const { updateSteps, querySteps } = shortenedSchedule(make(name, size));
      expect(updateSteps.length).toBeGreaterThan(0);
      expect(updateSteps.length).toBeLessThanOrEqual(25);
      expect(querySteps.length).toBeGreaterThan(0);
    }
  });

  test.each(WORKLOADS)('%s asks fewer queries when answers are large', (name) => {
    expect(make(name, 30_000, 1, 100).queries).toBeLessThan(400);
  });

  test('a shortened run charges each rebuild to an update, and omits only queries', () => {
    const { kinds, ...rest } = make('lifecycle', 5000);
    const { omitted, updateSteps } = shortenedSchedule({ kinds, ...rest });
    const rebuilding = [...kinds.keys()].filter(
      (step) => kinds[step] !== QUERY && kinds[step + 1] === QUERY && !omitted[step + 1],
    );
    expect(updateSteps).toEqual(rebuilding);
    expect(kinds.some((kind, step) => kind !== QUERY && omitted[step])).toBe(false);
  });
});

describe('figures', () => {
  test('tell a recurring stall from a chance pause, and updates from queries', () => {
    const kinds = Uint8Array.of(SET, SET, QUERY, DELETE, SET);
    const passes = [
      { times: Float64Array.of(1, 20, 500, 90, 1), longestCollection: 3 },
      { times: Float64Array.of(2, 21, 250, 1, 1), longestCollection: 7 },
    ];
    expect(figuresOf(passes, fullSchedule({ kinds }))).toMatchObject({
      timedUpdates: 4,
      updatesPerSecond: 160,
      queriesPerSecond: 4,
      p50: 1,
      p99: 21,
      longest: 90,
      longestRecurring: 20,
      longestCollection: 7,
      overFrame: 1,
    });
    expect(figuresOf(passes, shortenedSchedule({ kinds })).cost).toEqual([[1, 271]]);
  });

  test('downsampling keeps each spike where it was', () => {
    const xs = [...Array(10_000).keys()];
    const peaks = keepPeaks(
      xs,
      xs.map((x) => ([0, 4321, 9999].includes(x) ? 50 : 1)),
      100,
    );
    expect(peaks).toHaveLength(100);
    expect(peaks.filter(([, y]) => y === 50).map(([x]) => x)).toEqual([0, 4321, 9999]);
  });
});

describe('answers', () => {
  const [twin, otherTwin] = [{ x: 1 }, { x: 1 }];
  const loop = { next: {} };
  loop.next = loop;
  const print = fingerprinter([twin, otherTwin]);

  test.each([
    ['order', [1, 2, 3], [3, 1, 2]],
    ['rounding', { sum: 0.1 + 0.2 + 0.7 }, { sum: 0.7 + 0.2 + 0.1 }],
    ['tied neighbours', [{ item: twin, distance: 2 }], [{ item: otherTwin, distance: 2 }]],
    ['the sign of zero', 0, -0],
    ['a cycle', loop, loop],
  ])('agree despite %s', (_, a, b) => expect(agree(print(a), print(b))).toBe(true));

  test.each([
    [
      [1, 4],
      [2, 3],
    ],
    [[0], []],
    [[1, 1], [1]],
    [2 ** 50, 2 ** 50 + 1],
    [0.5, 0.50001],
    [true, false],
    ['1', 1],
    [Infinity, NaN],
    [[twin], [otherTwin]],
    [
      { low: 1, high: 2 },
      { low: 2, high: 1 },
    ],
    [new Set(['a']), new Set(['b'])],
    [[{ item: twin, distance: 2 }], [{ item: twin, distance: 2.5 }]],
  ])('%j and %j disagree', (a, b) => expect(agree(print(a), print(b))).toBe(false));
});
