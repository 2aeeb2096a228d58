import { arraysOf, inSteps, type MergePart, type Rows, type Steps } from '@dyn/core';
import {
  byColumn,
  invert,
  mergeRows,
  mergeRowsCost,
  releaseKeyed,
  sortRows,
  sortRowsCost,
  type Keyed,
  type RowOrdering,
} from '@dyn/geometry';
import { DummyTally, tallyCost } from './dummy-tally';
import { countUpTo } from './ranks';
import { reachCost, ReachTree } from './reach-tree';
import { SegmentBlock } from './segment-block';

export const LOW = 0;
export const HIGH = 1;

const arrangeCost = (n: number): number => 4 * n + reachCost(n) + 2 * tallyCost(n);

/** Orders rows by their `LOW` or `HIGH` ends. See invariant 4 of `SegmentBlock`. */
export function byEnd(rows: Rows<unknown>, side: number, halfOpen: boolean): RowOrdering {
  if (!halfOpen) return byColumn(rows, 2, side);
  const { numbers } = rows;
  const keyOfEmpty = side === LOW ? Infinity : -Infinity;
  return {
    keyOf: (row) =>
      numbers[2 * row + LOW] === numbers[2 * row + HIGH] ? keyOfEmpty : numbers[2 * row + side],
  };
}

export function segmentBuildCost(n: number): number {
  return 2 * sortRowsCost(n) + arrangeCost(n);
}

export function* buildSegmentBlock<Item>(
  rows: Rows<Item>,
  halfOpen: boolean,
): Steps<SegmentBlock<Item>> {
  const arrays = arraysOf(rows);
  const byLow = yield* sortRows(rows.length, byEnd(rows, LOW, halfOpen), arrays);
  const byHigh = yield* sortRows(rows.length, byEnd(rows, HIGH, halfOpen), arrays);
  yield* arrange(rows, byLow, byHigh, halfOpen);
  return yield* blockOver(rows, byHigh, halfOpen);
}

export function segmentMergeCost(n: number, parts: number): number {
  return 2 * mergeRowsCost(n, parts) + arrangeCost(n);
}

/** Reuses both orders of each part, so that two blocks merge in linear time. */
export function* mergeSegmentBlocks<Item>(
  parts: readonly MergePart<SegmentBlock<Item>>[],
  rows: Rows<Item>,
  halfOpen: boolean,
): Steps<SegmentBlock<Item>> {
  const arrays = arraysOf(rows);
  const highRuns = parts.map(({ block, positions }) => ({
    positions,
    order: { keys: block.highs, values: block.rowsByHigh },
  }));
  const byLow = yield* mergeRows(rows.length, byEnd(rows, LOW, halfOpen), parts, arrays);
  const byHigh = yield* mergeRows(rows.length, byEnd(rows, HIGH, halfOpen), highRuns, arrays);
  yield* arrange(rows, byLow, byHigh, halfOpen);
  return yield* blockOver(rows, byHigh, halfOpen);
}

/** The block of rows that lie in the order of their low ends. */
export function* blockOver<Item>(
  rows: Rows<Item>,
  byHigh: Keyed,
  halfOpen: boolean,
): Steps<SegmentBlock<Item>> {
  const { length, numbers } = rows;
  const arrays = arraysOf(rows);
  return new SegmentBlock(
    rows,
    byHigh,
    yield* invert(byHigh.values, 0, arrays),
    yield* ReachTree.over(numbers, 2, length - emptiesIn(byHigh, halfOpen), arrays),
    yield* DummyTally.of(length, arrays),
    yield* DummyTally.of(length, arrays),
  );
}

function emptiesIn({ keys }: Keyed, halfOpen: boolean): number {
  return halfOpen ? countUpTo(keys, keys.length, -Infinity) : 0;
}

/**
 * Moves the rows into the order of their low ends, and uses up `byLow`. The two orders hold every
 * end between them, so the rows can be overwritten where they lie.
 */
function* arrange(
  rows: Rows<unknown>,
  byLow: Keyed,
  byHigh: Keyed,
  halfOpen: boolean,
): Steps<void> {
  const { length, numbers, ids } = rows;
  const { keys: lows, values } = byLow;
  const { keys: highs, values: rowsByHigh } = byHigh;
  const empties = emptiesIn(byHigh, halfOpen);
  const newRows = yield* invert(values, 0, arraysOf(rows));
  yield* inSteps(length, (from, to) => {
    for (let row = from; row < to; row++) {
      // The key of an empty interval is not its end.
      if (row >= length - empties) lows[row] = numbers[2 * values[row]];
      values[row] = ids[values[row]];
    }
  });
  yield* inSteps(length, (from, to) => {
    ids.set(values.subarray(from, to), from);
    for (let rank = from; rank < to; rank++) {
      const row = newRows[rowsByHigh[rank]];
      rowsByHigh[rank] = row;
      numbers[2 * rank + LOW] = lows[rank];
      numbers[2 * row + HIGH] = rank < empties ? lows[row] : highs[rank];
    }
  });
  arraysOf(rows).release(newRows);
  releaseKeyed(byLow, arraysOf(rows));
}
