// Rows sorted into cells, by a counting sort.
//
// A row's span along an axis runs from the place of its minimum to that of its maximum plus the
// join's reach. So the spans of a pair overlap on every axis.
//
// Invariants:
// 1. A row is small if each span is shorter than a cell. It is filed under the cell in which they
//    begin, so two small rows that are a pair are in one cell or in neighbours.
// 2. Every other live row is in `large`, as are those beyond the last cell.
// 3. Cells wrap round onto the buckets. Neighbours along the first axis have consecutive buckets,
//    and the first two buckets come again after the last, so three neighbours are one run of rows.

import type { Table } from '../trees';
import { NO_AXIS, Cell, placeOf, type Lattice } from './lattice';
import type { RowList } from './row-list';
import type { Scratch } from './scratch';

export class Grid {
  /** Where each bucket's rows start, once they are sorted. */
  readonly starts: Int32Array;
  readonly small: number;
  readonly large: RowList;
  /** The sum of the squares of the buckets' sizes. */
  readonly crowding: number;
  /** The small rows, and the bucket of each. `sort` makes them. */
  sorted!: Table;
  buckets!: Int32Array;
  /** For each row of the list, its bucket, or -1 if it is not small. */
  private readonly filed: Int32Array;

  /** Counts the rows in each bucket, which tells what a join would cost. */
  constructor(
    private readonly list: RowList,
    readonly lattice: Lattice,
    scratch: Scratch,
  ) {
    const { mask } = lattice;
    this.starts = scratch.integers(mask + 4).fill(0, 0, mask + 4);
    this.filed = scratch.integers(list.length);
    const members = scratch.integers(list.length);
    this.large = {
      table: list.table,
      members,
      length: file(list, lattice, this.starts, this.filed, members),
    };
    this.crowding = accumulate(this.starts, mask + 1);
    this.small = this.starts[mask];
  }

  /** @param maxAt Where the sorted rows' maxima are to start. Points may so be written as boxes. */
  sort(dimensions: number, maxAt: number, scratch: Scratch): void {
    const { starts, small, list } = this;
    const { mask } = this.lattice;
    const width = dimensions + maxAt;
    const repeated = starts[1];
    const rows = scratch.numbers(width * (small + repeated));
    const ids = scratch.integers(small + repeated);
    const { items, isHalfOpen } = list.table;
    this.sorted = { size: small, rows, width, maxAt, isHalfOpen, ids, items };
    this.buckets = scratch.integers(small);
    scatter(list, this.filed, starts, this.sorted, this.buckets);
    for (let bucket = 0; bucket < 3; bucket++) starts[mask + 1 + bucket] = small + starts[bucket];
    rows.copyWithin(width * small, 0, width * repeated);
    ids.copyWithin(small, 0, repeated);
  }
}

/** Counts each small row in `sizes`, and returns how many rows it has put in `large`. */
// prettier-ignore
function file(
  { table, members, length }: RowList, lattice: Lattice, sizes: Int32Array, filed: Int32Array, large: Int32Array,
): number {
  const { rows, width, maxAt } = table;
  const { axes, reach, mask, strides } = lattice;
  const [x, y = NO_AXIS, z = NO_AXIS] = axes;
  const { column: xAt, origin: xOrigin, scale: xScale } = x;
  const { column: yAt, origin: yOrigin, scale: yScale } = y;
  const { column: zAt, origin: zOrigin, scale: zScale } = z;
  const yStride = strides[0] | 0;
  const zStride = strides[1] | 0;
  const hasDepth = axes.length > 2;
  let larges = 0;
  for (let i = 0; i < length; i++) {
    const row = members === undefined ? i : members[i];
    const min = Math.imul(width, row);
    const max = (min + maxAt) | 0;
    const xLow = placeOf(rows[(min + xAt) | 0], xOrigin, xScale);
    const yLow = placeOf(rows[(min + yAt) | 0], yOrigin, yScale);
    let isSmall =
      isShort(xLow, placeOf(rows[(max + xAt) | 0] + reach, xOrigin, xScale)) &&
      isShort(yLow, placeOf(rows[(max + yAt) | 0] + reach, yOrigin, yScale));
    let bucket = ((xLow | 0) + Math.imul(yLow, yStride)) | 0;
    if (hasDepth) {
      const zLow = placeOf(rows[(min + zAt) | 0], zOrigin, zScale);
      isSmall &&= isShort(zLow, placeOf(rows[(max + zAt) | 0] + reach, zOrigin, zScale));
      bucket = (bucket + Math.imul(zLow, zStride)) | 0;
    }
    const isLive = !Number.isNaN(rows[max]);
    if (isSmall && isLive) sizes[(filed[i] = bucket & mask)]++;
    else {
      filed[i] = -1;
      if (isLive) large[larges++] = row;
    }
  }
  return larges;
}

/** The difference is exact wherever it is near 1. */
const isShort = (low: number, high: number): boolean =>
  high - low < 1 && low >= 2 && high < Cell.Last;

/** Turns each bucket's size into where it ends, and returns the sum of the sizes' squares. */
function accumulate(sizes: Int32Array, buckets: number): number {
  let squares = 0;
  for (let bucket = 0, sum = 0; bucket < buckets; bucket++) {
    const size = sizes[bucket];
    squares += size * size;
    sizes[bucket] = sum = (sum + size) | 0;
  }
  return squares;
}

/** Copies each small row to its place, and counts each bucket's end down to its start. */
// prettier-ignore
function scatter(
  { table, members, length }: RowList, filed: Int32Array, ends: Int32Array, sorted: Table, buckets: Int32Array,
): void {
  const { rows, ids } = table;
  const { rows: sortedRows, ids: sortedIds, width, maxAt } = sorted;
  const isAlike = table.maxAt === maxAt && width > 1;
  for (let i = 0; i < length; i++) {
    const bucket = filed[i];
    if (bucket < 0) continue;
    const row = members === undefined ? i : members[i];
    const place = --ends[bucket];
    buckets[place] = bucket;
    sortedIds[place] = ids[row];
    const from = Math.imul(table.width, row);
    const to = Math.imul(width, place);
    if (!isAlike) {
      for (let i = 0; i < width; i++) sortedRows[to + i] = rows[from + (i < maxAt ? i : i - maxAt + table.maxAt)];
      continue;
    }
    // Written out, since a loop over so few numbers takes twice as long.
    sortedRows[to] = rows[from];
    sortedRows[(to + 1) | 0] = rows[(from + 1) | 0];
    if (width === 2) continue;
    sortedRows[(to + 2) | 0] = rows[(from + 2) | 0];
    if (width === 3) continue;
    sortedRows[(to + 3) | 0] = rows[(from + 3) | 0];
    for (let i = 4; i < width; i++) sortedRows[(to + i) | 0] = rows[(from + i) | 0];
  }
}
