// The pairs of large rows with small ones, which are in the cells that the large ones reach.

import type { Found, Visitor } from '../found';
import type { Gauge } from '../gauges/gauge';
import type { Table } from '../trees';
import type { Grid } from './grid';
import type { RowList } from './row-list';
import { Hits, visitHits } from './runs';

/** Finding a run of rows costs about as much as trying this many. */
const RUN_COST = 8;
/** And finding a row's cells as much as this many. */
const ROW_COST = 60;

/** The cells in which the partners of a large row may be filed: a box of `counts` from `firsts`. */
class Neighbourhood {
  private readonly firsts = new Int32Array(3);
  private readonly counts = Int32Array.of(1, 1, 1);

  constructor(
    private readonly table: Table,
    private readonly grid: Grid,
  ) {}

  /** Calls `use` for runs of sorted rows that hold each of a row's partners once. */
  eachRun(row: number, use: (from: number, to: number) => void): void {
    const { firsts, counts } = this;
    const { starts, small, lattice } = this.grid;
    const { axes, reach, mask } = lattice;
    const { rows, width, maxAt } = this.table;
    for (let i = 0; i < axes.length; i++) {
      const { column, scale } = axes[i];
      const at = width * row + column;
      const low = rows[at] * scale;
      const count = Math.trunc((rows[at + maxAt] + reach) * scale) - Math.trunc(low) + 2;
      if (!(count <= mask)) return use(0, small);
      firsts[i] = (low | 0) - 1;
      counts[i] = count;
    }
    if (RUN_COST * counts[1] * counts[2] > small || this.overlapsItself()) return use(0, small);
    for (let z = 0; z < counts[2]; z++) {
      for (let y = 0; y < counts[1]; y++) {
        const from = lattice.bucketOf(firsts[0], firsts[1] + y, firsts[2] + z);
        const to = from + counts[0];
        use(starts[from], starts[Math.min(to, mask + 1)]);
        if (to > mask + 1) use(0, starts[to & mask]);
      }
    }
  }

  /** Whether two of the cells share a bucket. */
  private overlapsItself(): boolean {
    const { counts } = this;
    const { lattice } = this.grid;
    const buckets = lattice.mask + 1;
    for (let z = 0; z < counts[2]; z++) {
      for (let y = z > 0 ? 1 - counts[1] : 1; y < counts[1]; y++) {
        const apart = lattice.bucketOf(0, y, z);
        if (Math.min(apart, buckets - apart) < counts[0]) return true;
      }
    }
    return false;
  }
}

/** The candidates that `searchCells` tries, with its other work. It stops counting beyond `most`. */
export function searchCost({ table, members, length }: RowList, grid: Grid, most: number): number {
  const cells = new Neighbourhood(table, grid);
  let cost = ROW_COST * length;
  const add = (from: number, to: number) => void (cost += RUN_COST + to - from);
  for (let i = 0; i < length && cost <= most; i++) cells.eachRun(members![i], add);
  return cost;
}

/** @param visit Takes the large row's item first. */
// prettier-ignore
export function searchCells(
  { table, members, length }: RowList, grid: Grid, gauge: Gauge, visit: Visitor, found: Found,
): void {
  const cells = new Neighbourhood(table, grid);
  let min = 0;
  let item: unknown;
  const match = (from: number, to: number) => {
    found.work += 1 + to - from;
    for (; from < to; from += Hits.Most) {
      const end = Math.min(to, from + Hits.Most);
      const hits = gauge.hitsIn(table.rows, min, min + table.maxAt, grid.rows, grid.maxAt, from, end, end, 0);
      found.count += visitHits(item, hits, end, end, 0, grid.items, visit);
    }
  };
  for (let i = 0; i < length; i++) {
    const row = members![i];
    min = table.width * row;
    item = table.items.at(table.ids[row]);
    cells.eachRun(row, match);
  }
}
