import { describeValue } from '@dyn/core';
import { getHeapStatistics } from 'node:v8';
import { refuseFile } from '../common/errors';
import { countOf } from '../common/format';
import { MOST_ITEMS } from '../common/rows';
import { LAYOUTS, type Layout } from '../subjects/layouts';
import { readCell } from './cells/cell';
import type { Conventions } from './cells/conventions';
import type { Doubt, Reading } from './cells/reading';
import { refuseSize } from './text/bytes';

export interface SkippedRow {
  line: number;
  reason: string;
}

/** Generously, the heap that it takes to keep a skipped row and to print it. */
const BYTES_PER_SKIPPED_ROW = 800;

/** How far a total may be from the sum, as a fraction, since both were rounded. */
const ROUNDING = 1e-3;

/** Turns rows of cells into rows of numbers, and keeps the reason for each row that it skips. */
export class Collector {
  private readonly values = new NumberList();
  private readonly lines = new NumberList();
  private readonly skipped: SkippedRow[] = [];
  private readonly mostSkipped = getHeapStatistics().heap_size_limit / BYTES_PER_SKIPPED_ROW;
  private readonly labelledTotals = new Set<number>();
  /** For each doubt, the places in `values` that depend on it, each followed by its other value. */
  private readonly doubts = new Map<Doubt, NumberList>();
  /** For each column, the first line with a date and the first with a number. */
  private readonly firstLines: { date?: number; number?: number }[];

  constructor(
    private readonly columns: readonly string[],
    private readonly layout: Layout,
    private readonly conventions: Conventions,
  ) {
    this.firstLines = columns.map(() => ({}));
  }

  add(cells: readonly unknown[] | string, line: number, isLabelledTotal = false): void {
    if (this.lines.length + this.skipped.length === MOST_ITEMS) refuseSize();
    if (typeof cells === 'string') return this.skip(line, cells);
    const readings = cells.map((cell, column) => this.read(cell, column));
    const bad = readings.findIndex((reading) => typeof reading === 'string');
    if (bad >= 0) return this.skip(line, `${this.columns[bad]} ${readings[bad]}`);

    this.lines.push(line);
    if (isLabelledTotal) this.labelledTotals.add(line);
    (readings as Reading[]).forEach((reading, column) => {
      const { value, doubt, otherwise, isDate } = reading;
      this.conventions.note(reading, cells[column], column, line);
      this.firstLines[column][isDate ? 'date' : 'number'] ??= line;
      if (doubt) {
        if (!this.doubts.has(doubt)) this.doubts.set(doubt, new NumberList());
        this.doubts.get(doubt)!.push(this.values.length).push(otherwise!);
      }
      this.values.push(value);
    });
  }

  finish(warnings: string[]): { numbers: Float64Array; skipped: SkippedRow[] } {
    this.checkKinds();
    const numbers = this.values.view();
    for (const [doubt, list] of this.doubts) {
      if (!this.conventions.isOtherwise(doubt)) continue;
      const pairs = list.view();
      for (let i = 0; i < pairs.length; i += 2) numbers[pairs[i]] = pairs[i + 1];
    }

    const width = this.columns.length;
    const sums = new Sums(width);
    const unsure: number[] = [];
    let kept = 0;
    this.lines.view().forEach((line, at) => {
      const row = numbers.subarray(at * width, (at + 1) * width);
      const isLabelled = this.labelledTotals.has(line);
      const isTotal = isLabelled && sums.close(row);
      const reason = isTotal ? 'it is a row of totals' : this.layout.problem?.(row);
      if (reason) return this.skip(line, reason);
      // The sums lack the skipped rows, so they prove nothing.
      if (isLabelled && this.skipped.length > 0) unsure.push(line);
      sums.add(row);
      numbers.set(row, width * kept++);
    });
    if (unsure.length > 0) {
      warnings.push(`Line ${unsure.at(-1)} is read as an item, but may be a row of totals.`);
    }
    const skipped = this.skipped.sort((a, b) => a.line - b.line);
    return { numbers: numbers.slice(0, kept * width), skipped };
  }

  private read(cell: unknown, column: number): Reading | string {
    const reading = readCell(cell);
    if (typeof reading === 'string') return reading;
    const isSwapped = this.layout === LAYOUTS.places && reading.axis === 1 - column;
    const objection = isSwapped
      ? `not a ${column === 0 ? 'longitude' : 'latitude'}: give the longitude first`
      : this.conventions.objection(reading);
    return objection ? `is ${describeValue(cell)}, ${objection}` : reading;
  }

  private skip(line: number, reason: string): void {
    if (this.skipped.push({ line, reason }) <= this.mostSkipped) return;
    const [first] = this.skipped;
    refuseFile(
      `over ${countOf(this.mostSkipped)} rows cannot be used, which is the limit for this much ` +
        `memory. On line ${first.line}, ${first.reason}`,
    );
  }

  /** A year or a spreadsheet's day number among dates would pass for a moment in 1970. */
  private checkKinds(): void {
    this.firstLines.forEach(({ date, number }, column) => {
      if (date === undefined || number === undefined) return;
      refuseFile(
        `column ${describeValue(this.columns[column])} has a date on line ${date} and a number ` +
          `on line ${number}. Write all of them the same way`,
      );
    });
  }
}

/** Each column's sum over all rows so far, and over those since the last total. */
class Sums {
  private readonly all: Float64Array;
  private readonly recent: Float64Array;

  constructor(width: number) {
    [this.all, this.recent] = [new Float64Array(width), new Float64Array(width)];
  }

  add(row: Float64Array): void {
    for (let column = 0; column < row.length; column++) {
      this.all[column] += row[column];
      this.recent[column] += row[column];
    }
  }

  /** Whether the row is either of the sums. If so, a new stretch begins. */
  close(row: Float64Array): boolean {
    const isNear = (sum: number, column: number) =>
      Math.abs(row[column] - sum) <= ROUNDING * Math.abs(sum) || row[column] === Math.round(sum);
    const isTotal = this.all.every(isNear) || this.recent.every(isNear);
    if (isTotal) this.recent.fill(0);
    return isTotal;
  }
}

/** A growing list outside the heap. */
class NumberList {
  length = 0;
  private numbers = new Float64Array(256);

  push(value: number): this {
    if (this.length === this.numbers.length) {
      const full = this.numbers;
      this.numbers = new Float64Array(2 * full.length);
      this.numbers.set(full);
    }
    this.numbers[this.length++] = value;
    return this;
  }

  view(): Float64Array {
    return this.numbers.subarray(0, this.length);
  }
}
