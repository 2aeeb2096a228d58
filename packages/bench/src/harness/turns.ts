import { percentile } from '@dyn/latency';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Meter } from './meter';

/** The URL of a worker module among the examples. Suites run from dist/suites. */
export const exampleWorker = (name: string): URL =>
  new URL(`../../../../examples/structures/${name}.worker.mjs`, import.meta.url);

/**
 * Runs `count` steps with one turn of the event loop after each, and records their times. A step's
 * time includes its turn, and so all sending, receiving and collecting on this thread.
 * @param between Runs before each step, and is not timed.
 */
export async function measureTurns(
  meter: Meter,
  noun: string,
  count: number,
  step: (i: number) => void,
  between?: (i: number) => void,
): Promise<void> {
  const times = new Float64Array(count);
  globalThis.gc!();
  for (let i = 0; i < count; i++) {
    between?.(i);
    const start = performance.now();
    step(i);
    await nextTurn();
    times[i] = performance.now() - start;
  }
  times.sort();
  meter.record(`mean ${noun}`, times.reduce((a, b) => a + b) / count, 'ms');
  meter.record(`p99 ${noun}`, percentile(times, 0.99), 'ms');
  meter.record(`longest ${noun}`, times[count - 1], 'ms');
}
