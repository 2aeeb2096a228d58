// Where the cells of a join lie. A sample of the rows chooses them, so they only affect its speed.

import type { RowList } from './row-list';

const MOST_AXES = 3;
const SAMPLE = 64;
/** Room for rounding, and for sides a little longer than any in the sample. */
const SLACK = 1.03;
/** Most of the sample lies within this many cells. With far more, rounding would decide a row's cell. */
const MOST_CELLS = 2 ** 30;

export interface Axis {
  /** Which coordinate it is. */
  readonly column: number;
  /** Cells in a unit of length. A coordinate's cell is the whole part of its product with this. */
  readonly scale: number;
  /** How many cells the sample spans. */
  readonly cells: number;
  /** About what share of the first list's rows reach into the next cell. */
  readonly crossing: number;
}

/** With so many, no two of a cell's neighbours share a bucket. */
const FEWEST_BUCKETS = 256;
const BUCKETS_PER_ROW = 1.5;
/** By the number of axes, strides as shares of the buckets. They spread any slab of cells evenly. */
const STRIDES = [[], [], [0.381966], [0.56984, 0.754878]];

/** The cells, and how they wrap round onto the buckets. The two grids of a join share one. */
export class Lattice {
  readonly mask: number;
  /** From a cell's bucket to that of the next along the second axis, and along the third. */
  readonly strides: number[];

  constructor(
    readonly axes: readonly Axis[],
    readonly reach: number,
    rows: number,
  ) {
    const buckets = Math.max(2 ** Math.ceil(Math.log2(BUCKETS_PER_ROW * rows)), FEWEST_BUCKETS);
    this.mask = (buckets - 1) | 0;
    this.strides = STRIDES[axes.length].map((share) => (share * buckets) | 1);
  }

  bucketOf(x: number, y: number, z: number): number {
    const { strides } = this;
    const line = strides.length > 0 ? Math.imul(y, strides[0]) : 0;
    return (x + line + (strides.length > 1 ? Math.imul(z, strides[1]) : 0)) & this.mask;
  }
}

/**
 * The axes along which cells tell the rows apart, the most telling first. There may be none.
 * @param reach No two rows that are farther apart along an axis are a pair.
 */
export function axesFor(lists: readonly RowList[], dimensions: number, reach: number): Axis[] {
  const samples = lists.map(sampleOf);
  const axes = Array.from({ length: dimensions }, (_, column): Axis => {
    const lows: number[] = [];
    const sides = lists.map(({ table: { rows, maxAt } }, i) => {
      const lengths: number[] = [];
      for (const at of samples[i]) {
        const length = rows[at + maxAt + column] - rows[at + column];
        if (!(length < Infinity)) continue;
        lows.push(rows[at + column]);
        if (maxAt > 0) lengths.push(length);
      }
      return sidesOf(lengths);
    });
    const sorted = new Float64Array(lows).sort();
    const spread = quantile(sorted, 1) - quantile(sorted, 0);
    const usualSpread = quantile(sorted, 0.9) - quantile(sorted, 0.1) || spread;
    const side = Math.max(...sides.map(({ longest }) => longest));
    const cell = Math.max(SLACK * (side + reach), usualSpread / MOST_CELLS);
    return {
      column,
      scale: 1 / cell,
      cells: spread / cell,
      crossing: (sides[0].mean + reach) / cell,
    };
  });
  return axes
    .filter(({ cells, scale }) => cells > 2 && scale < Infinity)
    .sort((a, b) => b.cells - a.cells)
    .slice(0, MOST_AXES);
}

/** It leaves out a few that are far longer than the rest. */
function sidesOf(lengths: number[]): { longest: number; mean: number } {
  if (lengths.length === 0) return { longest: 0, mean: 0 };
  const sorted = new Float64Array(lengths).sort();
  const longest = Math.min(quantile(sorted, 1), 2 * quantile(sorted, 0.9));
  let sum = 0;
  for (const length of lengths) sum += Math.min(length, longest);
  return { longest, mean: sum / lengths.length };
}

const quantile = (sorted: Float64Array, share: number): number =>
  sorted[Math.round(share * (sorted.length - 1))];

/** Spreads evenly from 0 to 1. Steps of the golden ratio fall in with no period that rows may have. */
export const evenShare = (i: number): number => (i * 0.6180339887) % 1;

/** Where some live rows start. */
function sampleOf({ table, members, length }: RowList): number[] {
  const sample: number[] = [];
  for (let i = 0; i < Math.min(SAMPLE, length); i++) {
    const place = length <= SAMPLE ? i : Math.floor(evenShare(i) * length);
    const at = table.width * (members ? members[place] : place);
    if (!Number.isNaN(table.rows[at + table.maxAt])) sample.push(at);
  }
  return sample;
}
