// From bytes to rows of numbers: text, then a table, then its columns, then every row.

import { chooseColumns, type Columns } from './columns/choose';
import { readSigned } from './columns/hemispheres';
import { Refusal, refuse, type Flags, type Warning } from './common/choice';
import { CROSSES_ANTIMERIDIAN, isOnGlobe, LAYOUTS, LON_LAT, type Layout } from './common/layouts';
import { rolesIn, wordsOf } from './common/names';
import { worded, type Trial } from './hints';
import { Collector, type SkippedRow } from './rows/collector';
import { Conventions } from './rows/conventions';
import { delimitedSource } from './tables/delimited';
import { jsonSource, looksLikeJson } from './tables/json';
import { kindAt, type Table, type TableSource } from './tables/table';
import { unzipped } from './text/bytes';
import { decode } from './text/encoding';
import { refuseBinary, refuseMarkup } from './text/foreign';
import { isBlank, unfenced } from './text/lines';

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

/** A spreadsheet's day numbers from 1927 to 2119. */
const [FIRST_SERIAL, LAST_SERIAL] = [10_000, 80_000];
const DATE_NAME =
  /(^| |start|end|stop)(date|time|timestamp|datetime|day|datum|fecha)\b|ed (at|on)$/;

/** Reads delimited text, JSON, JSON Lines or GeoJSON. A `Refusal` has its whole message. */
export function readRows(content: Buffer, flags: Flags = {}): Rows {
  const warnings: Warning[] = [];
  const bytes = unzipped(content);
  refuseBinary(bytes);
  const { text, encoding } = decode(bytes, flags.encoding, warnings);
  const source = sourceOf(unfenced(text));
  const trial: Trial = (more) => {
    const tried = { ...flags, ...more };
    const { table, columns } = chooseColumns(source(tried, []), tried, []);
    if (text.length <= TRIED_WHOLE) collect(table, columns, tried, []);
  };
  try {
    const { table, columns } = chooseColumns(source(flags, warnings), flags, warnings);
    const rows = collect(table, columns, flags, warnings);
    const sentences = warnings.flatMap((warning) =>
      typeof warning === 'string' ? warning : (worded(warning, trial) ?? []),
    );
    return { ...rows, format: table.format, encoding, warnings: sentences };
  } catch (error) {
    const advice = error instanceof Refusal && error.advice && worded(error.advice, trial);
    throw advice ? new Refusal(`${error.message}. ${advice}`) : error;
  }
}

function sourceOf(text: Buffer): TableSource {
  if (isBlank(text)) refuse('it is empty');
  const opening = text.toString('utf8', 0, 4096);
  refuseMarkup(opening);
  return looksLikeJson(opening) ? jsonSource(text) : delimitedSource(text);
}

function collect(table: Table, chosen: Columns, flags: Flags, warnings: Warning[]) {
  const { positions, layout, anchor, asPoints } = chosen;
  const namesOf = (some: number[]) => some.map((at) => table.header[at] || `${at + 1}`);
  const columns = namesOf(positions);
  const hasDegreeNames = columns.length === 2 && rolesIn(columns, LON_LAT) !== undefined;
  const areDegrees = hasDegreeNames || isOnGlobe(layout);
  const kinds = positions.map((at) => kindAt(table, at));
  const conventions = new Conventions(flags, areDegrees ? 'either' : (table.usualMark ?? '.'));
  const collector = new Collector({ columns, kinds, areDegrees, layout, anchor }, conventions);
  readSigned(table, positions, warnings, (...row) => collector.add(...row));
  const { numbers, skipped } = collector.finish(warnings);

  const crosses = skipped.some(({ reason }) => reason === CROSSES_ANTIMERIDIAN);
  const hints = crosses ? [{ flags: { structure: LAYOUTS.geoBoxes } }] : [];
  const opening = 'For boxes that cross the antimeridian, give';
  if (numbers.length === 0) {
    if (skipped.length === 0) refuse('it has a header and no rows');
    refuse(`no row can be used. On line ${skipped[0].line}, ${skipped[0].reason}`, hints, opening);
  }
  warnings.push({ opening, hints });

  if (asPoints && numbers.every((value, i) => i % 4 > 1 || value === numbers[i + 2])) {
    const corners = new Float64Array(numbers.length / 2).map((_, i) => numbers[2 * i - (i % 2)]);
    const points = { numbers: corners, bounds: boundsOf(corners, 2), layout: asPoints.layout };
    return { ...points, columns: namesOf(asPoints.positions), skipped };
  }
  const bounds = boundsOf(numbers, columns.length);
  const serials = columns.filter(
    (name, i) =>
      kinds[i] === 'number' &&
      DATE_NAME.test(wordsOf(name).join(' ')) &&
      bounds.min[i] >= FIRST_SERIAL &&
      bounds.max[i] <= LAST_SERIAL,
  );
  if (serials.length > 0) {
    warnings.push(
      `The numbers in ${serials.join(' and ')} look like Excel's date serials (days since 1900), ` +
        'and are read as plain numbers. To have dates, format the cells as dates before saving.',
    );
  }
  const labels = anchor === undefined ? columns : sidesOf(columns, anchor);
  return { numbers, bounds, layout, columns: labels, skipped };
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
