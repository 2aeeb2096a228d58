import type { Rows, Steps } from '@dyn/core';
import { Selector, SELECTION_COST } from '../selection/selector';
import { UNITS_PER_STEP } from './nodes';

/**
 * Starts a selector on splitting the rows from `start` to `end` near their median, and returns the
 * units spent, at most one a row. `numbers` and `width` are the selector's own.
 *
 * Where rows are evenly spread, the mean of a sample splits them in one pass. The tolerance shrinks
 * fast enough with size that repeated halving keeps each part within a constant factor of the average.
 * @param guess A split to try in place of that mean.
 */
export function startHalving(
  selector: Selector,
  numbers: Float64Array,
  width: number,
  axis: number,
  start: number,
  end: number,
  guess?: number,
): number {
  const size = end - start;
  const root = Math.sqrt(size);
  let samples = 0;
  if (guess === undefined) {
    samples = Math.min(size, Math.ceil(2 * root), 256);
    const stride = size / samples;
    let sum = 0;
    for (let i = 0; i < samples; i++) {
      sum += numbers[(start + (((i + 0.5) * stride) | 0)) * width + axis];
    }
    guess = sum / samples;
  }
  const tolerance = Math.min(size / 5, root * Math.sqrt(root)) | 0;
  selector.start(axis, start, end, start + (size >> 1), tolerance, guess);
  return samples;
}

/** An upper bound on the units that `halveRows` yields for each row, in each round of halving. */
export const HALVING_COST = 1 + SELECTION_COST;

/** V8 drops the code that was compiled for a class when its last instance is collected. */
let specimen: Selector | undefined;

/** What `halveRows` fills in. */
export interface HalvedTree {
  readonly width: number;
  /** The first row of each leaf, then the number of rows. The first and last cell must be set. */
  readonly leafStarts: Int32Array;
  /** For each halving, a value that no row in its lower half is above, nor any in the upper below. */
  readonly splits: Float64Array;
}

/**
 * Deals rows out to leaves from the top down, by halving each run near its median. It can pause
 * even inside one halving. A run is known by its first leaf and its `span`, in leaves.
 * @param columnOf Which of a row's numbers decides its half.
 * @param cellOf Where the run's split goes in `splits`.
 */
export function* halveRows(
  { numbers, ids, previous }: Rows<unknown> & { readonly previous?: unknown },
  { width, leafStarts, splits }: HalvedTree,
  columnOf: (span: number) => number,
  cellOf: (leaf: number, span: number) => number,
): Steps<void> {
  const selector = new Selector(numbers, ids, width);
  specimen ??= new Selector(new Float64Array(0), new Int32Array(0), width);
  const leaves = splits.length;
  // If the rows are still in an earlier tree's order, its splits are tried first. While they serve,
  // only the rows that have crossed one need to move.
  const oldSplits = (previous as HalvedTree | undefined)?.splits;
  const guesses = oldSplits?.length === leaves ? oldSplits : undefined;
  let leaf = 0;
  let span = leaves;
  // V8 compiles a loop in a function sooner and better than one in a generator.
  const advance = (): number => {
    let units = 0;
    while (units < UNITS_PER_STEP && leaf < leaves) {
      const cell = cellOf(leaf, span);
      if (selector.done) {
        const start = leafStarts[leaf];
        const end = leafStarts[leaf + span];
        units += startHalving(
          selector,
          numbers,
          width,
          columnOf(span),
          start,
          end,
          guesses?.[cell],
        );
      } else {
        units += selector.advance();
      }
      if (!selector.done) continue;
      splits[cell] = selector.pivot;
      span >>= 1;
      leafStarts[leaf + span] = selector.boundary;
      if (span > 1) continue;
      leaf += 2;
      span = leaf & -leaf;
    }
    return units;
  };
  while (leaf < leaves - 1) yield advance();
}

/** The most rows in an average leaf. */
const LEAF_SIZE = 32;

/** How often n rows are halved to make leaves. */
export function depthFor(n: number): number {
  return n <= LEAF_SIZE ? 0 : 32 - Math.clz32(Math.ceil(n / LEAF_SIZE) - 1);
}
