// Scans of a leaf whose rows are points in the plane. Matches are marked in the bits of an integer
// and taken afterwards, since a branch on each row could not be predicted.

import type { Point } from '../input/checks';
import type { ItemSource } from './nearest-search';
import { ROWS_PER_MASK } from '../numbers/masks';
import { takeMatches, type RegionSearch } from './region-search';
import type { Ball } from '../space/space';

/** Two `numbers` for each row. `at` takes a row. */
export interface PlaneRows<Item> extends ItemSource<Item> {
  readonly numbers: Float64Array;
}

/** Takes the rows from `row` to `end` that lie in a rectangle. */
export function scanRectangle<Item>(
  search: RegionSearch<Item>,
  rows: PlaneRows<Item>,
  row: number,
  end: number,
  ends: Point,
): void {
  const { numbers } = rows;
  const minX = ends[0];
  const minY = ends[1];
  const maxX = ends[2];
  const maxY = ends[3];
  while (row < end && !search.isDone) {
    const first = row;
    let matches = 0;
    for (const stop = Math.min(row + ROWS_PER_MASK, end); row < stop; row++) {
      const x = numbers[row << 1];
      const y = numbers[(row << 1) | 1];
      matches |= (+(x >= minX) & +(x <= maxX) & +(y >= minY) & +(y <= maxY)) << (row - first);
    }
    takeMatches(search, rows, first, matches);
  }
}

/** Takes the rows from `row` to `end` that lie in a disc. */
export function scanDisc<Item>(
  search: RegionSearch<Item>,
  rows: PlaneRows<Item>,
  row: number,
  end: number,
  { metric, limit }: Ball,
): void {
  const { numbers } = rows;
  const x = metric.from[0];
  const y = metric.from[1];
  while (row < end && !search.isDone) {
    const first = row;
    let matches = 0;
    for (const stop = Math.min(row + ROWS_PER_MASK, end); row < stop; row++) {
      const dx = numbers[row << 1] - x;
      const dy = numbers[(row << 1) | 1] - y;
      matches |= +(dx * dx + dy * dy <= limit) << (row - first);
    }
    takeMatches(search, rows, first, matches);
  }
}
