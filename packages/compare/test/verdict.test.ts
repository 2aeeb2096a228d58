import { defaultUpdatesPerFrame, framesOf, framingOf } from '../src/run/frames';
import { recommend } from '../src/run/recommendation';
import { fullSchedule, shortenedSchedule } from '../src/run/schedule';
import { makeWorkload, QUERY, SET } from '../src/run/workload';

describe('frames', () => {
  const workload = { kinds: Uint8Array.of(SET, SET, QUERY, SET, SET, SET), burst: 1 };
  const framing = framingOf(workload, 2);
  const passes = [
    { times: Float64Array.of(1, 2, 3, 90, 1, 20) },
    { times: Float64Array.of(2, 1, 3, 1, 1, 21) },
  ];

  test('hold their queries, and tell a stall from a pause', () => {
    expect(framesOf(passes, fullSchedule(workload), framing, 16)).toMatchObject({
      count: 3,
      raw: { median: 6, longest: 91, over: 3 },
      recurring: { median: 5, longest: 20, over: 1 },
      longestByRun: [91, 21],
      totalByRun: [117, 29],
    });
  });

  test('are charged for what the thread does between them', () => {
    const busy = passes.map((pass) => ({ ...pass, between: Float64Array.of(0, 50, 0) }));
    const { recurring } = framesOf(busy, fullSchedule(workload), framing, 16);
    expect(recurring).toMatchObject({ longest: 52, over: 2 });
  });

  test('of a shortened run are those with a rebuild', () => {
    const { count, recurring } = framesOf(passes, shortenedSchedule(workload), framing, 16);
    expect([count, recurring.longest]).toEqual([1, 5]);
  });

  test.each([
    ['lifecycle', true],
    ['query-heavy', false],
    ['everything-moves', false],
  ])('of %s leave out a run of queries: %s', (name, isLeftOut) => {
    const { frameOf } = framingOf(
      makeWorkload({ workload: name, size: 99, seed: 1, queryBudget: 1e6 }),
      9,
    );
    expect(frameOf.includes(-1)).toBe(isLeftOut);
  });

  test('number at least 100 by default', () =>
    expect([3, 3000, 99_999, 1e7].map(defaultUpdatesPerFrame)).toEqual([1, 20, 500, 1000]));
});

/** Each run's total, the longest recurring frame, and each run's longest raw one. */
const result = (method, totalByRun, longest, longestByRun, over = Number(longest > 16)) => ({
  method,
  shortened: method === 'full-rebuild',
  frames: {
    count: 200,
    raw: { longest: Math.max(...longestByRun), over: longestByRun.filter((ms) => ms > 16).length },
    totalByRun,
    longestByRun,
    recurring: { longest, over },
  },
});
const steady = (time) => [time, 1.02 * time, 1.01 * time];

test.each([
  [
    'all fits',
    [steady(200), 1, steady(2)],
    [steady(100), 4, steady(5)],
    /^Use logarithmic: amortized.*50% less time.*price: Its longest recurring frame is 4 ms, against 1 ms.*stalls grow with the data/,
  ],
  [
    'pauses spoil both alike',
    [steady(200), 1.1, [30, 33, 40]],
    [steady(100), 12.5, [31, 35, 32]],
    /^Use logarithmic.*over the limit in 3 of 3 runs/,
  ],
  [
    'amortized stalls',
    [steady(150), 3, [60, 70, 65]],
    [steady(100), 40, [60, 70, 65]],
    /^Use worst-case\..*0 recurring frames over 16 ms, against 1.*price: [^.]*50% more time[^.]*\.$/,
  ],
  [
    'amortized overruns in every run, though never at the same step',
    [steady(150), 3, steady(6)],
    [steady(100), 12, steady(25)],
    /^Use worst-case\./,
  ],
  [
    'worst-case overruns more often',
    [steady(4000), 25, steady(26), 190],
    [steady(2000), 60, steady(61), 2],
    /^Use logarithmic.*misses the 16 ms limit in 2 of 200 frames/,
  ],
  [
    'shorter frames are free',
    [steady(104), 1, steady(2)],
    [steady(100), 8, steady(9)],
    /^Use worst-case\..*4% more time than with logarithmic, which is within the noise/,
  ],
  [
    'the runs scatter',
    [[130, 200, 190], 2, [5, 9, 9]],
    [steady(100), 2.2, [4, 9, 8]],
    /^Use worst-case or logarithmic: the difference is within the noise/,
  ],
  [
    'the fastest meets more pauses',
    [steady(200), 5, [9, 9, 17]],
    [steady(100), 4, [9, 17, 17]],
    /^Use logarithmic.*price: It has 2 raw frames over 16 ms, against 1 with worst-case\. Its stalls/,
  ],
  [
    'one is best in everything',
    [steady(50), 1, steady(2)],
    [steady(99), 4, steady(5)],
    /price: None/,
  ],
  ['there is one run', [[130], 2, [2]], [[100], 2.5, [2.5]], /^Use worst-case or logarithmic/],
])('the advice when %s', (_, worstCase, logarithmic, words) => {
  const results = [
    result('worst-case', ...worstCase),
    result('logarithmic', ...logarithmic),
    result('full-rebuild', steady(1), 0.1, steady(0.1)),
  ];
  const verdict = recommend(results, 16);
  expect(`${verdict.advice} ${verdict.reason} price: ${verdict.price}`).toMatch(words);
  expect(verdict.advice).toContain(`Use ${verdict.method}`);
  expect(verdict.isWithinNoise).toBe(verdict.advice.includes('noise'));
  expect(recommend(results.toReversed(), 16)).toEqual(verdict);
});

test('stalls are not said to grow under maxBlockSize', () => {
  const slow = result('worst-case', steady(200), 5, steady(6));
  const fast = result('logarithmic', steady(100), 4, steady(5));
  expect(recommend([slow, fast], 16).price).toMatch(/^Its stalls grow/);
  expect(recommend([slow, fast], 16, true).price).toMatch(/^None/);
});

test('the advice for refresh says how to call it, and when not to', () => {
  const slow = result('worst-case', steady(200), 5, steady(6));
  expect(recommend([slow, result('refresh', steady(50), 1, steady(2))], 16)).toMatchObject({
    advice: expect.stringMatching(/in place.*index\.refresh\(\) once a frame/),
    price: expect.stringMatching(/^Each call builds the whole index.*call set/),
  });
});
