import { inSteps, type Steps } from '@dyn/core';

const RUN = 16;
const ENTRIES_PER_STEP = 2048;
const RUN_COST = 4;

/** Numbers, each with an integer that moves with it. */
export interface Keyed {
  readonly keys: Float64Array;
  readonly values: Int32Array;
}

/** An upper bound on the units that `sortKeyed` yields. */
export function sortCost(n: number): number {
  return n * (RUN_COST + Math.max(0, Math.ceil(Math.log2(n / RUN))));
}

/** A stable merge sort by key. It uses up its input, which may be what it returns. */
export function* sortKeyed(input: Keyed): Steps<Keyed> {
  const n = input.keys.length;
  const sortRuns = (from: number, to: number) => {
    for (let start = from; start < to; start += RUN)
      sortRun(input, start, Math.min(start + RUN, to));
  };
  for (const entries of inSteps(n, sortRuns, ENTRIES_PER_STEP / RUN_COST)) yield RUN_COST * entries;
  if (n <= RUN) return input;

  let source = input;
  let target: Keyed = { keys: new Float64Array(n), values: new Int32Array(n) };
  for (let run = RUN; run < n; run *= 2) {
    const pass = new MergePass(source, target, run);
    yield* inSteps(n, (from, to) => pass.fill(from, to), ENTRIES_PER_STEP);
    [source, target] = [target, source];
  }
  return source;
}

function sortRun({ keys, values }: Keyed, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const key = keys[next];
    const value = values[next];
    let place = next;
    for (; place > from && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      values[place] = values[place - 1];
    }
    keys[place] = key;
    values[place] = value;
  }
}

/** Merges each pair of sorted runs, and can pause anywhere. */
class MergePass {
  private left = 0;
  private right = 0;
  private middle = 0;
  private end = 0;

  constructor(
    private readonly source: Keyed,
    private readonly target: Keyed,
    private readonly run: number,
  ) {}

  fill(from: number, to: number): void {
    const { keys, values } = this.source;
    const { keys: mergedKeys, values: mergedValues } = this.target;
    let { left, right, middle, end } = this;
    for (let place = from; place < to; place++) {
      if (place === end) {
        left = place;
        right = middle = Math.min(place + this.run, keys.length);
        end = Math.min(middle + this.run, keys.length);
      }
      // Arithmetic in place of a branch that cannot be predicted.
      const fromRight = right === end ? 0 : left === middle ? 1 : +(keys[right] < keys[left]);
      const taken = left + ((right - left) & (0 - fromRight));
      mergedKeys[place] = keys[taken];
      mergedValues[place] = values[taken];
      right += fromRight;
      left += 1 - fromRight;
    }
    this.left = left;
    this.right = right;
    this.middle = middle;
    this.end = end;
  }
}
