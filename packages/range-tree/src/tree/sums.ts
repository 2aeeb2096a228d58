// Lueker's SUM fields, for one layer: the sum of the live values in each span of chunks.
//
// Invariants:
// 1. A sum is made from its parts and never corrected, so the operator needs no inverse.
// 2. Every fold starts from a new `empty()`, so `combine` may change its first argument.

import { inSteps, PagedArray, type Steps } from '@dyn/core';
import { type Operator } from '@dyn/geometry';
import { cellOf, longestSpan } from './bits';
import type { Dummies } from './dummies';

const CHUNK_BITS = 4;
export const CHUNK = 1 << CHUNK_BITS;
/** Units for each place: a value fetched from far away, and a call of the operator. */
export const SUM_COST = 4;
const PLACES_PER_STEP = 512;

function cellsFor(length: number): number {
  return 2 * (length >> CHUNK_BITS);
}

/** One block's values by row, followed by the sums of all its layers. */
export class ValueTable<Value> {
  readonly cells: PagedArray<Value>;
  private used: number;

  constructor(
    readonly operator: Operator<Value>,
    private readonly length: number,
    layers: number,
  ) {
    this.cells = new PagedArray(length + layers * cellsFor(length));
    this.used = length;
  }

  /** Sets one layer's cells aside, and returns the first. */
  reserve(): number {
    const first = this.used;
    this.used += cellsFor(this.length);
    return first;
  }
}

export class Sums<Value> {
  private readonly cells: PagedArray<Value>;
  private readonly operator: Operator<Value>;
  private readonly base: number;
  private readonly chunksPerNode: number;

  constructor(
    table: ValueTable<Value>,
    private readonly rows: Int32Array,
    private readonly dummies: Dummies,
    height: number,
  ) {
    this.cells = table.cells;
    this.operator = table.operator;
    this.base = table.reserve();
    this.chunksPerNode = 1 << (height - CHUNK_BITS);
  }

  *build(): Steps<void> {
    const sumChunks = (from: number, to: number) => {
      for (let end = from + 1; end <= to; end++) {
        for (let span = 1; span <= this.chunksPerNode && end % span === 0; span *= 2) {
          this.cells.set(this.base + cellOf(end - span, span), this.sumOf(end - span, span));
        }
      }
    };
    const steps = inSteps(this.rows.length >> CHUNK_BITS, sumChunks, PLACES_PER_STEP / CHUNK);
    for (const chunks of steps) yield chunks * CHUNK * SUM_COST;
  }

  /** Sums again the spans that hold a place, once it has become a dummy. */
  refresh(place: number): void {
    const chunks = this.rows.length >> CHUNK_BITS;
    for (let span = 1; span <= this.chunksPerNode; span *= 2) {
      const start = (place >> CHUNK_BITS) & -span;
      if (start + span > chunks) return;
      const cell = this.base + cellOf(start, span);
      const sum = this.sumOf(start, span);
      // Under `min` or `max`, most deletions end here.
      if (Object.is(sum, this.cells.at(cell))) return;
      this.cells.set(cell, sum);
    }
  }

  /** Folds the live values of a run of places into `total`. */
  fold(total: Value, from: number, to: number): Value {
    const first = (from + CHUNK - 1) >> CHUNK_BITS;
    const end = to >> CHUNK_BITS;
    if (first >= end) return this.foldEach(total, from, to);
    total = this.foldEach(total, from, first * CHUNK);
    for (let start = first, span; start < end; start += span) {
      span = longestSpan(start, end);
      total = this.foldSpan(total, start, span);
    }
    return this.foldEach(total, end * CHUNK, to);
  }

  private sumOf(start: number, span: number): Value {
    const empty = this.operator.empty();
    if (span === 1) return this.foldEach(empty, start * CHUNK, (start + 1) * CHUNK);
    const half = span >> 1;
    return this.foldSpan(this.foldSpan(empty, start, half), start + half, half);
  }

  private foldSpan(total: Value, start: number, span: number): Value {
    return this.operator.combine(total, this.cells.at(this.base + cellOf(start, span)));
  }

  private foldEach(total: Value, from: number, to: number): Value {
    const { cells, operator, rows, dummies } = this;
    for (let place = from; place < to; place++) {
      if (!dummies.has(place)) total = operator.combine(total, cells.at(rows[place]));
    }
    return total;
  }
}
