import { inSteps, type MergePart, type Rows, type Steps } from '@dyn/core';
import {
  byColumn,
  mergeRows,
  mergeRowsCost,
  sortRows,
  sortRowsCost,
  touch,
  type Keyed,
} from '@dyn/geometry';
import { reachCost } from './reach-tree';
import { SegmentBlock } from './segment-block';

const LOW = 0;
const HIGH = 1;

const arrangeCost = (n: number): number => 4 * n + reachCost(n);

export function segmentBuildCost(n: number): number {
  return 2 * sortRowsCost(n) + arrangeCost(n);
}

export function* buildSegmentBlock<Item>(rows: Rows<Item>): Steps<SegmentBlock<Item>> {
  const byLow = yield* sortRows(rows.length, byColumn(rows, 2, LOW));
  const byHigh = yield* sortRows(rows.length, byColumn(rows, 2, HIGH));
  return yield* arrange(rows, byLow, byHigh);
}

export function segmentMergeCost(n: number, parts: number): number {
  return 2 * mergeRowsCost(n, parts) + arrangeCost(n);
}

/** Reuses both orders of each part, so that two blocks merge in linear time. */
export function* mergeSegmentBlocks<Item>(
  parts: readonly MergePart<SegmentBlock<Item>>[],
  rows: Rows<Item>,
): Steps<SegmentBlock<Item>> {
  const highRuns = parts.map(({ block, positions }) => ({
    positions,
    order: { keys: block.highs, values: block.rowsByHigh },
  }));
  const byLow = yield* mergeRows(rows.length, byColumn(rows, 2, LOW), parts);
  const byHigh = yield* mergeRows(rows.length, byColumn(rows, 2, HIGH), highRuns);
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
