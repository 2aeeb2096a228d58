// Finds the delimiter and the header of delimited text, from its first rows.

import { isNumeric } from '../cells/cell';
import { isData } from '../cells/compound';
import { isIdentifier, isPosition, hasColumns, matchesIn, type Wanted } from '../columns/names';
import { eachRow, filledWidth, SPACES, type Row } from './records';
import { SAMPLED_ROWS } from './table';

export interface Dialect {
  delimiter: string;
  header: string[];
  /** The header's line, or 0. The rows start after it, and whatever is above it is a title. */
  headerLine: number;
  /** The first line that may be a row. */
  bodyLine: number;
  samples: string[][];
  /** Whether each row opens with a name that has no place in the header, as R writes it. */
  hasRowNames: boolean;
}

/** The first rows, as one delimiter splits them. */
interface Split {
  delimiter: string;
  rows: Row[];
  width: number;
  isRegular: boolean;
}

/** Commas and spaces come last, since they also occur in the cells of files that use the others. */
const DELIMITERS = ['\t', ';', '|', ',', SPACES];
const SAMPLED_CHARACTERS = 1 << 18;

export function findDialect(text: Buffer, wanted: Wanted): Dialect {
  const splits = DELIMITERS.map((delimiter) => splitBy(text, delimiter)).filter(
    ({ delimiter, isRegular }) => isRegular || delimiter !== SPACES,
  );
  const regular = splits.filter(({ isRegular }) => isRegular);
  const widest = Math.max(...splits.map(({ width }) => width));

  if (!wanted.names?.every((word) => isPosition(word) && Number(word) <= widest)) {
    for (const split of new Set([...regular, ...splits])) {
      // Split at spaces, a title may well have the words x and y.
      const { delimiter, rows } = split;
      const fits = (i: number) =>
        delimiter !== SPACES || (rows[i].cells.length > 1 && rows[i + 1]?.cells.some(isNumeric));
      const at = rows.findIndex(({ cells }, i) => fits(i) && hasColumns(cells, wanted));
      if (at >= 0) return withHeader(split, at, wanted);
    }
  }
  const allNumbers = regular.find(({ rows }) => rows.at(-1)!.cells.every(isNumeric));
  const commas = splits.find(({ delimiter }) => delimiter === ',')!;
  return withoutKnownNames(allNumbers ?? regular[0] ?? commas, wanted);
}

function splitBy(text: Buffer, delimiter: string): Split {
  const rows: Row[] = [];
  let characters = 0;
  eachRow(text, delimiter, (row) => {
    if (delimiter === SPACES && row.cells[0] === '#') row.cells.shift();
    characters += row.cells.join().length;
    rows.push(row);
    return rows.length <= SAMPLED_ROWS && (characters < SAMPLED_CHARACTERS || rows.length < 3);
  });
  // Any text has spaces, so only rows of numbers speak for them.
  const isWitness = ({ cells }: Row) => delimiter !== SPACES || cells.filter(isNumeric).length > 1;
  const widths = rows.filter(isWitness).map(({ cells }) => cells.length);
  const width = mostCommon(widths);
  const body = rows.length - rows.findIndex(isWitness);
  const isRegular = width > 1 && widths.filter((n) => n === width).length >= body / 2;
  return { delimiter, rows, width, isRegular };
}

/** The header is then the row above the first with data, if it is about as wide. */
function withoutKnownNames(split: Split, wanted: Wanted): Dialect {
  const { delimiter, rows, width } = split;
  const isWide = ({ cells }: Row) => filledWidth(cells) > width / 2;
  const firstData = rows.findIndex((row) => isWide(row) && row.cells.some(isData));
  if (firstData < 0 && rows.length > 0) return withHeader(split, 0, wanted);
  if (firstData > 0 && isWide(rows[firstData - 1])) return withHeader(split, firstData - 1, wanted);
  return {
    delimiter,
    header: Array.from({ length: width }, (_, at) => String(at + 1)),
    headerLine: 0,
    bodyLine: rows[firstData]?.line ?? 1,
    samples: rows.slice(firstData).map(({ cells }) => cells),
    hasRowNames: false,
  };
}

function withHeader({ delimiter, rows }: Split, at: number, wanted: Wanted): Dialect {
  const { cells: header, line, lastLine } = rows[at];
  const body = rows.slice(at + 1).map((row) => row.cells);
  const hasRowNames = opensWithRowNames(header, body, wanted);
  const samples = hasRowNames ? body.map((cells) => cells.slice(1)) : body;
  return { delimiter, header, headerLine: line, bodyLine: lastLine + 1, samples, hasRowNames };
}

/** One field too many in each row may also be a closing delimiter, or a last column with no name. */
function opensWithRowNames(header: string[], body: string[][], wanted: Wanted): boolean {
  const rows = body.filter((cells) => cells.length === header.length + 1);
  if (header.length < 2 || rows.length <= body.length / 2 || isIdentifier(header[0])) return false;
  const names = rows.map(([name]) => name);
  const positions = matchesIn(header, wanted)[0]?.columns.flat() ?? [];
  const fitsWith = (shift: number) =>
    rows.some((cells) => positions.every((at) => isNumeric(cells[at + shift])));
  if (new Set(names).size < names.length || !fitsWith(1)) return false;

  const isCount = names.length > 1 && names.every((name, i) => name === String(i + 1));
  if (rows.every((cells) => cells.at(-1) === '')) return isCount && positions.includes(0);
  if (!names.some(isNumeric)) return positions.length === 0 || !fitsWith(0);
  const isAscending = names.every((name, i) => isPosition(name) && +name > +(names[i - 1] ?? 0));
  return isAscending && (names.length > 1 || names[0] === '1');
}

/** The larger wins a tie, since titles are narrower than tables. */
export function mostCommon(numbers: readonly number[]): number {
  const count = (n: number) => numbers.filter((other) => other === n).length;
  return [...new Set(numbers)].sort((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}
