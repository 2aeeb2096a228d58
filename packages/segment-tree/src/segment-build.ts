import { inSteps, type MergePart, type Rows, type Steps } from '@dyn/core';
import { touch, type Keyed } from '@dyn/geometry';
import { mergeColumn, mergeColumnCost, sortColumns, sortColumnsCost } from './order';
import { reachCost } from './reach-tree';
import { SegmentBlock } from './segment-block';

const LOW = 0;
const HIGH = 1;

const arrangeCost = (n: number): number => 4 * n + reachCost(n);

export function segmentBuildCost(n: number): number {
  return 2 * sortColumnsCost(n) + arrangeCost(n);
}

export function* buildSegmentBlock<Item>(rows: Rows<Item>): Steps<SegmentBlock<Item>> {
  const byLow = yield* sortColumns(rows, 2, [LOW]);
  const byHigh = yield* sortColumns(rows, 2, [HIGH]);
  return yield* arrange(rows, byLow, byHigh);
}

export function segmentMergeCost(n: number, parts: number): number {
  return 2 * mergeColumnCost(n, parts) + arrangeCost(n);
}

/** Reuses both orders of each part, so that two blocks merge in linear time. */
export function* mergeSegmentBlocks<Item>(
  parts: readonly MergePart<SegmentBlock<Item>>[],
  rows: Rows<Item>,
): Steps<SegmentBlock<Item>> {
  const lowRuns = parts.map(({ positions }) => ({ order: undefined, positions }));
  const highRuns = parts.map(({ block, positions }) => ({ order: block.rowsByHigh, positions }));
  const byLow = yield* mergeColumn(rows, LOW, lowRuns);
  const byHigh = yield* mergeColumn(rows, HIGH, highRuns);
  return yield* arrange(rows, byLow, byHigh);
}

/** Moves the rows into the order of their low ends. Between them, the two orders hold every end. */
function* arrange<Item>(rows: Rows<Item>, byLow: Keyed, byHigh: Keyed): Steps<SegmentBlock<Item>> {
  const block = new SegmentBlock(rows, byHigh);
  const newRows = new Int32Array(rows.length);
  yield* touch(newRows);
  yield* touch(block.highRanks);
  yield* inSteps(rows.length, (from, to) => placeLows(block, byLow, newRows, from, to));
  yield* inSteps(rows.length, (from, to) => placeHighs(block, byLow.values, newRows, from, to));
  yield* block.reach.fill();
  return block;
}

/** It leaves the ids in `values`, since `ids` is still being read. */
function placeLows(
  { numbers, ids }: SegmentBlock<unknown>,
  { keys, values }: Keyed,
  newRows: Int32Array,
  from: number,
  to: number,
): void {
  for (let row = from; row < to; row++) {
    const oldRow = values[row];
    newRows[oldRow] = row;
    values[row] = ids[oldRow];
    numbers[2 * row + LOW] = keys[row];
  }
}

function placeHighs(
  { numbers, ids, highs, rowsByHigh, highRanks }: SegmentBlock<unknown>,
  newIds: Int32Array,
  newRows: Int32Array,
  from: number,
  to: number,
): void {
  ids.set(newIds.subarray(from, to), from);
  for (let rank = from; rank < to; rank++) {
    const row = newRows[rowsByHigh[rank]];
    rowsByHigh[rank] = row;
    highRanks[row] = rank;
    numbers[2 * row + HIGH] = highs[rank];
  }
}
