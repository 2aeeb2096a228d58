// Picks the fastest method, unless another has clearly shorter frames where that matters or is free.

import { percentile } from '@dyn/latency';
import { countOf, plural, timeOf } from '../common/format';
import type { Method } from '../subjects/methods';
import type { Frames, MethodResult, Recommendation } from './comparison';

type Candidate = Pick<MethodResult, 'method' | 'shortened' | 'frames'>;

/** Methods run one after another, so even steady runs can differ by this ratio. */
const LEAST_NOISE = 1.1;
/** For figures of which there is only one, so that their noise is unknown. */
const UNKNOWN_NOISE = 1.5;

const MOST_REASONS = 3;

const ADVICE: Partial<Record<Method, string>> = {
  logarithmic: 'Use logarithmic: amortized is the better choice here.',
  refresh:
    'Use refresh: change the items in place, and call index.refresh() once a frame, with { defer: true }.',
};

/** What a method costs beyond what one size and one workload can show. */
const CAVEATS: Partial<Record<Method, string>> = {
  logarithmic:
    'Its stalls grow with the data: now and then one update rebuilds the whole index, so ten ' +
    'times the items make that update about ten times as long.',
  refresh:
    'Each call builds the whole index again, once queries need it, however few items have moved. In a frame where ' +
    'only a few do, call set for those.',
};

const NO_PRICE =
  'None in these runs. No other method took less time in all, had a shorter longest frame, or ' +
  'missed the limit less often.';

const best = (runs: readonly number[]) => Math.min(...runs);

/** By what ratio a typical run is above the best one. */
function noiseOf(runs: readonly number[]): number {
  if (runs.length < 2) return UNKNOWN_NOISE;
  const ascending = runs.toSorted((a, b) => a - b);
  return Math.max(LEAST_NOISE, percentile(ascending, 0.51) / ascending[0]);
}

/** Whether the best runs differ by more than the noise of either. */
const isClearlyLess = (a: readonly number[], b: readonly number[]) =>
  best(a) * Math.max(noiseOf(a), noiseOf(b)) < best(b);

const isFaster = (a: Frames, b: Frames) => isClearlyLess(a.totalByRun, b.totalByRun);

const isSmootherRaw = (a: Frames, b: Frames) => isClearlyLess(a.longestByRun, b.longestByRun);

/** Whether its longest frame is clearly shorter, raw or recurring. */
const isSmoother = (a: Frames, b: Frames) =>
  isSmootherRaw(a, b) || isClearlyLess([a.recurring.longest], [b.recurring.longest]);

const leastBy = (candidates: readonly Candidate[], measure: (frames: Frames) => number) =>
  candidates.toSorted((a, b) => measure(a.frames) - measure(b.frames)).at(0);

const fastestOf = (all: readonly Candidate[]) => leastBy(all, (frames) => best(frames.totalByRun));

const smoothestOf = (all: readonly Candidate[]) =>
  leastBy(all, (frames) => frames.recurring.longest);

export type Verdict = Omit<Recommendation, 'options' | 'code'>;

/**
 * @param budget The milliseconds that a frame may take.
 * @param isCapped Whether `maxBlockSize` keeps a merge from growing with the data.
 */
export function recommend(
  results: readonly Candidate[],
  budget: number,
  isCapped = false,
): Verdict {
  // A shortened run leaves out most of its method's cost.
  const whole = results.filter(({ shortened }) => !shortened);
  const candidates = whole.length > 0 ? whole : results;
  const chosen = choose(candidates, budget);
  const others = candidates.filter((other) => other !== chosen);
  const { method, frames } = chosen;
  const fit = describeFit(frames, budget);
  const faster = others.filter((other) => isFaster(other.frames, frames));
  const rival = fastestOf(faster) ?? smoothestOf(others);
  if (!rival) {
    const advice = `Only ${method} can be judged, so there is no choice to make.`;
    return { method, isWithinNoise: false, advice, reason: fit, price: '' };
  }
  const isWithinNoise = isTie(frames, rival.frames);
  const price = contrasts(frames, others, budget, 1);
  const caveat = method === 'logarithmic' && isCapped ? undefined : CAVEATS[method];
  return {
    method,
    isWithinNoise,
    advice: isWithinNoise
      ? `Use ${method} or ${rival.method}: the difference is within the noise.`
      : (ADVICE[method] ?? `Use ${method}.`),
    reason: [fit, ...contrasts(frames, [rival], budget, -1).slice(0, MOST_REASONS)].join(' '),
    price: [...price, ...(caveat ? [caveat] : [])].join(' ') || NO_PRICE,
  };
}

const isTie = (a: Frames, b: Frames) =>
  !isFaster(a, b) && !isFaster(b, a) && !isSmoother(a, b) && !isSmoother(b, a);

function choose(candidates: readonly Candidate[], budget: number): Candidate {
  const fastest = fastestOf(candidates)!;
  const { recurring, longestByRun } = fastest.frames;
  // Time is worth paying only to mend frames that overrun, by their own work or in every run.
  const mends = (frames: Frames) =>
    recurring.over > 0 || (best(longestByRun) > budget && isSmootherRaw(frames, fastest.frames));
  const better = candidates.filter(
    ({ frames }) =>
      isSmoother(frames, fastest.frames) &&
      frames.recurring.over <= recurring.over &&
      (mends(frames) || !isFaster(fastest.frames, frames)),
  );
  const fitting = better.filter(({ frames }) => frames.recurring.over === 0);
  // Where nothing tells them apart, the bound of worst-case still holds as the data grows.
  const bounded = candidates.find(
    ({ method, frames }) => method === 'worst-case' && isTie(frames, fastest.frames),
  );
  return fastestOf(fitting) ?? smoothestOf(better) ?? bounded ?? fastest;
}

function describeFit({ recurring, count, longestByRun }: Frames, budget: number): string {
  const longest = timeOf(recurring.longest);
  if (recurring.over > 0) {
    return (
      `Its own work misses the ${budget} ms limit in ${countOf(recurring.over)} of ` +
      `${plural(count, 'frame')}, and takes up to ${longest}.`
    );
  }
  const spoiled = longestByRun.filter((time) => time > budget).length;
  const pauses =
    spoiled === 0
      ? ''
      : `, though pauses pushed a frame over the limit in ${spoiled} of ${plural(longestByRun.length, 'run')}`;
  return `Its own work takes at most ${longest} of the ${budget} ms frame${pauses}.`;
}

/** A figure by which methods are judged. Less is better. */
interface Measure {
  of(frames: Frames): number;
  say(own: Frames, other: Frames, rival: Method, budget: number): string;
}

const TOTAL_TIME: Measure = {
  of: (frames) => best(frames.totalByRun),
  say(own, other, rival) {
    const ratio = best(own.totalByRun) / best(other.totalByRun);
    const percent = Math.round(100 * Math.abs(ratio - 1));
    const amount = `${percent > 0 ? countOf(percent) : 'under 1'}% ${ratio < 1 ? 'less' : 'more'}`;
    const noise = isFaster(own, other) || isFaster(other, own) ? '' : ', which is within the noise';
    return `All frames together take ${amount} time than with ${rival}${noise}.`;
  },
};

/** These are the table's own columns, so that the advice cannot disagree with it. */
const MEASURES = (['recurring', 'raw'] as const).flatMap((kind): Measure[] => [
  {
    of: (frames) => frames[kind].over,
    say: (own, other, rival, budget) =>
      `It has ${plural(own[kind].over, `${kind} frame`)} over ${budget} ms, ` +
      `against ${countOf(other[kind].over)} with ${rival}.`,
  },
  {
    of: (frames) => frames[kind].longest,
    say: (own, other, rival) =>
      `Its longest ${kind} frame is ${timeOf(own[kind].longest)}, ` +
      `against ${timeOf(other[kind].longest)} with ${rival}.`,
  },
]);

/** A sentence for each figure in which `own` is above (1) or below (-1) the best of the others. */
function contrasts(own: Frames, others: readonly Candidate[], budget: number, sign: 1 | -1) {
  return [TOTAL_TIME, ...MEASURES].flatMap(({ of, say }) => {
    const { frames, method } = leastBy(others, of)!;
    return Math.sign(of(own) - of(frames)) === sign ? say(own, frames, method, budget) : [];
  });
}
