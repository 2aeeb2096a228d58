import type { Found } from '../found';
import { rowInRuns, type Gauge } from '../gauges/gauge';
import type { Table } from '../trees';

/**
 * Visits the pairs of a row of one table with runs of a grid's sorted rows.
 *
 * Runs are short, and a loop's end is mispredicted, so one loop covers two of them. It gathers its
 * hits in a mask, which takes no branch and no store. `| 0` tells V8 that a sum cannot overflow.
 */
export class RunMatcher {
  /** @param isSwapped Whether the visitor takes the sorted row's item first. */
  constructor(
    private readonly own: Table,
    private readonly sorted: Table,
    private readonly isSwapped: boolean,
    private readonly gauge: Gauge,
    private readonly found: Found,
  ) {}

  /** The candidates run from `from` up to `to`, but those after `last` lie `gap` further on. */
  match(row: number, from: number, to: number, last: number, gap: number): void {
    const { own, sorted, gauge } = this;
    for (; from < to; from = (from + 30) | 0) {
      const end = Math.min(to, (from + 30) | 0);
      const hits = gauge.hitsIn(own, row, sorted, from, end, last, gap);
      if (hits !== 0) this.visit(row, hits, end, last, gap);
    }
  }

  private visit(row: number, hits: number, end: number, last: number, gap: number): void {
    const { own, found, isSwapped } = this;
    const { ids, items } = this.sorted;
    const { visit } = found;
    const item = own.items.at(own.ids[row]);
    do {
      const other = items.at(ids[rowInRuns((end - 32 + Math.clz32(hits & -hits)) | 0, last, gap)]);
      visit(isSwapped ? other : item, isSwapped ? item : other);
      found.count++;
      hits &= hits - 1;
    } while (hits !== 0);
  }
}
