// Trying one row against runs of a grid's sorted rows.
//
// Runs are short, and a loop's end is mispredicted, so one loop covers two of them: its candidates
// go from `from` up to `to`, but those after `last` lie `gap` further on. It gathers its hits in a
// mask, which takes no branch and no store. `| 0` tells V8 that a sum cannot overflow.

import type { Visitor } from '../found';
import { rowInRuns } from '../gauges/gauge';

export const enum Hits {
  /** The candidates that one mask serves. */
  Most = 30,
}

/** Visits an item with each sorted row in a mask from `hitsIn`, and returns how many those are. */
// prettier-ignore
export function visitHits(
  item: unknown, hits: number, to: number, last: number, gap: number, items: unknown[], visit: Visitor,
): number {
  let count = 0;
  for (; hits !== 0; hits &= hits - 1, count = (count + 1) | 0) {
    visit(item, items[rowInRuns((to - 32 + Math.clz32(hits & -hits)) | 0, last, gap)]);
  }
  return count;
}
