import { measureLatency } from '@dyn/latency';
import Benchmark from 'benchmark';

export interface Readings {
  /** By measure. Lower is always better. */
  figures: Record<string, { value: number; unit: string }>;
  /** By measure: a digest of the answers, on which all contenders must agree. */
  answers: Record<string, number>;
}

/** At least five samples of 20 ms or more. */
const SAMPLING = { minSamples: 5, minTime: 0.02, maxTime: 0.1 };

/** Takes one contender's measurements, in that contender's own process. */
export class Meter {
  readonly readings: Readings = { figures: {}, answers: {} };

  record(measure: string, value: number, unit: string): void {
    this.readings.figures[measure] = { value, unit };
  }

  agree(measure: string, digest: number): void {
    this.readings.answers[measure] = digest;
  }

  /** Times a pass of `count` operations that cannot be repeated, such as filling an index. */
  pass<Result>(measure: string, count: number, run: () => Result): Result {
    collectGarbage();
    const start = performance.now();
    const result = run();
    this.record(measure, ((performance.now() - start) * 1000) / count, 'µs');
    return result;
  }

  /** Times a query over all `inputs`, again and again. `digest` sums up one answer, untimed. */
  queries<Input, Answer>(
    measure: string,
    inputs: readonly Input[],
    ask: (input: Input) => Answer,
    digest: (answer: Answer) => number,
  ): void {
    this.agree(
      measure,
      inputs.reduce((sum, input) => sum + digest(ask(input)), 0),
    );
    // Keeping an answer stops the compiler from dropping the query.
    const kept: Answer[] = [];
    const askAll = () => {
      for (const input of inputs) kept[0] = ask(input);
    };
    const { stats, error } = new Benchmark(askAll, SAMPLING).run();
    if (error) throw error;
    const median = stats.sample.sort((a, b) => a - b)[stats.sample.length >> 1];
    this.record(measure, (median * 1e6) / inputs.length, 'µs');
  }

  /** Starts counting memory. What it returns records the growth since then, for each item. */
  memory(): (measure: string, count: number) => void {
    const before = bytesInUse();
    return (measure, count) => this.record(measure, (bytesInUse() - before) / count, 'B');
  }

  /** Records 'longest recurring update', and beside it the pauses which that figure hides. */
  async stalls(count: number, begin: () => (i: number) => void): Promise<void> {
    const latency = await measureLatency(count, begin);
    this.record('longest recurring update', latency.longestRecurring, 'ms');
    this.record('longest update', latency.longest, 'ms');
    this.record('longest GC pause', latency.longestCollection, 'ms');
  }
}

function collectGarbage(): void {
  globalThis.gc!();
}

export function bytesInUse(): number {
  // Typed arrays are given back one collection after they die.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
