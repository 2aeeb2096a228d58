// Puts rows in the order of one of their numbers, as keys with the row of each.

import { inSteps, type Rows, type Steps } from '@dyn/core';
import { sortCost, sortKeyed, type Keyed } from '@dyn/geometry';

const ENTRIES_PER_STEP = 2048;

/** Rows of an earlier block that are already in order. */
export interface SortedRun {
  /** The block's rows in that order. Without it, they lie in that order. */
  readonly order?: Int32Array;
  /** For each of the block's rows, its row now, or -1 if it is left out. */
  readonly positions: Int32Array;
}

const newKeyed = (n: number): Keyed => ({ keys: new Float64Array(n), values: new Int32Array(n) });

export function sortColumnsCost(entries: number): number {
  return entries + sortCost(entries);
}

/**
 * Sorts the numbers in some columns. The value of row r in the i-th of them is i · length + r,
 * and equal keys come in the order of their values.
 */
export function* sortColumns(
  { length, numbers }: Rows<unknown>,
  width: number,
  columns: number[],
): Steps<Keyed> {
  const { keys, values } = newKeyed(length * columns.length);
  for (const [i, column] of columns.entries()) {
    yield* inSteps(length, (from, to) => {
      for (let row = from, entry = i * length + from; row < to; row++, entry++) {
        keys[entry] = numbers[row * width + column];
        values[entry] = entry;
      }
    });
  }
  return yield* sortKeyed({ keys, values });
}

export function mergeColumnCost(n: number, runs: number): number {
  // The 1 allows for rounding in the units that are fractions.
  return n * (1 + Math.ceil(Math.log2(runs))) + 1;
}

/** Sorts one column of rows of two numbers, by merging the runs that those rows came from. */
export function* mergeColumn(
  { length, numbers }: Rows<unknown>,
  column: number,
  runs: SortedRun[],
): Steps<Keyed> {
  let source = newKeyed(length);
  let edges = [0];
  // Runs may be mostly dummies, which the cost knows nothing of.
  const liveShare = length / runs.reduce((sum, run) => sum + run.positions.length, 0);
  for (const run of runs) {
    let next = edges[edges.length - 1];
    const layOut = (from: number, to: number) => {
      next = copyRun(run, from, to, numbers, column, source, next);
    };
    for (const read of inSteps(run.positions.length, layOut)) yield read * liveShare;
    edges.push(next);
  }

  let target = newKeyed(length);
  while (edges.length > 2) {
    for (let i = 0; i + 1 < edges.length; i += 2) {
      const merge = new Merge(source, target, edges[i], edges[i + 1], edges[i + 2] ?? length);
      while (!merge.done) yield merge.advance();
    }
    edges = edges.filter((_, i) => i % 2 === 0 || i === edges.length - 1);
    [source, target] = [target, source];
  }
  return source;
}

/** Keys come from the new rows, since the old block may erase its own as it gains dummies. */
function copyRun(
  { order, positions }: SortedRun,
  from: number,
  to: number,
  numbers: Float64Array,
  column: number,
  { keys, values }: Keyed,
  next: number,
): number {
  for (let rank = from; rank < to; rank++) {
    const row = positions[order === undefined ? rank : order[rank]];
    if (row < 0) continue;
    keys[next] = numbers[2 * row + column];
    values[next++] = row;
  }
  return next;
}

/** Merges two neighbouring runs of any lengths. */
class Merge {
  private right: number;

  constructor(
    private readonly source: Keyed,
    private readonly target: Keyed,
    private left: number,
    private readonly middle: number,
    private readonly end: number,
  ) {
    this.right = middle;
  }

  get done(): boolean {
    return this.left === this.middle && this.right === this.end;
  }

  /** Returns the number of entries moved. */
  advance(): number {
    const { source, target, middle, end } = this;
    const { keys, values } = source;
    let { left, right } = this;
    const first = left + right - middle;
    const stop = Math.min(first + ENTRIES_PER_STEP, end);
    for (let place = first; place < stop; place++) {
      const isRight = left === middle ? 1 : right === end ? 0 : +(keys[right] < keys[left]);
      const next = left + (right - left) * isRight;
      target.keys[place] = keys[next];
      target.values[place] = values[next];
      left += isRight ^ 1;
      right += isRight;
    }
    this.left = left;
    this.right = right;
    return stop - first;
  }
}
