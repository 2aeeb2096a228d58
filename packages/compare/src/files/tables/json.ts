import { refuseFile } from '../../common/errors';
import { isNumeric } from '../cells/cell';
import type { Wanted } from '../columns/names';
import { checkLineCount, stringOf } from '../text/lines';
import { fieldsOf, headOf, isGeoJson } from './json-fields';
import { eachJsonLine, isJsonLines } from './json-lines';
import { findRows } from './json-lists';
import { eachJsonRow, InvalidJson, outlineOf, type ValueVisitor } from './json-values';
import { POSITION, SAMPLED_ROWS, type Table } from './table';

interface Rows {
  format: 'json' | 'json-lines';
  values: unknown[];
  names?: readonly string[];
  each(onRow: ValueVisitor): void;
}

/** A title such as "[Survey 3]" above a table must not count. */
export function looksLikeJson(opening: string): boolean {
  const code = opening.replace(/^\s*(\/\/|#).*|\/\*[^]*?\*\//gm, '').replace('\x1e', '');
  return /^\s*(\{\s*["'}]|\[\s*([[{\]"]|[-\d.\s]+,|null|$))/.test(code);
}

/** @param stated The path to the rows, if the user gave one. */
export function jsonTable(
  bytes: Buffer,
  stated: string | undefined,
  wanted: Wanted,
  warnings: string[],
): Table {
  const rows = rowsOf(bytes, (top) => findRows(top, stated, wanted, warnings));
  const [first] = rows.values;
  const hasHeader =
    !rows.names &&
    Array.isArray(first) &&
    first.every((name) => typeof name === 'string' && !isNumeric(name)) &&
    first.length > 0;
  const names = hasHeader ? (first as string[]) : rows.names;
  const values = rows.values.slice(hasHeader ? 1 : 0);
  if (values.length === 0) refuseFile('it has no rows');

  const { header, samples } = headOf(values, names);
  const problem = values
    .map((value) => fieldsOf(value))
    .find((fields) => typeof fields === 'string');
  if (header.length === 0 && problem) refuseFile(`no row can be used: ${problem}`);
  const isTuples = !names && values.some(Array.isArray) && header.length <= 4;
  const width = isTuples ? header.length : names?.length;
  return {
    format: values.some(isGeoJson) || names === POSITION ? 'geojson' : rows.format,
    header,
    samples,
    fallback: isTuples ? header : undefined,
    read(positions, visit) {
      const chosen = positions.map((at) => header[at]);
      let isHeader = hasHeader;
      rows.each((value, line) => {
        if (isHeader) return void (isHeader = false);
        const fields =
          width && Array.isArray(value) && value.length > width
            ? `it has ${value.length} elements, and the first rows ${width}`
            : fieldsOf(value, names);
        visit(typeof fields === 'string' ? fields : chosen.map((name) => fields[name]), line);
      });
    },
  };
}

function rowsOf(bytes: Buffer, find: (top: unknown) => ReturnType<typeof findRows>): Rows {
  const text = stringOf(bytes);
  const hasLines = isJsonLines(text);
  if (hasLines !== 'surely') {
    try {
      const { path, values, names } = find(outlineOf(text));
      return { format: 'json', values, names, each: (onRow) => eachJsonRow(text, path, onRow) };
    } catch (error) {
      if (hasLines === 'no' || !(error instanceof InvalidJson)) throw error;
    }
  }
  checkLineCount(bytes);
  const values: unknown[] = [];
  eachJsonLine(text, (value) => values.push(value) < SAMPLED_ROWS);
  return { format: 'json-lines', values, each: (onRow) => eachJsonLine(text, onRow) };
}
