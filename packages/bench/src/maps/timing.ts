/** By measure. A `digest` sums up an answer on which all contenders must agree. */
export type Figures = Record<string, { value: number; unit: string; digest?: number }>;

const SAMPLE_MS = 150;

export function timeOf(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** The median time of a call that can be repeated, after as long again of warming up. */
export function medianTimeOf(run: () => unknown): number {
  const sample = () => {
    const times = [];
    const end = performance.now() + SAMPLE_MS;
    while (times.length < 5 || performance.now() < end) times.push(timeOf(run));
    return times.sort((a, b) => a - b)[times.length >> 1];
  };
  sample();
  return sample();
}
