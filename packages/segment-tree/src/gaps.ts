// What no interval covers is what every block leaves free, so the blocks' gaps are intersected.

import { defineSearch, type Query } from '@dyn/core';
import { checkNoOptions } from '@dyn/geometry';
import { checkEnd, type End } from './ends';
import type { Intervals } from './intervals';
import { probeBetween } from './probe';

export type Gap = [from: number, to: number];
export type GapsQuery<Block> = Query<Block, [low: End, high: End], Gap[]>;

export function gapsQuery(halfOpen: boolean): GapsQuery<Intervals<unknown>> {
  return defineSearch({
    start(low: End, high: End, extra?: unknown) {
      checkNoOptions('gaps', extra, 'Filter its answer.');
      const whole: Gap = [checkEnd('low', low, high), checkEnd('high', high, low)];
      return { free: whole[0] < whole[1] ? [whole] : [] };
    },
    visit(search: { free: Gap[] }, block: Intervals<unknown>) {
      const { free } = search;
      if (free.length === 0) return;
      search.free = common(free, gapsIn(block, free[0][0], free.at(-1)![1], halfOpen));
    },
    finish: (search) => search.free,
    combine: common,
  });
}

function gapsIn(block: Intervals<unknown>, low: number, high: number, halfOpen: boolean): Gap[] {
  const { numbers } = block;
  const { least, most } = probeBetween(low, high, halfOpen);
  const gaps: Gap[] = [];
  let coveredTo = low;
  /** Requires rows in the order of low ends. Returns whether anything is left to cover. */
  const cover = (row: number): boolean => {
    if (numbers[2 * row] > coveredTo) gaps.push([coveredTo, numbers[2 * row]]);
    coveredTo = Math.max(coveredTo, numbers[2 * row + 1]);
    return coveredTo < high;
  };
  if (block.isSorted) {
    block.eachMeeting(least, most, cover);
  } else {
    const rows: number[] = [];
    block.eachMeeting(least, most, (row) => rows.push(row) > 0);
    // Infinite ends differ by NaN, which `sort` takes for a tie.
    rows.sort((a, b) => numbers[2 * a] - numbers[2 * b]).every(cover);
  }
  if (coveredTo < high) gaps.push([coveredTo, high]);
  return gaps;
}

/** The stretches that lie in a gap of each list. */
function common(a: Gap[], b: Gap[]): Gap[] {
  const both: Gap[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const from = Math.max(a[i][0], b[j][0]);
    const to = Math.min(a[i][1], b[j][1]);
    if (from < to) both.push([from, to]);
    if (a[i][1] < b[j][1]) i++;
    else j++;
  }
  return both;
}
