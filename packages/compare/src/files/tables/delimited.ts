import { refuseFile } from '../../common/errors';
import { bytesOf, countOf, listOf } from '../../common/format';
import { isNumeric } from '../cells/cell';
import { isData } from '../cells/compound';
import type { Wanted } from '../columns/names';
import { checkLineCount } from '../text/lines';
import { findDialect, mostCommon, type Dialect } from './dialect';
import { eachRow, filledWidth, LONGEST_ROW, SPACES, type Row } from './records';
import type { Table } from './table';

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt):?$/i;
const MOST_LINES_NAMED = 10;

const REMARKS = {
  title: 'Taken as a title, although it has numbers',
  stray: 'A quote that is not closed on its line is read as text',
  'around-rows': 'A quoted field holds lines that look like rows, and they are not read',
  short: 'Fields are missing, and are taken to be the last ones',
};

export function delimitedTable(text: Buffer, wanted: Wanted, warnings: string[]): Table {
  if (checkLineCount(text) > LONGEST_ROW) {
    refuseFile(`it has a line that is past the limit of ${bytesOf(LONGEST_ROW)}`);
  }
  const dialect = findDialect(text, wanted);
  const { delimiter, header, headerLine, bodyLine, samples, hasRowNames } = dialect;
  if (hasRowNames) {
    warnings.push('Rows have one field more than the header. The first is taken as a row name.');
  }
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    header,
    samples,
    usualMark: delimiter === ';' ? ',' : '.',
    read(positions, visit) {
      const shiftOf = shiftCheck(dialect, Math.max(...positions));
      const remarks = new Remarks();
      eachRow(text, delimiter, (row) => {
        const { line, lastLine, quotes } = row;
        if (quotes) remarks.add(quotes, row);
        if (line === headerLine) return;
        const cells = hasRowNames ? row.cells.slice(1) : row.cells;
        const chosen = positions.map((at) => cells[at]);
        if (line < bodyLine) {
          if (chosen.every(isData)) visit('it stands above the header', line);
          else if (delimiter !== SPACES && cells.some(isData)) remarks.add('title', row);
          return;
        }
        const shift = shiftOf(cells);
        if (shift) return visit(lastLine > line ? `up to line ${lastLine}, ${shift}` : shift, line);
        if (cells.length < filledWidth(header) && chosen.every(isData)) remarks.add('short', row);
        visit(chosen, line, TOTAL.test(row.cells.find(Boolean)!));
      });
      warnings.push(...remarks.sentences());
    },
  };
}

/** Returns what tells why a row's cells, up to position `last`, may be under the wrong names. */
function shiftCheck({ header, samples }: Dialect, last: number) {
  // An unnamed column counts if the header leaves room for it and most rows fill it.
  const usualFilled = mostCommon(samples.map(filledWidth));
  const width = Math.max(filledWidth(header), Math.min(header.length, usualFilled));
  const usualLength = Math.max(header.length, mostCommon(samples.map((cells) => cells.length)));
  const whole = samples.filter((cells) => cells.length >= width && filledWidth(cells) <= width);
  const isNumberColumn = header.map((_, at) => at > last && whole.some((row) => isData(row[at])));
  const mayEndEmpty = whole.some((cells) => cells[width - 1] === '');

  return (cells: string[]): string | undefined => {
    // A lost field pulls later cells to the left. Text among them would show, and numbers do not.
    const pulled = isNumberColumn.slice(last + 1, last + 1 + Math.max(0, width - cells.length));
    const isShort = cells.length > last && pulled.includes(true);
    const isPushed = cells.length > usualLength && mayEndEmpty && isNumeric(cells[last + 1]);
    if (!isShort && !isPushed && filledWidth(cells) <= width) return undefined;
    const found = isShort || isPushed ? cells.length : filledWidth(cells);
    return `it has ${found} fields and the header ${width}, so they may be shifted`;
  };
}

/** What the user should know about rows that are not skipped: one warning for each kind. */
class Remarks {
  private readonly found = new Map<keyof typeof REMARKS, { places: string[]; count: number }>();

  add(kind: keyof typeof REMARKS, { line, lastLine }: Row): void {
    const remark = this.found.get(kind) ?? { places: [], count: 0 };
    this.found.set(kind, remark);
    if (++remark.count > MOST_LINES_NAMED) return;
    remark.places.push(lastLine > line ? `lines ${line} to ${lastLine}` : `line ${line}`);
  }

  sentences(): string[] {
    return [...this.found].map(([kind, { places, count }]) => {
      const rest = count > places.length ? [`${countOf(count - places.length)} more`] : [];
      return `${REMARKS[kind]}: ${listOf([...places, ...rest], 'and')}.`;
    });
  }
}
