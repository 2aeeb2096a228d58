// Splits delimited text into records. A stray quote opens a field that runs on to the next quote.
// So unless the file is valid RFC 4180, a record whose lines look like rows is taken apart.

import { parse, type Options } from 'csv-parse/sync';
import { isNumeric } from '../cells/cell';
import { opensWkt } from '../cells/compound';
import { LONGEST_ROW } from '../common/limits';
import { NEWLINE, SPACE } from '../text/lines';

export interface Row {
  cells: string[];
  line: number;
  lastLine: number;
  /** What the user should know about the row's quotes. */
  quotes?: 'stray' | 'around-rows';
}

/** Stands for any run of spaces and tabs. */
export const SPACES = ' ';

export const filledWidth = (cells: readonly string[]): number =>
  cells.findLastIndex((cell) => cell !== '') + 1;

const MOST_OF_OTHER_WIDTH = 8;

const RESTART = Symbol('restart');
const STOP = Symbol('stop');
const STRAY_QUOTE = Symbol('stray quote');

/** Visits each row that is not blank, until `visit` returns false. */
export function eachRow(text: Buffer, delimiter: string, visit: (row: Row) => unknown): void {
  let [offset, line] = [0, 1];
  let previous: string[] = [];
  let isValid: boolean | undefined;
  const cast = delimiter === SPACES && text.includes('""') && keepQuotedEmpty;

  function pass(row: Row, end: number): void {
    [offset, line] = [end, row.lastLine + 1];
    if (filledWidth(row.cells) === 0) return;
    previous = row.cells;
    if (visit(row) === false) throw STOP;
  }

  /** The parser passes over empty lines in silence. */
  function skipBlankLines(end: number): void {
    for (let at = offset; at < end - 1 && text[at] <= SPACE; at++) {
      if (text[at] === NEWLINE) [offset, line] = [at + 1, line + 1];
    }
  }

  function passRecord(fields: string[], end: number): void {
    skipBlankLines(end);
    const row: Row = { cells: tidied(fields, delimiter), line, lastLine: line };
    if (fields.some((field) => field.includes('\n'))) {
      const lines = text.toString('utf8', offset, end).replace(/\n$/, '').split('\n');
      row.lastLine += lines.length - 1;
      row.quotes = judgeQuotes(lines, delimiter, row.cells, previous);
    }
    if (row.quotes === 'stray') {
      isValid ??= hasValidQuotes(text, delimiter);
      const fits = previous.length === 0 || row.cells.length === previous.length;
      if (!isValid || !fits) throw STRAY_QUOTE;
      row.quotes = 'around-rows';
    }
    pass(row, end);
  }

  /** Returns false if it stops before a line with a stray quote. */
  function parseOn(): boolean {
    const start = offset;
    let [firstWidth, others] = [0, 0];
    try {
      parse(text.subarray(start), {
        ...optionsFor(delimiter),
        cast,
        on_record(fields, { bytes }) {
          passRecord(fields, start + bytes);
          // The parser is slow on records of another width than its first, as below a title.
          firstWidth ||= fields.length;
          others = fields.length === firstWidth ? 0 : others + 1;
          if (others === MOST_OF_OTHER_WIDTH) throw RESTART;
          return null;
        },
      });
      offset = text.length;
      return true;
    } catch (error) {
      if (error === RESTART) return true;
      if (error === STRAY_QUOTE || /^CSV_/.test((error as { code: string }).code)) return false;
      throw error;
    }
  }

  try {
    while (offset < text.length) {
      if (parseOn()) continue;
      skipBlankLines(text.length);
      const end = text.indexOf(NEWLINE, offset) + 1 || text.length;
      const cells = splitPlainly(text.toString('utf8', offset, end), delimiter);
      pass({ cells, line, lastLine: line, quotes: 'stray' }, end);
    }
  } catch (thrown) {
    if (thrown !== STOP) throw thrown;
  }
}

// Trimming on the right would make "Big" Rock an error, so `tidied` does that part.
const optionsFor = (delimiter: string): Options => ({
  delimiter: delimiter === SPACES ? [' ', '\t'] : delimiter,
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  skip_empty_lines: true,
  max_record_size: LONGEST_ROW,
});

/** Between spaces, empty fields are dropped. One that is written as "" must stay. */
const keepQuotedEmpty: Options['cast'] = (field, { quoting }) => (quoting ? field || ' ' : field);

function tidied(fields: string[], delimiter: string): string[] {
  const cells = delimiter === SPACES ? fields.filter(Boolean) : withWholeWkt(fields, delimiter);
  return cells.map((field) => {
    const cell = field.trim();
    return cell.startsWith('"') ? cell.replace(/^"([^"]*)"$/, '$1') : cell;
  });
}

/** Well-Known Text has commas and semicolons of its own, and is often written without quotes. */
function withWholeWkt(fields: string[], delimiter: string): string[] {
  if (!fields.some((field) => field.includes('('))) return fields;
  const cells: string[] = [];
  let unclosed = 0;
  for (const field of fields) {
    const isWkt =
      unclosed > 0 || (opensWkt(field) && /\([(\s]*(\w+\s*\(|[-+.\de]+\s+[-+.\d])/i.test(field));
    const goesOn = unclosed > 0 || (isWkt && /SRID=\d+$/i.test(cells.at(-1) ?? ''));
    cells.push(goesOn ? cells.pop() + delimiter + field : field);
    if (isWkt) unclosed += field.split('(').length - field.split(')').length;
  }
  return cells;
}

/** Only files with commas or semicolons follow RFC 4180. Between tabs, a quote is often just text. */
function hasValidQuotes(text: Buffer, delimiter: string): boolean {
  if (delimiter !== ',' && delimiter !== ';') return false;
  try {
    parse(text, { ...optionsFor(delimiter), relax_quotes: false, on_record: () => null });
    return true;
  } catch {
    return false;
  }
}

const splitPlainly = (line: string, delimiter: string) =>
  tidied(line.split(delimiter === SPACES ? /\s/ : delimiter), delimiter);

/** For a record of several lines: how much its lines look like the record, or the row before it. */
function judgeQuotes(
  lines: string[],
  delimiter: string,
  record: string[],
  previous: string[],
): Row['quotes'] {
  const rows = lines.map((line) => splitPlainly(line, delimiter));
  const models = [record, previous].map((cells) => cells.map(isNumeric));
  const alike = rows.filter((cells) => models.some((model) => resembles(cells, model))).length;
  const width = Math.min(record.length, previous.length || Infinity);
  const hasWholeEnds = rows[0].length >= width && rows.at(-1)!.length >= width;
  // The parser leaves the quotes on a field that goes on after its closing quote.
  const isMisquoted = record.some((cell) => cell.startsWith('"') && cell.includes('\n'));
  if (alike >= 2) return hasWholeEnds || isMisquoted ? 'stray' : 'around-rows';
  // The quote may also have opened a row whose numbers are missing.
  const opensBlank = rows[0].every((cell, at) => !models[0][at] || cell === '');
  return alike === 1 && hasWholeEnds && opensBlank ? 'around-rows' : undefined;
}

/** @param model For each column, whether it has a number. */
function resembles(cells: string[], model: boolean[]): boolean {
  if (cells.length < model.length) return false;
  const numbers = cells.filter((cell, at) => model[at] && cell !== '');
  return numbers.length > 0 && numbers.filter(isNumeric).length > numbers.length / 2;
}
