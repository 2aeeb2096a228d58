// A block in a snapshot. Its rows come back in the order of their low ends, so all that is saved is
// the other order: one Int32Array of the rows by their high ends.

import { arraysOf, inSteps, type Layout, type Rows, type SavedArray } from '@dyn/core';
import { layoutInSteps } from '@dyn/geometry/internal';
import type { SegmentBlock } from './segment-block';
import { blockOver, byEnd, HIGH, LOW } from './segment-build';

export function segmentLayout<Item>(halfOpen: boolean): Layout<Rows<Item>, SegmentBlock<Item>> {
  return layoutInSteps({
    tag: `segmentTree/1 halfOpen=${halfOpen}`,
    save: (block, kept) => [keptByHigh(block, kept)],
    openSteps: (saved, rows) => open(saved, rows, halfOpen),
  });
}

function keptByHigh({ length, rowsByHigh }: SegmentBlock<unknown>, kept: Int32Array): Int32Array {
  if (kept.length === length) return rowsByHigh.slice(0, length);
  const newRows = new Int32Array(length).fill(-1);
  for (let row = 0; row < kept.length; row++) newRows[kept[row]] = row;
  const order = new Int32Array(kept.length);
  for (let rank = 0, next = 0; rank < length; rank++) {
    const row = newRows[rowsByHigh[rank]];
    if (row >= 0) order[next++] = row;
  }
  return order;
}

function* open<Item>(saved: readonly SavedArray[], rows: Rows<Item>, halfOpen: boolean) {
  const { length, numbers } = rows;
  const [order] = saved;
  if (saved.length !== 1 || !(order instanceof Int32Array) || order.length !== length) {
    refuse(`needs one Int32Array of ${length} rows`);
  }
  const lowOf = byEnd(rows, LOW, halfOpen).keyOf;
  const highOf = byEnd(rows, HIGH, halfOpen).keyOf;
  const highs = arraysOf(rows).float64(length);
  yield* inSteps(length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (!(numbers[2 * i + LOW] <= numbers[2 * i + HIGH])) refuse('has a row that is no interval');
      if (i > 0 && lowOf(i - 1) > lowOf(i)) refuse('has its low ends out of order');
      if (order[i] < 0 || order[i] >= length) refuse('names a row that it does not have');
      highs[i] = highOf(order[i]);
      if (i > 0 && highs[i - 1] > highs[i]) refuse('has its high ends out of order');
    }
  });
  const block = yield* blockOver(rows, { keys: highs, values: order }, halfOpen);
  yield* inSteps(length, (from, to) => {
    for (let rank = from; rank < to; rank++) {
      if (block.highRanks[order[rank]] !== rank) refuse('names a row twice');
    }
  });
  return block;
}

function refuse(fault: string): never {
  throw new RangeError(`a segmentTree block ${fault}`);
}
