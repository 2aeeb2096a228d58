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

/** @param budget The milliseconds that a frame may take. */
export function recommend(results: readonly Candidate[], budget: number): Verdict {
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
  return {
    method,
    isWithinNoise,
    advice: isWithinNoise
      ? `Use ${method} or ${rival.method}: the difference is within the noise.`
      : `Use ${method}${method === 'logarithmic' ? ': amortized is the better choice here' : ''}.`,
    ...weigh(chosen, rival, fit, budget),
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
      `It overruns the ${budget} ms frame in ${countOf(recurring.over)} of ${plural(count, 'frame')}, ` +
      `taking up to ${longest} (recurring). Fewer updates in a frame may fit.`
    );
  }
  const spoiled = longestByRun.filter((time) => time > budget).length;
  const pauses =
    spoiled === 0
      ? ''
      : `, though pauses took a frame past that in ${spoiled} of ${plural(longestByRun.length, 'run')}`;
  return `Its own work fits the ${budget} ms frame, at ${longest} or less${pauses}.`;
}

/** What speaks for the chosen method, and what against it. */
function weigh(chosen: Candidate, rival: Candidate, fit: string, budget: number) {
  const [own, other] = [chosen.frames, rival.frames];
  const time = describeTime(own, other, rival.method);
  const stalls = describeStalls(own, other, rival.method, budget);
  if (isFaster(other, own)) return { reason: `${fit} ${stalls}`, price: time };
  if (isSmoother(other, own)) return { reason: `${fit} ${time}`, price: stalls };
  const caveat = chosen.method === 'logarithmic' ? ' Its longest frame grows with the data.' : '';
  return { reason: `${fit} ${time} ${stalls}`, price: `None that these runs can show.${caveat}` };
}

function describeTime(own: Frames, other: Frames, rival: Method): string {
  const ratio = best(own.totalByRun) / best(other.totalByRun);
  const percent = Math.round(100 * Math.abs(ratio - 1));
  const amount = `${countOf(percent)}% ${ratio < 1 ? 'less' : 'more'}`;
  const noise = isFaster(own, other) || isFaster(other, own) ? '' : ', which is within the noise';
  return `All frames together take ${amount} time than with ${rival}${noise}.`;
}

function describeStalls(own: Frames, other: Frames, rival: Method, budget: number): string {
  const { over, longest } = other.recurring;
  if (over > 0 && own.recurring.longest < longest) {
    const raw = [own, other].map(({ raw }) => timeOf(raw.longest)).join(' against ');
    const noise = !isSmoother(own, other)
      ? ' The difference is within the noise.'
      : isSmootherRaw(own, other)
        ? ''
        : ` Pauses hid that gain here: the longest raw frame was ${raw}.`;
    return (
      `With ${rival}, ${countOf(over)} of ${plural(other.count, 'frame')} ` +
      `${over === 1 ? 'is' : 'are'} over ${budget} ms in every run, taking up to ${timeOf(longest)}.${noise}`
    );
  }
  const [mine, theirs] = [own, other].map(
    ({ recurring, longestByRun }) =>
      `${timeOf(recurring.longest)} recurring and ${timeOf(best(longestByRun))} in the calmest run`,
  );
  const noise =
    isSmoother(own, other) || isSmoother(other, own) ? '' : ', which is within the noise';
  return `Its longest frame is ${mine}, against ${theirs} with ${rival}${noise}.`;
}
