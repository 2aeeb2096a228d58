// From bytes to rows of numbers: text, then a table, then its columns, then every row.

import { chooseColumns, type Columns } from './columns/choose';
import { readSigned } from './columns/hemispheres';
import { attempt, bestOf, Refusal, refuse, type Flags, type Warning } from './common/choice';
import { BOX_ANCHORS, boxLayoutFor, CROSSES_ANTIMERIDIAN, INSIDE_OUT } from './common/layouts';
import { isOnGlobe, LAYOUTS, LON_LAT, SIZE_HINTS, type Layout } from './common/layouts';
import { hasColumns, rolesIn, wordsOf } from './common/names';
import { worded, type Trial } from './hints';
import { Collector, type SkippedRow } from './rows/collector';
import { Conventions } from './rows/conventions';
import { delimitedSource } from './tables/delimited';
import { jsonSource, looksLikeJson } from './tables/json';
import { kindAt, wkbProblem, type Table, type TableSource } from './tables/table';
import { unzipped } from './text/bytes';
import { decode, encodingsOf, SAMPLED_BYTES } from './text/encoding';
import { refuseBinary, refuseMarkup } from './text/foreign';
import { isBlank, isText, unfenced } from './text/lines';

export interface Rows {
  format: Table['format'];
  encoding: string;
  columns: string[];
  /** The rows, laid end to end. */
  numbers: Float64Array;
  bounds: { min: number[]; max: number[] };
  layout: Layout;
  skipped: SkippedRow[];
  warnings: string[];
}

/** Up to this many bytes, a hint is tried on every row. Above it, on the header and first rows. */
const TRIED_WHOLE = 1 << 18;

/** Numbers that may be dates: a spreadsheet's days from 1927 to 2119, and digits with no dashes. */
const DATE_NUMBERS = {
  "Excel's date serials (days since 1900)": /^[1-7]\d{4}(\.|$)/,
  YYYYMMDD: /^(19|2[01])\d\d(0[1-9]|1[0-2])([0-3]\d(\d{4}|\d{6})?)?$/,
};
const DATE_NAME =
  /(^| |start|end|stop)(date|time|timestamp|datetime|day|datum|fecha)\b|ed (at|on)$/;

/** What a wrong encoding shows itself by: garbled words, and letters taken for | or \. */
const GARBLED = /[^ -~°±…]|fields|JSON/;

/** Reads delimited text, JSON, JSON Lines or GeoJSON. A `Refusal` has its whole message. */
export function readRows(content: Buffer, flags: Flags = {}): Rows {
  const warnings: Warning[] = [];
  const bytes = unzipped(content);
  refuseBinary(bytes);
  const encoding = flags.encoding ?? chooseEncoding(bytes, flags);
  const text = decode(bytes, encoding);
  const isGuess = !flags.encoding && (!encoding.startsWith('utf') || text.includes('\uFFFD'));
  const doubt = `The text is read as ${encoding}. If that is wrong, name its --encoding`;
  let source: TableSource;
  const trial: Trial = (more) => {
    const tried = { ...flags, ...more };
    const chosen = chooseColumns(source(tried, []), tried, []);
    if (text.length <= TRIED_WHOLE) collect(chosen, tried);
  };
  const rows = attempt(() => {
    source = sourceOf(text);
    return collect(chooseColumns(source(flags, warnings), flags, warnings), flags, warnings);
  });
  if (rows instanceof Refusal) {
    const advice = rows.advice && worded(rows.advice, trial);
    refuse([rows.message, isGuess && doubt, advice].filter(Boolean).join('. '));
  }
  // Names that the user typed are not garbled.
  const isGarbled = GARBLED.test(`${rows.columns}`) && !GARBLED.test(`${flags.columns}`);
  const mayMatter = isGarbled || rows.skipped.some(({ reason }) => GARBLED.test(reason));
  if (isGuess && mayMatter) warnings.push(`${doubt}.`);
  const sentences = warnings.flatMap((warning) =>
    typeof warning === 'string' ? warning : (worded(warning, trial) ?? []),
  );
  return { ...rows, encoding, warnings: sentences };
}

/** The encoding that keeps the most rows of the file's start, and of equal ones the likeliest. */
function chooseEncoding(bytes: Buffer, flags: Flags): string {
  const encodings = encodingsOf(bytes);
  if (encodings.length === 1) return encodings[0];
  const candidates = [];
  for (const encoding of encodings) {
    const text = decode(bytes.subarray(0, SAMPLED_BYTES), encoding);
    const rows = attempt(() => collect(chooseColumns(sourceOf(text)(flags, []), flags, []), flags));
    const isWhole = !(rows instanceof Refusal) && rows.skipped.length === 0;
    if (isWhole && encoding === encodings[0]) return encoding;
    const kept = rows instanceof Refusal ? 0 : rows.numbers.length;
    candidates.push({ encoding, merits: [kept, isText(text) && /\d/.test(text.toString())] });
  }
  return bestOf(candidates).encoding;
}

function sourceOf(fenced: Buffer): TableSource {
  const text = unfenced(fenced);
  if (!isText(text)) refuse('it is not text. Give CSV, TSV or JSON');
  if (isBlank(text)) refuse('it is empty');
  const opening = text.toString('utf8', 0, 4096);
  refuseMarkup(opening);
  return looksLikeJson(opening) ? jsonSource(text) : delimitedSource(text);
}

function collect(chosen: Columns & { table: Table }, flags: Flags, warnings: Warning[] = []) {
  const { table, positions, layout, asPoints } = chosen;
  const wkb = wkbProblem(table, positions);
  if (wkb) refuse(wkb);
  const maySize = positions.length === 4 && !asPoints && boxLayoutFor(layout);
  if (flags.boxes && !maySize) refuse('--boxes needs four columns, and a structure for boxes');
  const anchor = flags.boxes ? BOX_ANCHORS[flags.boxes] : chosen.anchor;
  const namesOf = (some: number[]) => some.map((at) => table.header[at] || `${at + 1}`);
  const columns = namesOf(positions);
  const hasDegreeNames = columns.length === 2 && rolesIn(columns, LON_LAT) !== undefined;
  const areDegrees = hasDegreeNames || isOnGlobe(layout);
  const kinds = positions.map((at) => kindAt(table, at));
  const conventions = new Conventions(flags, areDegrees ? 'either' : (table.usualMark ?? '.'));
  const collector = new Collector({ columns, kinds, areDegrees, layout, anchor }, conventions);
  readSigned(table, positions, warnings, (...row) => collector.add(...row));
  const { numbers, skipped } = collector.finish(warnings);

  const mayBeSizes = anchor === undefined && !hasColumns(columns, { structure: layout });
  const has = (problem: string) => skipped.some(({ reason }) => reason === problem);
  const [opening, hints] = has(CROSSES_ANTIMERIDIAN)
    ? ['For boxes that cross the antimeridian, give', [{ flags: { structure: LAYOUTS.geoBoxes } }]]
    : ['For a point and a size, give', mayBeSizes && has(INSIDE_OUT) ? SIZE_HINTS : []];
  if (numbers.length === 0) {
    if (skipped.length === 0) refuse('it has a header and no rows');
    refuse(`no row can be used. On line ${skipped[0].line}, ${skipped[0].reason}`, hints, opening);
  }
  warnings.push({ opening, hints });

  if (asPoints && numbers.every((value, i) => i % 4 > 1 || value === numbers[i + 2])) {
    const corners = new Float64Array(numbers.length / 2).map((_, i) => numbers[2 * i - (i % 2)]);
    const points = { numbers: corners, bounds: boundsOf(corners, 2), layout: asPoints.layout };
    return { ...points, columns: namesOf(asPoints.positions), skipped, format: table.format };
  }
  const bounds = boundsOf(numbers, columns.length);
  for (const [form, digits] of Object.entries(DATE_NUMBERS)) {
    const fits = (name: string, i: number) =>
      DATE_NAME.test(wordsOf(name).join(' ')) &&
      [bounds.min[i], bounds.max[i]].every((end) => kinds[i] === 'number' && digits.test(`${end}`));
    if (!columns.some(fits)) continue;
    warnings.push(
      `The numbers in ${columns.filter(fits).join(' and ')} look like ${form}, and are read as ` +
        'plain numbers. To have dates, save them as YYYY-MM-DD.',
    );
  }
  const labels = anchor === undefined ? columns : sidesOf(columns, anchor);
  return { numbers, bounds, layout, columns: labels, skipped, format: table.format };
}

/** What the sides of a box are, in terms of its point and its size. */
function sidesOf([x, y, width, height]: string[], anchor: number): string[] {
  if (anchor === 0) return [x, y, `${x} + ${width}`, `${y} + ${height}`];
  return ['-', '+'].flatMap((sign) => [`${x} ${sign} ${width}/2`, `${y} ${sign} ${height}/2`]);
}

function boundsOf(numbers: Float64Array, width: number): Rows['bounds'] {
  const min = Array.from(numbers.subarray(0, width));
  const max = [...min];
  numbers.forEach((value, i) => {
    min[i % width] = Math.min(min[i % width], value);
    max[i % width] = Math.max(max[i % width], value);
  });
  return { min, max };
}
