/** All times are in milliseconds. */
export interface Latency {
  /** Each operation's fastest time over the runs, which leaves out the machine's random pauses. */
  recurring: Float64Array;
  longestRecurring: number;
  /** The longest single time in any run. */
  longest: number;
  /** The garbage collector's longest pause during the runs. Only Node reports pauses. */
  longestCollection: number;
  /** The fraction of the runs' time that the collector's pauses took. */
  collectorShare: number;
}

/**
 * Times each of `count` operations, in several runs of the same sequence.
 * `begin` sets up a run, untimed, and returns what performs operation i.
 */
export async function measureLatency(
  count: number,
  begin: () => (i: number) => void,
  runs = 3,
): Promise<Latency> {
  const recurring = new Float64Array(count).fill(Infinity);
  const pauses: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) pauses.push(entry);
  });
  observer.observe({ entryTypes: ['gc'] });

  const spans: { start: number; end: number }[] = [];
  let longest = 0;
  for (let run = 0; run < runs; run++) {
    const perform = begin();
    const start = performance.now();
    longest = Math.max(longest, timeEach(perform, recurring));
    spans.push({ start, end: performance.now() });
  }
  // Pauses reach the observer two turns of the event loop later.
  await nextTurn();
  await nextTurn();
  const durations = [...pauses, ...observer.takeRecords()]
    .filter(({ startTime }) =>
      spans.some(({ start, end }) => startTime >= start && startTime < end),
    )
    .map((pause) => pause.duration);
  observer.disconnect();

  const total = spans.reduce((sum, { start, end }) => sum + end - start, 0);
  return {
    recurring,
    longestRecurring: recurring.reduce((a, b) => Math.max(a, b), 0),
    longest,
    longestCollection: durations.reduce((a, b) => Math.max(a, b), 0),
    collectorShare: durations.reduce((a, b) => a + b, 0) / total,
  };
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

/** The value that `fraction` of an ascending list does not exceed. */
export function percentile(ascending: ArrayLike<number>, fraction: number): number {
  return ascending[Math.max(0, Math.ceil(fraction * ascending.length) - 1)];
}
