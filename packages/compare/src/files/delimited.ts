import { parse, type Options } from 'csv-parse/sync';
import { messageOf, refuseFile } from '../common/errors';
import { readCell } from './cells';
import { hasColumns, isPosition, type Wanted } from './columns';
import { SAMPLED_ROWS, type Table } from './table';
import { checkLineCount } from './text';

/** Commas come last, since they also occur in the numbers of files that use the others. */
const DELIMITERS = ['\t', ';', '|', ','];
const HEAD_LENGTH = 1 << 18;

interface Row {
  cells: string[];
  line: number;
}

/** A reading of the file's first rows. */
interface Dialect {
  delimiter: string;
  header: string[];
  /** The first line after the header. */
  bodyLine: number;
  samples: string[][];
}

export function delimitedTable(text: string, wanted: Wanted): Table {
  checkLineCount(text);
  const { delimiter, header, bodyLine, samples } = findDialect(text, wanted);
  // An unnamed column counts if the header leaves room for it and most rows fill it.
  const usual = mostCommon(samples.map(filledWidth));
  const width = Math.max(filledWidth(header), Math.min(header.length, usual));
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    header,
    samples,
    hasDecimalCommas: delimiter === ';',
    read(positions, visit) {
      const pass = (row: Row, problem = problemOf(row, width)) =>
        visit(problem ?? positions.map((at) => row.cells[at]), row.line);
      // Each row waits for the next, so that the last one is known as such.
      let held: Row | undefined;
      eachRow(text, delimiter, bodyLine, (row) => {
        if (held) pass(held);
        held = row;
      });
      if (held) pass(held, isTotal(held) ? 'it is a row of totals' : undefined);
    },
  };
}

function problemOf({ cells }: Row, width: number): string | undefined {
  const found = filledWidth(cells);
  if (found <= width) return undefined;
  return `it has ${found} fields and the header ${width}, so they may be shifted`;
}

const isTotal = ({ cells }: Row) => /^(grand total|totals?|sum):?$/i.test(cells[0]);

const filledWidth = (cells: readonly string[]) => cells.findLastIndex((cell) => cell !== '') + 1;

function eachRow(text: string, delimiter: string, firstLine: number, visit: (row: Row) => void) {
  let offset = 0;
  for (let line = 1; line < firstLine; line++) offset = text.indexOf('\n', offset) + 1 || Infinity;
  let line = firstLine;
  const options: Options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    on_record(cells, { lines }) {
      if (filledWidth(cells) > 0) visit({ cells, line });
      line = firstLine + lines;
      return null;
    },
  };
  try {
    parse(text.slice(offset), options);
  } catch (error) {
    const { code } = error as { code?: string };
    if (!code?.startsWith('CSV_')) throw error;
    const problem = /QUOTE/.test(code) ? 'a quote that is not closed properly' : messageOf(error);
    refuseFile(`the row on line ${line} has ${problem}. Write a quote within a field as ""`);
  }
}

function firstRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    eachRow(text.slice(0, HEAD_LENGTH), delimiter, 1, (row) => {
      if (rows.push(row) > SAMPLED_ROWS) throw new RangeError('Enough rows.');
    });
  } catch {
    // The rows so far will do. A real fault is met again, and reported, when all are read.
  }
  return rows;
}

/** The header is the first row that has the wanted names. Whatever is above it is a title. */
function findDialect(text: string, wanted: Wanted): Dialect {
  const readings = DELIMITERS.map((delimiter) => {
    const rows = firstRows(text, delimiter);
    const widths = rows.map(({ cells }) => cells.length);
    const width = mostCommon(widths);
    const isRegular = width > 1 && widths.filter((n) => n === width).length >= rows.length / 2;
    return { delimiter, rows, width, isRegular };
  });

  if (!wanted.names?.every(isPosition)) {
    const likeliest = readings.toSorted((a, b) => Number(b.isRegular) - Number(a.isRegular));
    for (const { delimiter, rows } of likeliest) {
      const at = rows.findIndex(({ cells }) => hasColumns(cells, wanted));
      if (at >= 0) return withHeader(delimiter, rows, at);
    }
  }

  const { delimiter, rows, width } =
    readings.find(({ isRegular }) => isRegular) ?? readings.at(-1)!;
  const hasNumber = ({ cells }: Row) => cells.some((cell) => typeof readCell(cell) !== 'string');
  const isWide = ({ cells }: Row) => filledWidth(cells) > width / 2;
  const firstData = rows.findIndex((row) => isWide(row) && hasNumber(row));
  if (firstData < 0 && rows.length > 0) return withHeader(delimiter, rows, 0);
  if (firstData > 0 && isWide(rows[firstData - 1]))
    return withHeader(delimiter, rows, firstData - 1);
  return {
    delimiter,
    header: Array.from({ length: width }, (_, at) => String(at + 1)),
    bodyLine: rows[firstData]?.line ?? 1,
    samples: rows.slice(firstData).map(({ cells }) => cells),
  };
}

function withHeader(delimiter: string, rows: Row[], at: number): Dialect {
  const { cells, line } = rows[at];
  return {
    delimiter,
    header: cells.map((name) => name.trim()),
    bodyLine: rows[at + 1]?.line ?? line + cells.join('').split('\n').length,
    samples: rows.slice(at + 1).map((row) => row.cells),
  };
}

/** The larger wins a tie, since titles are narrower than tables. */
function mostCommon(numbers: readonly number[]): number {
  const count = (n: number) => numbers.filter((other) => other === n).length;
  return [...new Set(numbers)].sort((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}
