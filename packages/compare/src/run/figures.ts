import { percentile } from '@dyn/latency';
import { DEFAULT_FRAME, type Series, type Timings } from './comparison';

import type { Schedule } from './schedule';

/** One timed pass over the workload: each step's milliseconds. */
export interface Pass {
  times: Float64Array;
  /** With background builds, the milliseconds that the thread was busy after each frame. */
  between?: Float64Array;
  longestCollection: number;
}

const COST_SAMPLES = 900;
const NINES = 6;
const POINTS_PER_NINE = 8;

export function figuresOf(
  passes: readonly Pass[],
  schedule: Schedule,
  frame = DEFAULT_FRAME,
): Timings {
  const { updateSteps, updateNumbers, querySteps, stepsPerUpdate } = schedule;
  const updates = passes.map((pass) => timesOf(pass, updateSteps, stepsPerUpdate));
  const recurring = leastOf(updates);
  // The fastest pass is the one that the rest of the machine disturbed least.
  const fastest = (lists: Float64Array[]) => lists.reduce((a, b) => (sum(b) < sum(a) ? b : a));
  const ascending = fastest(updates).slice().sort();
  const queries = fastest(passes.map((pass) => timesOf(pass, querySteps, 1)));

  return {
    timedUpdates: recurring.length,
    updatesPerSecond: perSecond(ascending),
    queriesPerSecond: perSecond(queries),
    p50: percentile(ascending, 0.5),
    p99: percentile(ascending, 0.99),
    p999: percentile(ascending, 0.999),
    longest: Math.max(...updates.map(largest)),
    longestRecurring: largest(recurring),
    longestCollection: Math.max(...passes.map((pass) => pass.longestCollection)),
    overFrame: recurring.filter((time) => time > frame).length,
    cost: keepPeaks(updateNumbers, recurring, COST_SAMPLES),
    percentiles: percentileCurve(ascending),
    recurringPercentiles: percentileCurve(recurring.slice().sort()),
  };
}

function timesOf({ times }: Pass, steps: readonly number[], span: number): Float64Array {
  return new Float64Array(steps).map((step) => times[step] + (span > 1 ? times[step + 1] : 0));
}

export const leastOf = (runs: readonly Float64Array[]): Float64Array =>
  runs.reduce((a, b) => a.map((time, i) => Math.min(time, b[i])));

const sum = (times: Float64Array) => times.reduce((a, b) => a + b, 0);

const largest = (times: Float64Array) => times.reduce((a, b) => Math.max(a, b), 0);

const perSecond = (times: Float64Array) => (1000 * times.length) / sum(times);

/** Thins a series to the highest point of each of `count` stretches, so no spike is lost. */
export function keepPeaks(xs: ArrayLike<number>, ys: ArrayLike<number>, count: number): Series {
  const peaks: Series = [];
  for (let i = 0; i < ys.length; i++) {
    const stretch = ys.length <= count ? i : Math.floor((i * count) / ys.length);
    if (!peaks[stretch] || ys[i] > peaks[stretch][1]) peaks[stretch] = [xs[i], ys[i]];
  }
  return peaks;
}

/** From the median into the tail, in even steps of "nines", as far as there are samples. */
function percentileCurve(ascending: Float64Array): Series {
  const curve: Series = [[0.5, percentile(ascending, 0.5)]];
  for (let point = 3; point <= NINES * POINTS_PER_NINE; point++) {
    const tail = 10 ** (-point / POINTS_PER_NINE);
    curve.push([1 - tail, percentile(ascending, 1 - tail)]);
    if (tail * ascending.length < 1) break;
  }
  return curve;
}
