import { PerformanceObserver, type PerformanceEntry } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Meter } from './meter';

export const TOTAL = 'total time';
export const OWN_HOLD = 'longest hold by its own work';
const RAW_GAP = 'longest gap between turns';

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Times a call that may be asynchronous, and the longest that it keeps the event loop from turning.
 * A blocking call holds the thread for all of its time. Otherwise "its own work" is a gap between two
 * turns, less the garbage collector's pauses in that gap, and at most the processor time that the
 * process had in it.
 */
export async function timeHolds<Result>(
  meter: Meter,
  call: () => Result | Promise<Result>,
): Promise<Result> {
  globalThis.gc!();
  const pauses: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => pauses.push(...list.getEntries()));
  observer.observe({ entryTypes: ['gc'] });
  // The collector goes on sweeping for a while.
  await sleep(200);

  const gaps: { start: number; end: number; busy: number }[] = [];
  const first = performance.now();
  let [last, lastBusy] = [first, processorTime()];
  function endGap(): void {
    const [end, busy] = [performance.now(), processorTime()];
    // Waiting for a worker makes millions of empty turns.
    if (end - last > 0.1) gaps.push({ start: last, end, busy: busy - lastBusy });
    [last, lastBusy] = [end, busy];
  }
  let ticker = setImmediate(function tick() {
    endGap();
    ticker = setImmediate(tick);
  });
  const answer = call();
  const result = await answer;
  endGap();
  clearImmediate(ticker);
  await sleep(10);
  observer.disconnect();

  const pausedIn = (start: number, end: number) =>
    pauses.reduce((sum, { startTime, duration }) => {
      return sum + Math.max(0, Math.min(end, startTime + duration) - Math.max(start, startTime));
    }, 0);
  const longest = (timeOf: (start: number, end: number, busy: number) => number) =>
    gaps.reduce((most, { start, end, busy }) => Math.max(most, timeOf(start, end, busy)), 0);
  const own = longest((start, end, busy) => Math.min(end - start - pausedIn(start, end), busy));
  meter.record(TOTAL, last - first, 'ms');
  meter.record(OWN_HOLD, answer instanceof Promise ? own : last - first, 'ms');
  meter.record(
    RAW_GAP,
    longest((start, end) => end - start),
    'ms',
  );
  return result;
}
