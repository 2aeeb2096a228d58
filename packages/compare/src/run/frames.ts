// A frame is a fixed number of updates, with the queries among them.

import { percentile } from '@dyn/latency';
import { FRAMES_FOR_P99, type Frames, type Spread } from './comparison';
import { keepPeaks, leastOf, type Pass } from './figures';
import type { Schedule } from './schedule';
import { QUERY, type Workload } from './workload';

const USUAL_UPDATES_PER_FRAME = [1000, 500, 200, 100, 50, 20, 10, 5, 2];
const COST_SAMPLES = 900;

export const defaultUpdatesPerFrame = (updates: number): number =>
  USUAL_UPDATES_PER_FRAME.find((count) => count * FRAMES_FOR_P99 <= updates) ?? 1;

export interface Framing {
  /** Each step's frame. A run of queries with no updates among them is in none, which is -1. */
  frameOf: Int32Array;
  count: number;
  updatesPerFrame: number;
}

export function framingOf({ kinds, burst: longest }: Workload, updatesPerFrame: number): Framing {
  let [updates, burst] = [0, 0];
  const frameOf = Int32Array.from(kinds, (kind) => {
    if (kind === QUERY) burst++;
    else [updates, burst] = [updates + 1, 0];
    return burst > longest ? -1 : Math.floor((updates - 1) / updatesPerFrame);
  });
  return { frameOf, count: Math.ceil(updates / updatesPerFrame), updatesPerFrame };
}

/** @param budget The milliseconds that a frame may take. */
export function framesOf(
  passes: readonly Pass[],
  { updateSteps, stepsPerUpdate }: Schedule,
  { frameOf, count, updatesPerFrame }: Framing,
  budget: number,
): Frames {
  // Of a shortened run, only the frames with a rebuild tell anything.
  const timed =
    stepsPerUpdate > 1
      ? [...new Set(updateSteps.map((step) => frameOf[step]))]
      : Array.from({ length: count }, (_, frame) => frame);
  const totalsOf = ({ times, between }: Pick<Pass, 'times' | 'between'>) => {
    const totals = between?.slice() ?? new Float64Array(count);
    frameOf.forEach((frame, step) => frame >= 0 && (totals[frame] += times[step]));
    return Float64Array.from(timed, (frame) => totals[frame]);
  };
  const runs = passes.map(totalsOf);
  const recurring = totalsOf({
    times: leastOf(passes.map(({ times }) => times)),
    between: passes[0].between && leastOf(passes.map(({ between }) => between!)),
  });
  const pooled = new Float64Array(runs.length * timed.length);
  runs.forEach((run, i) => pooled.set(run, i * timed.length));

  const firstUpdates = timed.map((frame) => frame * updatesPerFrame);
  return {
    count: timed.length,
    raw: spreadOf(pooled, budget),
    recurring: spreadOf(recurring, budget),
    longestByRun: runs.map((run) => spreadOf(run, budget).longest),
    totalByRun: runs.map((run) => run.reduce((a, b) => a + b, 0)),
    cost: keepPeaks(firstUpdates, recurring, COST_SAMPLES),
  };
}

function spreadOf(times: Float64Array, budget: number): Spread {
  const ascending = times.slice().sort();
  return {
    median: percentile(ascending, 0.5),
    p99: percentile(ascending, 0.99),
    longest: percentile(ascending, 1),
    over: ascending.filter((time) => time > budget).length,
  };
}
