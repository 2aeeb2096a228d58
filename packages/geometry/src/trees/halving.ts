import type { Rows, Steps } from '@dyn/core';
import { Selector, SELECTION_COST } from '../selection/selector';
import { UNITS_PER_STEP } from './nodes';

/**
 * Starts a selector on splitting the rows from `start` to `end` near their median, and returns the
 * units spent, at most one a row. `numbers` and `width` are the selector's own.
 *
 * Where rows are evenly spread, the mean of a sample splits them in one pass. The tolerance shrinks
 * fast enough with size that repeated halving keeps each part within a constant factor of the average.
 */
export function startHalving(
  selector: Selector,
  numbers: Float64Array,
  width: number,
  axis: number,
  start: number,
  end: number,
): number {
  const size = end - start;
  const root = Math.sqrt(size);
  const samples = Math.min(size, Math.ceil(2 * root), 256);
  const stride = size / samples;
  let sum = 0;
  for (let i = 0; i < samples; i++) {
    sum += numbers[(start + (((i + 0.5) * stride) | 0)) * width + axis];
  }

  const tolerance = Math.min(size / 5, root * Math.sqrt(root)) | 0;
  selector.start(axis, start, end, start + (size >> 1), tolerance, sum / samples);
  return samples;
}

/** An upper bound on the units that `halveRows` yields for each row, in each round of halving. */
export const HALVING_COST = 1 + SELECTION_COST;

/**
 * Deals rows out to leaves from the top down, by halving each run near its median. It can pause
 * even inside one halving. A run is known by its first leaf and its `span`, in leaves.
 * @param leafStarts Requires 0 in its first cell and the number of rows in cell `leaves`.
 * @param columnOf Which of a row's `width` numbers decides its half.
 * @param keepSplit Gets a value that no row in the lower half is above, nor any in the upper below.
 */
export function* halveRows(
  { numbers, ids }: Rows<unknown>,
  width: number,
  leafStarts: Int32Array,
  leaves: number,
  columnOf: (span: number) => number,
  keepSplit: (leaf: number, span: number, split: number) => void,
): Steps<void> {
  const selector = new Selector(numbers, ids, width);
  let leaf = 0;
  let span = leaves;
  // V8 compiles a loop in a function sooner and better than one in a generator.
  const advance = (): number => {
    let units = 0;
    while (units < UNITS_PER_STEP && leaf < leaves) {
      units += selector.done
        ? startHalving(
            selector,
            numbers,
            width,
            columnOf(span),
            leafStarts[leaf],
            leafStarts[leaf + span],
          )
        : selector.advance();
      if (!selector.done) continue;
      keepSplit(leaf, span, selector.pivot);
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
