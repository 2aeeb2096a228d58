/** All times are in milliseconds. */
export interface Latency {
  /** Each operation's fastest time over the runs, by `i`. That leaves out random pauses. */
  recurring: Float64Array;
  /** The largest of those times. */
  longestRecurring: number;
  /** The longest single time in any run. */
  longest: number;
  /** The garbage collector's longest pause during the runs. It is 0 in a browser. */
  longestCollection: number;
  /** The share of the runs' time that the collector's pauses took, from 0 to 1. 0 in a browser. */
  collectorShare: number;
}

/**
 * Times each of `count` operations, in several runs of the same sequence. `begin` sets up a run,
 * untimed, and returns what performs operation i.
 *
 * - The runs hold the thread until the last one ends. An operation that returns a promise is not
 *   awaited, and no background build can arrive during a run.
 * - Browsers round their clock, often to 0.1 ms or more, so a fast operation shows as 0 there.
 * - Keeping the fastest time also hides the slow first run, before the engine has compiled the
 *   code. Pass 1 for `runs` to see it.
 *
 * It rejects with a `RangeError` if `count` is negative or `runs` is below 1. If an operation
 * throws, it rejects with that error.
 */
export async function measureLatency(
  count: number,
  begin: () => (i: number) => void,
  runs = 3,
): Promise<Latency> {
  if (!(count >= 0)) refuse('measureLatency: count must be 0 or more', count);
  if (!(runs >= 1 && runs < Infinity)) refuse('measureLatency: runs must be 1 or more', runs);
  const recurring = new Float64Array(count).fill(Infinity);
  const spans: { start: number; end: number }[] = [];
  let longest = 0;
  const pauses = await collectionsDuring(() => {
    for (let run = 0; run < runs; run++) {
      const perform = begin();
      if (typeof perform !== 'function') {
        throw new TypeError('measureLatency: begin must return the function to time.');
      }
      const start = performance.now();
      longest = Math.max(longest, timeEach(perform, recurring));
      spans.push({ start, end: performance.now() });
    }
  });
  const durations = pauses
    .filter(({ startTime }) =>
      spans.some(({ start, end }) => startTime >= start && startTime < end),
    )
    .map((pause) => pause.duration);

  const total = spans.reduce((sum, { start, end }) => sum + end - start, 0);
  return {
    recurring,
    longestRecurring: recurring.reduce((a, b) => Math.max(a, b), 0),
    longest,
    longestCollection: durations.reduce((a, b) => Math.max(a, b), 0),
    // A browser's clock is coarse, and may not have moved.
    collectorShare: total > 0 ? durations.reduce((a, b) => a + b, 0) / total : 0,
  };
}

/** The garbage collector's pauses while `work` runs, and perhaps a few after it. */
async function collectionsDuring(work: () => void): Promise<PerformanceEntry[]> {
  const pauses: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) pauses.push(entry);
  });
  observer.observe({ entryTypes: ['gc'] });
  try {
    work();
    // Pauses reach the observer two turns of the event loop later.
    await nextTurn();
    await nextTurn();
    return [...pauses, ...observer.takeRecords()];
  } finally {
    observer.disconnect();
  }
}

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

/** Lowers each of `fastest` to this run's time, and returns this run's longest. */
function timeEach(perform: (i: number) => void, fastest: Float64Array): number {
  let longest = 0;
  let before = performance.now();
  for (let i = 0; i < fastest.length; i++) {
    perform(i);
    const after = performance.now();
    const time = after - before;
    if (time < fastest[i]) fastest[i] = time;
    if (time > longest) longest = time;
    before = after;
  }
  return longest;
}

/**
 * The least value of a list that at least `fraction` of the list does not exceed. The list must be
 * in ascending order. An empty list gives `undefined`, and a `fraction` outside 0 to 1 throws a
 * `RangeError`.
 */
export function percentile(ascending: ArrayLike<number>, fraction: number): number {
  if (!(fraction >= 0 && fraction <= 1))
    refuse('percentile: fraction must be from 0 to 1', fraction);
  // 0.07 * 100 is a little more than 7, and must not round up to 8.
  const rank = Math.ceil(fraction * ascending.length * (1 - 2 * Number.EPSILON));
  return ascending[Math.max(0, rank - 1)];
}

function refuse(rule: string, given: unknown): never {
  throw new RangeError(`${rule}, not ${String(given)}.`);
}
