import type { Rows, Steps } from '@dyn/core';
import { Selector, SELECTION_COST } from '../selection/selector';
import { firstWithSpread, WIDTH_SAMPLE, widestOf } from './spread';
import { countSkip, type HalvedTree } from './cuts';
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

/**
 * An upper bound on the units that `halveRows` yields for each row, in each round of halving: two
 * samples, a search for a spread and a selection.
 */
export const HALVING_COST = 3 + SELECTION_COST;

/** V8 drops the code that was compiled for a class when its last instance is collected. */
let specimen: Selector | undefined;

/**
 * Deals rows out to leaves from the top down, by halving each run near its median. It can pause
 * even inside one halving. Requires the first and the last of `leafStarts`, and the first of `turns`.
 */
export function* halveRows(
  { numbers, ids, previous }: Rows<unknown>,
  tree: HalvedTree,
): Steps<void> {
  const { width, columns, cutsWidest, leafStarts, turns, splits } = tree;
  const selector = new Selector(numbers, ids, width);
  specimen ??= new Selector(new Float64Array(0), new Int32Array(0), width);
  const leaves = splits.length;
  const box = new Float64Array(2 * width);
  // If the rows are still in an earlier tree's order, its splits are tried first. While they serve,
  // only the rows that have crossed one need to move.
  const earlier = previous as HalvedTree | undefined;
  const old = earlier?.splits?.length === leaves ? earlier : undefined;
  // The run that is being halved is known by its first leaf and its span, in leaves.
  let leaf = 0;
  let span = leaves;
  let search: Steps<number> | undefined;

  /** Works on the choice of a turn, and starts the selector once it is made. Returns the units. */
  const choose = (node: number, start: number, end: number): number => {
    let turn = (turns[node >> 1] + 1) % columns.length;
    let units = 0;
    if (cutsWidest && !search) {
      turn = widestOf(numbers, width, start, end, columns, old?.turns[node] ?? turn, box);
      units = Math.min(WIDTH_SAMPLE, end - start);
    }
    const column = columns[turn];
    if (search || numbers[start * width + column] === numbers[(end - 1) * width + column]) {
      const step = (search ??= firstWithSpread(numbers, width, start, end, columns, turn)).next();
      if (!step.done) return units + step.value;
      turn = step.value;
      search = undefined;
    }
    turns[node] = turn;
    countSkip(tree, node);
    const guess = old?.turns[node] === turn ? old.splits[node] : undefined;
    return units + startHalving(selector, numbers, width, columns[turn], start, end, guess);
  };

  // V8 compiles a loop in a function sooner and better than one in a generator.
  const advance = (): number => {
    let units = 0;
    while (units < UNITS_PER_STEP && leaf < leaves) {
      const node = (leaves + leaf) >> (31 - Math.clz32(span));
      units += selector.done
        ? choose(node, leafStarts[leaf], leafStarts[leaf + span])
        : selector.advance();
      if (search || !selector.done) continue;
      splits[node] = selector.pivot;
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
