// The pairs among small rows, which are in neighbouring cells.

import type { Found } from '../found';
import type { Gauge } from '../gauges/gauge';
import type { Grid } from './grid';
import { evenShare } from './lattice';
import { RunMatcher } from './runs';

/** Consecutive buckets, counted from a row's own. */
interface Run {
  readonly offset: number;
  readonly buckets: number;
}

/** The later rows of a row's own cell, and the next cell. */
const OWN_RUN: Run = { offset: 0, buckets: 2 };
const NO_RUN: Run = { offset: 0, buckets: 0 };

/** At least as many candidates as `pairNeighbours` tries, by the Cauchy–Schwarz inequality. */
export function mostNeighbours(a: Grid, b: Grid): number {
  const cells = 3 ** a.lattice.axes.length;
  return a === b ? (cells * a.crowding - a.small) / 2 : cells * Math.sqrt(a.crowding * b.crowding);
}

const SAMPLE = 128;

/**
 * About how many candidates there would be if only true pairs shared a bucket. It tries a sample of
 * the rows, each against one row of its bucket.
 */
export function neighboursOfPairs(a: Grid, b: Grid, gauge: Gauge): number {
  let partners = 0;
  for (let i = 0; i < SAMPLE && a.small > 0; i++) {
    const row = Math.floor(((i + 0.5) / SAMPLE) * a.small);
    const from = b.starts[a.buckets[row]];
    const size = b.starts[a.buckets[row] + 1] - from;
    const other = from + Math.floor(evenShare(i) * size);
    if (size > 0 && gauge.isPair(a.sorted, row, b.sorted, other)) partners += size;
  }
  return (3 ** a.lattice.axes.length * partners * a.small) / SAMPLE / (a === b ? 2 : 1);
}

/** Given one grid twice, it finds each pair in it once. */
export function pairNeighbours(a: Grid, b: Grid, gauge: Gauge, found: Found): void {
  let lines = [0];
  for (const stride of a.lattice.strides) {
    lines = [-stride, 0, stride].flatMap((step) => lines.map((line) => line + step));
  }
  const runs = lines.map((line): Run => ({ offset: line - 1, buckets: 3 }));
  // The list is symmetric about the row's own line, so its second half has each pair of lines once.
  if (a === b) runs.splice(0, (runs.length + 1) / 2, OWN_RUN);
  const matcher = new RunMatcher(a.sorted, b.sorted, false, gauge, found);
  for (let i = 0; i < runs.length; i += 2) {
    found.work += pairRuns(a, b, runs[i], runs[i + 1] ?? NO_RUN, matcher);
  }
}

/** Tries each row against two runs, and returns how many candidates those were. */
function pairRuns(a: Grid, b: Grid, first: Run, second: Run, matcher: RunMatcher): number {
  const { buckets } = a;
  const { starts } = b;
  const small = a.small | 0;
  const mask = b.lattice.mask | 0;
  const isOwn = first === OWN_RUN;
  const firstOffset = first.offset | 0;
  const firstBuckets = first.buckets | 0;
  const secondOffset = second.offset | 0;
  const secondBuckets = second.buckets | 0;
  let tried = 0;
  for (let row = 0; row < small; row++) {
    const bucket = buckets[row];
    const near = (bucket + firstOffset) & mask;
    const far = (bucket + secondOffset) & mask;
    const from = isOwn ? (row + 1) | 0 : starts[near];
    const last = (starts[(near + firstBuckets) | 0] - 1) | 0;
    const gap = (starts[far] - last - 1) | 0;
    const to = (starts[(far + secondBuckets) | 0] - gap) | 0;
    tried += (to - from) | 0;
    matcher.match(row, from, to, last, gap);
  }
  return tried;
}
