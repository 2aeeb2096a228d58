import { isMissing, isNumeric } from '../cells/cell';
import { refuse, type Flags, type Warning } from '../common/choice';
import { SAMPLED_ROWS } from '../common/limits';
import { checkLineCount, stringOf } from '../text/lines';
import { fieldsOf, headOf, isGeoJson } from './json-fields';
import { eachJsonLine, judgeLines } from './json-lines';
import { findRows, isNames } from './json-lists';
import { eachInStream, eachJsonRow, InvalidJson, isObject, outlineOf } from './json-values';
import type { ValueVisitor } from './json-values';
import { POSITION, type Table, type TableSource } from './table';

interface Rows {
  format: 'json' | 'json-lines';
  /** The first rows. */
  values: unknown[];
  names?: readonly string[];
  each(onRow: ValueVisitor): void;
}

type RowSource = (flags: Flags, warnings: Warning[]) => Rows;

/** A title such as "[Survey 3]" above a table must not count. */
export function looksLikeJson(opening: string): boolean {
  const code = opening.replace(/^\s*(\/\/|#).*|\/\*[^]*?\*\//gm, '').replace('\x1e', '');
  return /^\s*(\{\s*["'}]|\[\s*([[{\]"]|[-\d.\s]+,|null|$))/.test(code);
}

export function jsonSource(bytes: Buffer): TableSource {
  const rowsUnder = parse(bytes);
  return (flags, warnings) => tableOf(rowsUnder(flags, warnings));
}

function tableOf(rows: Rows): Table {
  const [first] = rows.values;
  const hasHeader = !rows.names && isNames(first) && !first.some(isNumeric);
  const names = hasHeader ? first : rows.names;
  const values = rows.values.slice(hasHeader ? 1 : 0);
  if (values.length === 0) refuse('it has no rows');

  const { header, samples } = headOf(values, names);
  const problem = values.map((value) => fieldsOf(value)).find((fields) => !isObject(fields));
  if (header.length === 0 && problem) refuse(`no row can be used: ${problem}`);
  const isTuples = !names && values.some(Array.isArray) && header.length <= 4;
  const width = isTuples ? header.length : names?.length;
  const eachRow = (onRow: ValueVisitor, skips = Number(hasHeader)) =>
    rows.each((value, line) => skips-- > 0 || onRow(value, line));
  return {
    format: values.some(isGeoJson) || names === POSITION ? 'geojson' : rows.format,
    header,
    samples,
    fallback: isTuples ? header : undefined,
    resampled() {
      const more = [...rows.values];
      const seen = new Set(header.filter((_, at) => samples.some((row) => !isMissing(row[at]))));
      eachRow((value) => {
        const fields = fieldsOf(value, names);
        if (typeof fields === 'string' || more.length >= 2 * SAMPLED_ROWS) return;
        const news = Object.keys(fields).filter((key) => !seen.has(key) && !isMissing(fields[key]));
        if (news.length > 0) more.push(value);
        for (const key of news) seen.add(key);
      });
      return tableOf({ ...rows, values: more });
    },
    read(positions, visit) {
      const chosen = positions.map((at) => header[at]);
      eachRow((value, line) => {
        const fields =
          width && Array.isArray(value) && value.length > width
            ? `it has ${value.length} elements, and the first rows ${width}`
            : fieldsOf(value, names);
        visit(typeof fields === 'string' ? fields : chosen.map((name) => fields[name]), line);
      });
    },
  };
}

/** The text is one document, a stream of values as jq prints them, or a value on each line. */
function parse(bytes: Buffer): RowSource {
  const text = stringOf(bytes);
  const { opensWithRow, isMostlyRows } = judgeLines(text);
  if (opensWithRow && isMostlyRows) return asLines(bytes, text);
  try {
    try {
      return asDocument(text);
    } catch (error) {
      if (error instanceof InvalidJson && error.isAfterValue) return asStream(bytes, error);
      throw error;
    }
  } catch (error) {
    if (error instanceof InvalidJson && (opensWithRow || isMostlyRows)) return asLines(bytes, text);
    throw error;
  }
}

function asDocument(text: string): RowSource {
  const outline = outlineOf(text);
  return (flags, warnings) => {
    const { path, values, names } = findRows(outline, flags, warnings);
    return { format: 'json', values, names, each: (onRow) => eachJsonRow(text, path, onRow) };
  };
}

/** A value that is a whole collection gives each of its features. */
const featuresOf = (value: unknown): unknown[] =>
  isObject(value) && Array.isArray(value.features) ? value.features : [value];

function asLines(bytes: Buffer, text: string): RowSource {
  checkLineCount(bytes);
  const each = (onRow: (row: unknown, line: number) => unknown) =>
    eachJsonLine(text, (value, line) =>
      featuresOf(value).every((row) => onRow(row, line) !== false),
    );
  const values: unknown[] = [];
  each((value) => values.push(value) < SAMPLED_ROWS);
  return () => ({ format: 'json-lines', values, each });
}

/** @param fault What is wrong with the text as one document. */
function asStream(bytes: Buffer, fault: InvalidJson): RowSource {
  const text = stringOf(Buffer.concat([Buffer.from('['), bytes, Buffer.from('\n]')]));
  const rowsIn = (value: unknown) =>
    Array.isArray(value) && value.every(isObject) ? value : featuresOf(value);
  const each = (onRow: ValueVisitor) =>
    eachInStream(text, (value, line) => rowsIn(value).forEach((row) => onRow(row, line)));
  const values: unknown[] = [];
  try {
    each((value) => values.length < SAMPLED_ROWS && values.push(value));
  } catch (error) {
    // A bracket too many closes the one that was added.
    throw error instanceof InvalidJson && error.isAfterValue ? fault : error;
  }
  return () => ({ format: 'json', values, each });
}
