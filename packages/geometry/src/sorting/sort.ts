import { arraysOf, inSteps, type ArraySource, type Steps } from '@dyn/core';

const RUN = 16;
const RUN_COST = 4;
const ENTRIES_PER_STEP = 2048;
/** A `TieBreak` may need exact arithmetic, so fewer entries fit in a step. */
const TIED_ENTRIES_PER_STEP = 512;

/** Numbers, each with an integer that moves with it. */
export interface Keyed {
  readonly keys: Float64Array;
  readonly values: Int32Array;
}

/** Orders two values whose keys are equal: negative if `a` comes first, and 0 if either may. */
export type TieBreak = (a: number, b: number) => number;

/** From a source that reuses arrays, it holds any old numbers. */
export function newKeyed(length: number, arrays = arraysOf({})): Keyed {
  return { keys: arrays.float64(length), values: arrays.int32(length) };
}

export function releaseKeyed({ keys, values }: Keyed, arrays: ArraySource): void {
  arrays.release(keys);
  arrays.release(values);
}

/** An upper bound on the units that `sortKeyed` yields. */
export function sortCost(n: number): number {
  return n * (RUN_COST + Math.max(0, Math.ceil(Math.log2(n / RUN))));
}

/**
 * A stable merge sort by key. It uses up its input, which it either returns or releases.
 * @param arrays Where the input came from.
 */
export function* sortKeyed(input: Keyed, breakTie?: TieBreak, arrays?: ArraySource): Steps<Keyed> {
  const n = input.keys.length;
  const sortRuns = (from: number, to: number) => {
    for (let start = from; start < to; start += RUN)
      sortRun(input, start, Math.min(start + RUN, to), breakTie);
  };
  for (const entries of inSteps(n, sortRuns, strideFor(breakTie) / RUN_COST))
    yield RUN_COST * entries;
  const startOf = (run: number) => Math.min(run * RUN, n);
  return yield* mergeRuns(input, Math.ceil(n / RUN), startOf, breakTie, arrays);
}

/**
 * Merges sorted runs that lie end to end, at one unit an entry for each halving of their number.
 * @param startOf Where a run begins. `startOf(runs)` is the end of the last.
 */
export function* mergeRuns(
  input: Keyed,
  runs: number,
  startOf: (run: number) => number,
  breakTie?: TieBreak,
  arrays = arraysOf({}),
): Steps<Keyed> {
  if (runs <= 1) return input;
  const n = input.keys.length;
  let source = input;
  let target = newKeyed(n, arrays);
  for (let span = 1; span < runs; span *= 2) {
    const edge = (group: number) => startOf(Math.min(group * span, runs));
    const pass = new MergePass(source, target, edge, breakTie);
    yield* inSteps(n, (from, to) => pass.fill(from, to), strideFor(breakTie));
    [source, target] = [target, source];
  }
  releaseKeyed(target, arrays);
  return source;
}

function strideFor(breakTie: TieBreak | undefined): number {
  return breakTie ? TIED_ENTRIES_PER_STEP : ENTRIES_PER_STEP;
}

function sortRun({ keys, values }: Keyed, from: number, to: number, breakTie?: TieBreak): void {
  for (let next = from + 1; next < to; next++) {
    const key = keys[next];
    const value = values[next];
    let place = next;
    for (; place > from && keys[place - 1] >= key; place--) {
      if (keys[place - 1] === key && !(breakTie && breakTie(value, values[place - 1]) < 0)) break;
      keys[place] = keys[place - 1];
      values[place] = values[place - 1];
    }
    keys[place] = key;
    values[place] = value;
  }
}

/** Merges each pair of sorted runs, and can pause anywhere. */
class MergePass {
  private nextRun = 0;
  private left = 0;
  private right = 0;
  private middle = 0;
  private end = 0;

  constructor(
    private readonly source: Keyed,
    private readonly target: Keyed,
    private readonly startOf: (run: number) => number,
    private readonly breakTie: TieBreak | undefined,
  ) {}

  fill(from: number, to: number): void {
    while (from < to) {
      if (from === this.end) {
        this.left = from;
        this.right = this.middle = this.startOf(this.nextRun + 1);
        this.nextRun += 2;
        this.end = this.startOf(this.nextRun);
      }
      const stop = Math.min(to, this.end);
      this.fillFromPair(from, stop);
      from = stop;
    }
  }

  private fillFromPair(from: number, to: number): void {
    const { keys, values } = this.source;
    const { keys: mergedKeys, values: mergedValues } = this.target;
    const { middle, end, breakTie } = this;
    let { left, right } = this;
    for (let place = from; place < to; place++) {
      let fromRight;
      if (right === end) fromRight = 0;
      else if (left === middle) fromRight = 1;
      else if (breakTie === undefined || keys[right] !== keys[left])
        fromRight = +(keys[right] < keys[left]);
      else fromRight = +(breakTie(values[right], values[left]) < 0);
      // Arithmetic in place of a branch that cannot be predicted.
      const taken = left + ((right - left) & (0 - fromRight));
      mergedKeys[place] = keys[taken];
      mergedValues[place] = values[taken];
      right += fromRight;
      left += 1 - fromRight;
    }
    this.left = left;
    this.right = right;
  }
}
