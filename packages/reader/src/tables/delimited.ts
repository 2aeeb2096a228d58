import { isMissing, isNumeric } from '../cells/cell';
import { isData } from '../cells/compound';
import { refuse, type Warning } from '../common/choice';
import { digitsOf, LONGEST_ROW, SAMPLED_ROWS } from '../common/limits';
import { checkLineCount } from '../text/lines';
import { findDialect, mostCommon, splitsOf, type Dialect } from './dialect';
import { eachRow, filledWidth, SPACES, type Row } from './records';
import { cellsAt, type Table, type TableSource } from './table';

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt):?$/i;
const GEOMETRY_WORDS = ['POINT', 'LINESTRING', 'POLYGON', 'Point', 'LineString', 'Polygon'];
const MOST_LINES_NAMED = 10;

const REMARKS = {
  title: 'Taken as a title, although it has numbers',
  stray: 'A quote that is not closed on its line is read as text',
  'around-rows': 'A quoted field holds lines that look like rows, and they are not read',
  short: 'Fields are missing, and are taken to be the last ones',
};

export function delimitedSource(text: Buffer): TableSource {
  if (checkLineCount(text) > LONGEST_ROW) {
    refuse(`it has a line that is past the limit of ${LONGEST_ROW / 1e6} MB`);
  }
  const splits = splitsOf(text);
  return (flags, warnings) => {
    const dialect = findDialect(splits, flags);
    if (dialect.hasRowNames) {
      warnings.push('Rows have one field more than the header. The first is taken as a row name.');
    }
    return tableOf(text, dialect, warnings);
  };
}

function tableOf(text: Buffer, dialect: Dialect, warnings: Warning[]): Table {
  const { delimiter, header, headerLine, bodyLine, samples, hasRowNames } = dialect;
  const cellsOf = ({ cells }: Row) => (hasRowNames ? cells.slice(1) : cells);
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    header,
    samples,
    usualMark: delimiter === ';' ? ',' : '.',
    resampled() {
      // The header names every column, so only geometries can turn up late.
      if (!GEOMETRY_WORDS.some((word) => text.includes(word))) return this;
      const more = [...samples];
      let empty = [...header.keys()].filter((at) => cellsAt(dialect, at).length === 0);
      eachRow(text, delimiter, (row) => {
        const rest = empty.filter((at) => row.line < bodyLine || isMissing(cellsOf(row)[at]));
        if (rest.length < empty.length) more.push(cellsOf(row));
        empty = rest;
        return empty.length > 0 && more.length < 2 * SAMPLED_ROWS;
      });
      return { ...this, samples: more };
    },
    read(positions, visit) {
      const shiftOf = shiftCheck(dialect, Math.max(...positions));
      const remarks = new Remarks();
      eachRow(text, delimiter, (row) => {
        const { line, lastLine, quotes } = row;
        if (quotes) remarks.add(quotes, row);
        if (line === headerLine) return;
        const cells = cellsOf(row);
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
      const rest = count > places.length ? [`${digitsOf(count - places.length)} more`] : [];
      return `${REMARKS[kind]}: ${new Intl.ListFormat('en-GB').format([...places, ...rest])}.`;
    });
  }
}
