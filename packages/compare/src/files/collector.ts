import { describeValue } from '@dyn/core';
import { refuseFile } from '../common/errors';
import { MOST_ITEMS } from '../common/rows';
import type { Layout } from '../subjects/layouts';
import { readCell, type Mark, type Reading } from './cells';
import type { Marks } from './marks';
import { refuseSize } from './text';

export interface SkippedRow {
  line: number;
  reason: string;
}

/** Turns rows of cells into rows of numbers, and keeps the reason for each row that it skips. */
export class Collector {
  private readonly values: number[] = [];
  private readonly lines: number[] = [];
  private readonly skipped: SkippedRow[] = [];
  /** For each mark, the places in `values` whose meaning depends on it. */
  private readonly doubts: Record<Mark, number[]> = { '.': [], ',': [] };
  /** For each column, the first line with a date and the first with a number. */
  private readonly firstLines: { date?: number; number?: number }[];

  constructor(
    private readonly columns: readonly string[],
    private readonly marks: Marks,
  ) {
    this.firstLines = columns.map(() => ({}));
  }

  add(cells: readonly unknown[] | string, line: number): void {
    if (this.lines.length + this.skipped.length === MOST_ITEMS) refuseSize();
    if (typeof cells === 'string') return void this.skipped.push({ line, reason: cells });
    const readings = cells.map(readCell);
    const bad = readings.findIndex((reading) => typeof reading === 'string');
    if (bad >= 0)
      return void this.skipped.push({ line, reason: `${this.columns[bad]} ${readings[bad]}` });

    this.lines.push(line);
    (readings as Reading[]).forEach((reading, column) => {
      this.marks.note(reading, cells[column], line);
      this.firstLines[column][reading.isDate ? 'date' : 'number'] ??= line;
      if (reading.doubtful) this.doubts[reading.doubtful].push(this.values.length);
      this.values.push(reading.value);
    });
  }

  finish(layout: Layout): { numbers: Float64Array; skipped: SkippedRow[] } {
    this.checkKinds();
    const numbers = Float64Array.from(this.values);
    for (const mark of ['.', ','] as const) {
      if (this.doubts[mark].length === 0 || !this.marks.groups(mark)) continue;
      for (const at of this.doubts[mark]) numbers[at] = Math.round(1000 * numbers[at]);
    }

    const width = this.columns.length;
    let kept = 0;
    this.lines.forEach((line, row) => {
      const reason = layout.problem?.(numbers.subarray(row * width, (row + 1) * width));
      if (reason) this.skipped.push({ line, reason });
      else numbers.copyWithin(width * kept++, row * width, (row + 1) * width);
    });
    const skipped = this.skipped.sort((a, b) => a.line - b.line);
    return { numbers: numbers.slice(0, kept * width), skipped };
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
