import { percentile } from '@dyn/latency';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Meter } from './meter';

/** The URL of a worker module among the examples. Suites run from dist/suites. */
export const exampleWorker = (name: string): URL =>
  new URL(`../../../../examples/structures/${name}.worker.mjs`, import.meta.url);

export interface Pacing {
  /** Runs after each step, and is not timed. */
  between?(i: number): void;
  /** Steps are due this many ms apart. Default: each follows the last at once. */
  period?: number;
}

/**
 * Runs `count` steps, and returns their times. A step's time runs from when it is due to the end of
 * the event loop's next turn. So sending, receiving and collecting count whenever they delay it.
 */
export async function timeTurns(
  count: number,
  step: (i: number) => void,
  { between, period = 0 }: Pacing = {},
): Promise<Float64Array> {
  const times = new Float64Array(count);
  globalThis.gc!();
  let due = 0;
  for (let i = 0; i < count; i++) {
    due = Math.max(due + period, performance.now());
    // A timer is up to a millisecond late, so the last stretch is spent in turns.
    if (due - performance.now() > 3) await sleep(due - performance.now() - 2);
    while (performance.now() < due) await nextTurn();
    step(i);
    await nextTurn();
    times[i] = performance.now() - due;
    between?.(i);
  }
  return times;
}

/** Records the median over some runs of the same steps, and the longest time that recurs in all. */
export function recordTurns(meter: Meter, noun: string, runs: Float64Array[]): void {
  const record = (name: string, figureOf: (ascending: Float64Array) => number) => {
    const figures = Float64Array.from(runs, (times) => figureOf(times.toSorted()));
    meter.record(`${name} ${noun}`, percentile(figures.sort(), 0.5), 'ms');
  };
  record('mean', (times) => times.reduce((a, b) => a + b) / times.length);
  record('p99', (times) => percentile(times, 0.99));
  record('longest', (times) => percentile(times, 1));
  if (runs.length === 1) return;
  const fastest = runs.reduce((a, b) => a.map((time, i) => Math.min(time, b[i])));
  meter.record(`longest recurring ${noun}`, percentile(fastest.sort(), 1), 'ms');
}
