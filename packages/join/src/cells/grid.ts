// Rows sorted into cells, by a counting sort.
//
// A row's span along an axis runs from its minimum to its maximum plus the join's reach, so the
// spans of a pair overlap on every axis. They still do when scaled to cells, since rounding is
// monotonic. That is all that exactness needs.
//
// Invariants:
// 1. A row is small if each span is shorter than a cell. It is filed under the cell in which they
//    begin, so two small rows that are a pair are in one cell or in neighbours.
// 2. Every other live row is in `large`.
// 3. Cells wrap round onto the buckets. Neighbours along the first axis have consecutive buckets,
//    and the first two buckets come again after the last, so three neighbours are one run of rows.

import type { Lattice } from './lattice';
import type { RowList } from './row-list';
import type { Scratch } from './scratch';

/** A small row's home is its bucket, above bits that say along which axes it reaches the next cell. */
export const enum Home {
  IntoNextX = 1,
  /** The third axis has the bit above this. */
  IntoNextY = 2,
  /** No row has this bit. */
  Never = 8,
  Bits = 4,
}

export class Grid {
  /** Where each bucket's rows start, once they are sorted. */
  readonly starts: Int32Array;
  readonly small: number;
  readonly large: RowList;
  /** The sum of the squares of the buckets' sizes. */
  readonly crowding: number;
  /** The small rows, with the item and the home of each. `sort` makes them. */
  rows!: Float64Array;
  maxAt = 0;
  items!: unknown[];
  homes!: Int32Array;
  /** For each row of the list, its home and later its place, or -1 if it is not small. */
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
    this.maxAt = maxAt;
    this.rows = scratch.numbers(width * (small + repeated));
    this.items = scratch.items(small + repeated);
    this.homes = scratch.integers(small);
    placeRows(this.filed, list.length, starts, this.homes);
    copyItems(list, this.filed, this.items);
    copyRows(list, this.filed, this.rows, width, maxAt);
    for (let bucket = 0; bucket < 3; bucket++) starts[mask + 1 + bucket] = small + starts[bucket];
    this.rows.copyWithin(width * small, 0, width * repeated);
    for (let row = 0; row < repeated; row++) this.items[small + row] = this.items[row];
  }
}

const NO_AXIS = { column: 0, scale: 0 };

/** Counts each small row in `sizes`, and returns how many rows it has put in `large`. */
// prettier-ignore
function file(
  { table, members, length }: RowList, lattice: Lattice, sizes: Int32Array, filed: Int32Array, large: Int32Array,
): number {
  const { rows, width, maxAt } = table;
  const { axes, reach, mask, strides } = lattice;
  const [x, y = NO_AXIS, z = NO_AXIS] = axes;
  const xAt = x.column | 0, yAt = y.column | 0, zAt = z.column | 0;
  const xScale = +x.scale, yScale = +y.scale, zScale = +z.scale;
  const yStride = strides[0] | 0;
  const zStride = strides[1] | 0;
  const hasDepth = axes.length > 2;
  let larges = 0;
  for (let i = 0; i < length; i++) {
    const row = members === undefined ? i : members[i];
    const min = Math.imul(width, row);
    const max = (min + maxAt) | 0;
    const xLow = rows[(min + xAt) | 0] * xScale;
    const yLow = rows[(min + yAt) | 0] * yScale;
    const xHigh = (rows[(max + xAt) | 0] + reach) * xScale;
    const yHigh = (rows[(max + yAt) | 0] + reach) * yScale;
    let isSmall = xHigh - xLow < 1 && yHigh - yLow < 1;
    let bucket = ((xLow | 0) + Math.imul(yLow, yStride)) | 0;
    // A cell and the next differ in their lowest bit.
    let intoNext = ((xLow ^ xHigh) & 1) | (((yLow ^ yHigh) & 1) << 1);
    if (hasDepth) {
      const zLow = rows[(min + zAt) | 0] * zScale;
      const zHigh = (rows[(max + zAt) | 0] + reach) * zScale;
      isSmall &&= zHigh - zLow < 1;
      bucket = (bucket + Math.imul(zLow, zStride)) | 0;
      intoNext |= ((zLow ^ zHigh) & 1) << 2;
    }
    const isLive = !Number.isNaN(rows[max]);
    if (isSmall && isLive) {
      sizes[bucket & mask]++;
      filed[i] = ((bucket & mask) << Home.Bits) | intoNext;
    } else {
      filed[i] = -1;
      if (isLive) large[larges++] = row;
    }
  }
  return larges;
}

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

// Each of these loops writes to one array out of order. Short loops let the cache misses overlap.

/** Replaces each home in `filed` by the row's place, and counts each bucket's end down to its start. */
function placeRows(filed: Int32Array, length: number, ends: Int32Array, homes: Int32Array): void {
  for (let i = 0; i < length; i++) {
    const home = filed[i];
    if (home >= 0) homes[(filed[i] = --ends[home >> Home.Bits])] = home;
  }
}

function copyItems({ table, members, length }: RowList, places: Int32Array, into: unknown[]): void {
  const { ids, items } = table;
  for (let i = 0; i < length; i++) {
    const place = places[i];
    if (place >= 0) into[place] = items.at(ids[members === undefined ? i : members[i]]);
  }
}

// prettier-ignore
function copyRows(
  { table, members, length }: RowList, places: Int32Array, into: Float64Array, width: number, maxAt: number,
): void {
  const { rows, width: ownWidth, maxAt: ownMaxAt } = table;
  const isAlike = ownMaxAt === maxAt && width > 1;
  for (let i = 0; i < length; i++) {
    const to = Math.imul(width, places[i]);
    if (to < 0) continue;
    const from = Math.imul(ownWidth, members === undefined ? i : members[i]);
    if (!isAlike) {
      for (let axis = 0; axis < width - maxAt; axis++) {
        into[(to + axis) | 0] = rows[(from + axis) | 0];
        into[(to + maxAt + axis) | 0] = rows[(from + ownMaxAt + axis) | 0];
      }
      continue;
    }
    // Written out, since a loop over so few numbers is much slower.
    into[to] = rows[from];
    into[(to + 1) | 0] = rows[(from + 1) | 0];
    if (width === 2) continue;
    into[(to + 2) | 0] = rows[(from + 2) | 0];
    if (width === 3) continue;
    into[(to + 3) | 0] = rows[(from + 3) | 0];
    for (let j = 4; j < width; j++) into[(to + j) | 0] = rows[(from + j) | 0];
  }
}
