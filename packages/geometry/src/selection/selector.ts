// Resumable selection: rounds of "choose a pivot, partition" that close in on a target row.
// It is an object and not a generator, because a tree starts one selection for every node.
//
// Invariants:
// 1. Rows before `low` are no greater, and rows from `high` on no smaller, than those between.
// 2. Pivots come from samples until those have cost `SAMPLED_BUDGET` units a row. Then one exact
//    pivot ends the selection, so that no input can make it cost more than `SELECTION_COST` a row.

import type { Steps } from '@dyn/core';
import { Partition } from './partition';
import { RADIX_SELECT_COST, radixSelect } from './radix-select';

const SAMPLED_BUDGET = 4;
/** A sample, a partition, and a second one to set ties apart. */
const ROUND_COST = 3;
/** An upper bound on the units that one selection takes for each of its rows. */
export const SELECTION_COST = SAMPLED_BUDGET + ROUND_COST + RADIX_SELECT_COST + 2;

const LARGEST_SAMPLE = 255;
/** This few rows are their own sample. */
const FEW_ROWS = 12;

/** Shared by all selectors: it is filled and read within one step. */
const sample = /* @__PURE__ */ new Float64Array(LARGEST_SAMPLE);

const CHOOSING = 0;
const BELOW = 1;
const TIES = 2;

export class Selector {
  done = true;
  /** Once done: the rows before `boundary` are at most `pivot`, and the rest at least that. */
  boundary = 0;
  pivot = NaN;

  #axis = 0;
  #low = 0;
  #high = 0;
  #target = 0;
  #tolerance = 0;
  #budget = 0;
  #phase = CHOOSING;
  readonly #partition: Partition;
  #expectsTies = false;
  #exactPivot: Steps<number> | undefined;

  /** It reorders rows of `width` numbers, none of them NaN, and moves each id with its row. */
  constructor(numbers: Float64Array, ids: Int32Array, width: number) {
    this.#partition = new Partition(numbers, ids, width);
  }

  /**
   * Begins to split the rows from `low` to `high` by one axis, within `tolerance` rows of `target`.
   * A good `guess` at the pivot spares the first sample.
   */
  start(axis: number, low: number, high: number, target: number, tolerance = 0, guess = NaN): void {
    this.#axis = axis;
    this.#low = low;
    this.#high = high;
    this.#target = target;
    this.#tolerance = tolerance;
    this.#budget = SAMPLED_BUDGET * (high - low);
    this.boundary = low;
    this.done = low === high;
    this.#phase = CHOOSING;
    if (!Number.isNaN(guess)) this.#beginPartition(guess, false);
  }

  /** Does at most a few thousand units of work, and returns how many. */
  advance(): number {
    const units = this.#phase === CHOOSING ? this.#choosePivot() : this.#advancePartition();
    this.#budget -= units;
    return units;
  }

  #choosePivot(): number {
    const low = this.#low;
    const count = this.#high - low;
    const rank = Math.min(this.#target - low, count - 1);
    if (this.#budget > 0 || count <= FEW_ROWS) return this.#samplePivot(count, rank);

    this.#exactPivot ??= radixSelect(
      (i) => this.#partition.valueAt(low + i, this.#axis),
      count,
      rank,
    );
    const step = this.#exactPivot.next();
    if (!step.done) return step.value;
    this.#exactPivot = undefined;
    this.#beginPartition(step.value, true);
    return 0;
  }

  #samplePivot(count: number, rank: number): number {
    const isExact = count <= FEW_ROWS;
    const size = isExact ? count : Math.min(Math.sqrt(count) | 1, LARGEST_SAMPLE);
    const stride = count / size;
    for (let i = 0; i < size; i++) {
      const value = this.#partition.valueAt(this.#low + (((i + 0.5) * stride) | 0), this.#axis);
      let place = i;
      for (; place > 0 && sample[place - 1] > value; place--) sample[place] = sample[place - 1];
      sample[place] = value;
    }

    // Aiming a little toward the middle leaves the target in the smaller part.
    const aim = (rank + 0.5) / count;
    const lean =
      isExact || this.#tolerance > 0 ? 0 : Math.sqrt(size * aim * (1 - aim)) * (1 - 2 * aim);
    const pick = Math.floor(aim * size + lean);
    const pivot = sample[pick];
    const isRepeated =
      (pick > 0 && sample[pick - 1] === pivot) || (pick + 1 < size && sample[pick + 1] === pivot);
    this.#beginPartition(pivot, isExact || isRepeated);
    return size;
  }

  #beginPartition(pivot: number, expectsTies: boolean): void {
    this.pivot = pivot;
    this.#expectsTies = expectsTies;
    this.#phase = BELOW;
    this.#partition.left = this.#low;
    this.#partition.right = this.#high;
  }

  #advancePartition(): number {
    const partition = this.#partition;
    const units = partition.advance(this.#axis, this.pivot, this.#phase === TIES);
    if (partition.left === partition.right) this.#endPartition(partition.left);
    return units;
  }

  #endPartition(boundary: number): void {
    const target = this.#target;
    const phase = this.#phase;
    this.boundary = boundary;
    this.#phase = CHOOSING;
    if (phase === TIES && boundary >= target) {
      // The target is among rows equal to the pivot, which may be split anywhere.
      this.boundary = target;
      this.done = true;
    } else if (Math.abs(boundary - target) <= this.#tolerance) {
      this.done = true;
    } else if (boundary > target) {
      this.#high = boundary;
    } else {
      if (phase === BELOW && (this.#expectsTies || boundary === this.#low)) this.#phase = TIES;
      this.#low = boundary;
      this.#partition.right = this.#high;
    }
  }
}
