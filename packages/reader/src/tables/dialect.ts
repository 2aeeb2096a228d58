// Finds the delimiter and the header of delimited text, from its first rows.

import { isMissing, isNumeric } from '../cells/cell';
import { geometryOf, isData } from '../cells/compound';
import { bestOf, type Flags } from '../common/choice';
import { MOST_COLUMNS, SAMPLED_ROWS } from '../common/limits';
import { isIdentifier, isPosition, matchesIn } from '../common/names';
import { eachRow, filledWidth, SPACES, type Row } from './records';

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

export const splitsOf = (text: Buffer): Split[] =>
  DELIMITERS.map((delimiter) => splitBy(text, delimiter)).filter(
    ({ delimiter, isRegular }) => isRegular || delimiter !== SPACES,
  );

export function findDialect(splits: Split[], flags: Flags): Dialect {
  const widest = Math.max(...splits.map(({ width }) => width));
  const isByNumber = flags.columns?.every((word) => isPosition(word) && Number(word) <= widest);
  const headers = isByNumber ? [] : splits.flatMap((split, rank) => headersIn(split, rank, flags));
  if (headers.length > 0) {
    const { split, at } = bestOf(headers);
    return withHeader(split, at, flags);
  }
  const possible = splits.filter(({ delimiter, isRegular }) => isRegular || delimiter === ',');
  const { split } = bestOf(possible.map((split) => ({ split, merits: meritsOf(split) })));
  return withoutKnownNames(split, flags);
}

/** Such as "# made in 2024" or "Fields: name, latitude, longitude". */
const isComment = ({ cells }: Row) => /^(#|\/\/|%)\s|: /.test(cells[0]);

const UNIT = /^([([].*|deg.*|°.*|k?m|met(er|re)s?|ft|m?s|sec.*|rad.*)$/i;

const isWord = (cell: string) => !isData(cell) && !isMissing(cell);

/** Whether the row has only names, and so is neither data nor a line of units. */
const isNames = (cells: string[]) => cells.every((cell) => isWord(cell) && !UNIT.test(cell));

/** The rows that name the wanted columns, down to the first row with data in them. */
function headersIn(split: Split, rank: number, flags: Flags) {
  const { delimiter, rows, isRegular } = split;
  const headers = [];
  for (let at = 0, end = rows.length; at < end; at++) {
    const matches = matchesIn(rows[at].cells, flags);
    if (matches.length === 0) continue;
    const next = rows.find((row, i) => i > at && !isComment(row))?.cells;
    // A comment above another header is no header. Nor is a title that has the words x and y.
    if (isComment(rows[at]) && next && isNames(next)) continue;
    if (delimiter === SPACES && (rows[at].cells.length < 2 || !next?.some(isNumeric))) continue;
    const hasData = ({ cells }: Row) =>
      matches.some(({ columns }) => columns.every((twins) => twins.some((i) => isData(cells[i]))));
    const first = rows.findIndex((row, i) => i > at && hasData(row));
    if (first >= 0) end = Math.min(end, first);
    const nearness = first >= 0 ? at : -at;
    const merits = [first >= 0, isRegular, -rank, !isComment(rows[at]), nearness];
    headers.push({ split, at, merits });
  }
  return headers;
}

/** Where no names help, the right delimiter is the one that leaves data in the cells. */
function meritsOf({ rows, width, isRegular }: Split) {
  const table = rows.map(({ cells }) => cells.slice(0, MOST_COLUMNS));
  const counts = table.map((cells, i) =>
    rows[i].cells.length === width ? cells.filter(isData).length : 0,
  );
  return [
    table.some((cells) => cells.some(geometryOf)),
    isRegular,
    Math.min(2, Math.max(0, ...counts)),
    table.at(-1)?.every((cell) => cell === '' || isNumeric(cell)) ?? false,
  ];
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

/** The header is then the line above the first row, if it is about as wide. */
function withoutKnownNames(split: Split, flags: Flags): Dialect {
  const { delimiter, rows, width } = split;
  const isWide = ({ cells }: Row) => filledWidth(cells) > width / 2;
  let first = rows.findIndex((row) => isWide(row) && row.cells.some(isData));
  if (first < 0 && rows.length > 0) return withHeader(split, 0, flags);

  // The rows may begin earlier, with some whose data is missing.
  const body = rows.slice(first);
  const lacksData = ({ cells }: Row) =>
    (cells.length === width || (cells.length < width && cells.some(isData))) &&
    cells.every((cell, at) => !isWord(cell) || !body.some((row) => isData(row.cells[at])));
  while (first > 0 && lacksData(rows[first - 1])) first--;
  if (first > 0 && isWide(rows[first - 1])) return withHeader(split, first - 1, flags);
  const header = Array.from({ length: width }, (_, at) => String(at + 1));
  const [bodyLine, samples] = [rows[first]?.line ?? 1, rows.slice(first).map(({ cells }) => cells)];
  return { delimiter, header, headerLine: 0, bodyLine, samples, hasRowNames: false };
}

function withHeader({ delimiter, rows }: Split, at: number, flags: Flags): Dialect {
  const { cells: header, line, lastLine } = rows[at];
  const body = rows.slice(at + 1).map((row) => row.cells);
  const hasRowNames = opensWithRowNames(header, body, flags);
  const samples = hasRowNames ? body.map((cells) => cells.slice(1)) : body;
  return { delimiter, header, headerLine: line, bodyLine: lastLine + 1, samples, hasRowNames };
}

/** One field too many in each row may also be a closing delimiter, or a last column with no name. */
function opensWithRowNames(header: string[], body: string[][], flags: Flags): boolean {
  const rows = body.filter((cells) => cells.length === header.length + 1);
  if (header.length < 2 || rows.length <= body.length / 2 || isIdentifier(header[0])) return false;
  const names = rows.map(([name]) => name);
  const positions = matchesIn(header, flags)[0]?.columns.flat() ?? [];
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
