// The pairs among small rows, which are in neighbouring cells.

import type { Found } from '../found';
import type { Gauge } from '../gauges/gauge';
import { Home, type Grid } from './grid';
import { evenShare } from './lattice';
import { Hits, visitHits } from './runs';

/** Three cells side by side along the first axis. The last counts only if a row reaches into it. */
interface Run {
  /** From a row's bucket to the first of theirs. */
  readonly offset: number;
  /** The bits of `Home` that a row must have, to reach their line. */
  readonly needs: number;
}

const NO_RUN: Run = { offset: 0, needs: Home.Never };

/** How many cells a row meets on average. In a grid with itself, half of its own cell is among them. */
function cellsMet(a: Grid, b: Grid): number {
  let all = 1;
  let later = 0.5;
  for (const { crossing } of a.lattice.axes) {
    later += crossing * all;
    all *= 2 + crossing;
  }
  return a === b ? later : all;
}

/**
 * About the most candidates that `pairNeighbours` tries. By the Cauchy–Schwarz inequality, no
 * neighbour at a fixed offset gives more than the root does.
 */
export const mostNeighbours = (a: Grid, b: Grid): number =>
  cellsMet(a, b) * Math.sqrt(a.crowding * b.crowding);

/** V8 compiles one long call in mid-loop, and then keeps that slower code for dozens of frames. */
const ROWS_PER_CALL = 128;
const SAMPLE = 128;

/**
 * About how many candidates there would be if only points that are pairs shared a bucket. It
 * tries a sample of them, each against one row of its bucket.
 */
export function neighboursOfPairs(a: Grid, b: Grid, gauge: Gauge): number {
  const { dimensions } = gauge;
  let partners = 0;
  for (let i = 0; i < SAMPLE && a.small > 0; i++) {
    const row = Math.floor(((i + 0.5) / SAMPLE) * a.small);
    const bucket = a.homes[row] >> Home.Bits;
    const size = b.starts[bucket + 1] - b.starts[bucket];
    const at = dimensions * row;
    const other = dimensions * (b.starts[bucket] + Math.floor(evenShare(i) * size));
    if (size > 0 && gauge.reaches(a.rows, at, at, b.rows, other, other)) partners += size;
  }
  return (cellsMet(a, b) * partners * a.small) / SAMPLE;
}

/** Given one grid twice, it finds each pair in it once. */
export function pairNeighbours(a: Grid, b: Grid, gauge: Gauge, found: Found): void {
  let runs: Run[] = [{ offset: -1, needs: 0 }];
  a.lattice.strides.forEach((stride, axis) => {
    const moved = (by: number, bit: number) =>
      runs.map(({ offset, needs }) => ({ offset: offset + by, needs: needs | bit }));
    runs = [...moved(-stride, 0), ...runs, ...moved(stride, Home.IntoNextY << axis)];
  });
  // The list is symmetric about a row's own line, so its second half has each pair of lines once.
  // On that line, the row meets the later rows of its own cell, and the next cell.
  if (a === b) runs.splice(0, (runs.length + 1) / 2, { offset: 0, needs: 0 });
  for (let i = 0; i < runs.length; i += 2) {
    for (let row = 0; row < a.small; row += ROWS_PER_CALL) {
      pairRuns(a, row, b, runs[i], runs[i + 1] ?? NO_RUN, gauge, found);
    }
  }
}

/** Tries the rows from `firstRow` on against two runs each. */
// prettier-ignore
function pairRuns(
  a: Grid, firstRow: number, b: Grid, first: Run, second: Run, gauge: Gauge, found: Found,
): void {
  const { rows: own, items: ownItems, homes } = a;
  const { rows, items, starts } = b;
  const { visit } = found;
  const isOwn = a === b && first.offset === 0;
  const endRow = Math.min(firstRow + ROWS_PER_CALL, a.small) | 0;
  const maxAt = a.maxAt | 0;
  const width = (gauge.dimensions + maxAt) | 0;
  const mask = b.lattice.mask | 0;
  const firstOffset = first.offset | 0;
  const secondOffset = second.offset | 0;
  const firstNeeds = first.needs | 0;
  const secondNeeds = second.needs | 0;
  let tried = 0;
  let count = 0;
  for (let row = firstRow | 0; row < endRow; row++) {
    const home = homes[row];
    const near = ((home >> Home.Bits) + firstOffset) & mask;
    const far = ((home >> Home.Bits) + secondOffset) & mask;
    const buckets = (2 + (home & Home.IntoNextX)) | 0;
    const nearBuckets = isOwn ? (buckets - 1) | 0 : buckets & (((firstNeeds & ~home) - 1) >> 31);
    const farBuckets = buckets & (((secondNeeds & ~home) - 1) >> 31);
    let from = isOwn ? (row + 1) | 0 : starts[near];
    const last = (starts[(near + nearBuckets) | 0] - 1) | 0;
    const gap = (starts[far] - last - 1) | 0;
    const to = (starts[(far + farBuckets) | 0] - gap) | 0;
    tried += (to - from) | 0;
    const min = Math.imul(width, row);
    while (from < to) {
      const end = Math.min(to, (from + Hits.Most) | 0);
      const hits = gauge.hitsIn(own, min, (min + maxAt) | 0, rows, maxAt, from, end, last, gap);
      if (hits !== 0) count += visitHits(ownItems[row], hits, end, last, gap, items, visit);
      from = end;
    }
  }
  found.work += tried;
  found.count += count;
}
