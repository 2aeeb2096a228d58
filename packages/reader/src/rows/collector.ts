import { describeValue } from '@dyn/core';
import { getHeapStatistics } from 'node:v8';
import { readCell } from '../cells/cell';
import { FIRST_SHORT_YEAR } from '../cells/dates';
import type { Doubt, Value } from '../cells/value';
import { refuse, type Warning } from '../common/choice';
import { isOnGlobe, type Layout } from '../common/layouts';
import { digitsOf, MOST_ROWS, refuseSize } from '../common/limits';
import type { Kind } from '../tables/table';
import type { Conventions } from './conventions';

/** What the cells of a row are meant to be. */
export interface Shape {
  columns: readonly string[];
  /** For each column, what most of its sampled cells are. */
  kinds: readonly (Kind | undefined)[];
  areDegrees: boolean;
  layout: Layout;
  /** See `ColumnSet`. */
  anchor?: number;
}

export interface SkippedRow {
  line: number;
  reason: string;
}

/** Generously, the heap that it takes to keep a skipped row and to print it. */
const BYTES_PER_SKIPPED_ROW = 800;

/** How far a total may be from the sum, as a fraction, since both were rounded. */
const ROUNDING = 1e-3;

const ASSUMPTIONS = {
  century: (cell: string, value: number) =>
    `Years of two digits are taken to be from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}. ` +
    `${cell} is read as ${new Date(value).toISOString().slice(0, 10)}.`,
  hours: (cell: string) =>
    `Times such as ${cell} are read as hours and minutes. For minutes and seconds, put 0: in front.`,
};

/** Turns rows of cells into rows of numbers, and keeps the reason for each row that it skips. */
export class Collector {
  private readonly values = new NumberList();
  private readonly lines = new NumberList();
  private readonly skipped: SkippedRow[] = [];
  private readonly mostSkipped = getHeapStatistics().heap_size_limit / BYTES_PER_SKIPPED_ROW;
  private readonly labelledTotals = new Set<number>();
  /** For each doubt, the places in `values` that depend on it, each followed by its answers. */
  private readonly doubts = new Map<Doubt, NumberList>();
  /** For each column, the first line with a date, the first with a time and the first with a number. */
  private readonly firstLines: Record<string, number>[];
  private readonly assumed = new Map<keyof typeof ASSUMPTIONS, [cell: unknown, place: number]>();

  constructor(
    private readonly shape: Shape,
    private readonly conventions: Conventions,
  ) {
    this.firstLines = shape.columns.map(() => ({}));
  }

  add(cells: readonly unknown[] | string, line: number, isLabelledTotal = false): void {
    if (this.lines.length + this.skipped.length === MOST_ROWS) refuseSize();
    if (typeof cells === 'string') return this.skip(line, cells);
    const values = cells.map((cell, column) => this.read(cell, column));
    const bad = values.findIndex((value) => typeof value === 'string');
    if (bad >= 0) return this.skip(line, `${this.shape.columns[bad]} ${values[bad]}`);

    this.lines.push(line);
    if (isLabelledTotal) this.labelledTotals.add(line);
    (values as Value[]).forEach((read, column) => {
      const { value, doubt, answers, kind = 'number', assumes } = read;
      const place = this.values.length;
      this.conventions.note(read, cells[column], column, line);
      this.firstLines[column][kind] ??= line;
      if (assumes && !this.assumed.has(assumes)) this.assumed.set(assumes, [cells[column], place]);
      if (doubt) {
        if (!this.doubts.has(doubt)) this.doubts.set(doubt, new NumberList());
        for (const number of [place, ...answers!]) this.doubts.get(doubt)!.push(number);
      }
      this.values.push(value);
    });
  }

  finish(warnings: Warning[]): { numbers: Float64Array; skipped: SkippedRow[] } {
    this.checkKinds();
    const numbers = this.values.view();
    for (const [doubt, list] of this.doubts) {
      const [answer, count] = this.conventions.settle(doubt);
      const open = list.view();
      for (let i = 0; i < open.length; i += 1 + count) numbers[open[i]] = open[i + 1 + answer];
    }
    for (const [assumption, [cell, place]] of this.assumed) {
      warnings.push(ASSUMPTIONS[assumption](describeValue(cell), numbers[place]));
    }

    const { columns, layout, anchor } = this.shape;
    const width = columns.length;
    const sums = new Sums(new Float64Array(width));
    const unsure: number[] = [];
    let kept = 0;
    this.lines.view().forEach((line, at) => {
      const row = numbers.subarray(at * width, (at + 1) * width);
      const isLabelled = this.labelledTotals.has(line);
      if (isLabelled && sums.close(row)) return this.skip(line, 'it is a row of totals');
      const item = anchor === undefined ? row : boxAround(row, anchor);
      const reason = layout.problem?.(item);
      if (reason) return this.skip(line, reason);
      // The sums lack the skipped rows, so they prove nothing.
      if (isLabelled && this.skipped.length > 0) unsure.push(line);
      sums.add(row);
      numbers.set(item, width * kept++);
    });
    if (unsure.length > 0) {
      warnings.push(`Line ${unsure.at(-1)} is read as an item, but may be a row of totals.`);
    }
    const skipped = this.skipped.sort((a, b) => a.line - b.line);
    return { numbers: numbers.slice(0, kept * width), skipped };
  }

  private read(cell: unknown, column: number): Value | string {
    const value = readCell(cell);
    if (typeof value === 'string') return value;
    const objection = this.objection(value, column) ?? this.conventions.objection(value);
    return objection ? `is ${describeValue(cell)}, ${objection}` : value;
  }

  private objection({ axis, kind, assumes }: Value, column: number): string | undefined {
    const { layout, kinds, areDegrees } = this.shape;
    if (axis === 1 - (column % 2) && isOnGlobe(layout)) {
      return `not a ${axis === 1 ? 'longitude' : 'latitude'}: give the longitude first`;
    }
    if (kind === 'time' && areDegrees) return 'an angle without its hemisphere: add N, S, E or W';
    // Among numbers, 12:30 and 1.2.24 are slips of the pen.
    return (kind === 'time' || assumes) && kinds[column] === 'number' ? 'not a number' : undefined;
  }

  private skip(line: number, reason: string): void {
    if (this.skipped.push({ line, reason }) <= this.mostSkipped) return;
    const [first] = this.skipped;
    refuse(
      `over ${digitsOf(this.mostSkipped)} rows cannot be used, which is the limit for this much ` +
        `memory. On line ${first.line}, ${first.reason}`,
    );
  }

  /** A year or a spreadsheet's day number among dates would pass for a moment in 1970. */
  private checkKinds(): void {
    this.firstLines.forEach((lines, column) => {
      const found = Object.entries(lines).map(([kind, line]) => `a ${kind} on line ${line}`);
      if (found.length < 2) return;
      const name = describeValue(this.shape.columns[column]);
      refuse(`column ${name} has ${found.join(' and ')}. Write all of them the same way`);
    });
  }
}

function boxAround([x, y, width, height]: Float64Array, anchor: number): number[] {
  const rest = 1 - anchor;
  return [x - anchor * width, y - anchor * height, x + rest * width, y + rest * height];
}

/** Each column's sum over all rows so far, and over those since the last total. */
class Sums {
  constructor(
    private readonly all: Float64Array,
    private readonly recent = all.slice(),
  ) {}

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

  push(value: number): void {
    if (this.length === this.numbers.length) {
      const full = this.numbers;
      this.numbers = new Float64Array(2 * full.length);
      this.numbers.set(full);
    }
    this.numbers[this.length++] = value;
  }

  view(): Float64Array {
    return this.numbers.subarray(0, this.length);
  }
}
