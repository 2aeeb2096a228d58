import { checkOptions } from '@dyn/core';
import * as z from 'zod';
import { CompareError, refuseFile } from '../common/errors';
import type { NumberRows } from '../common/rows';
import { findBundled } from '../subjects/catalogue';
import { LAYOUTS, LON_LAT, type Layout } from '../subjects/layouts';
import { Conventions, type Stated } from './cells/conventions';
import { Collector, type SkippedRow } from './collector';
import type { Choice } from './columns/choose';
import { rolesIn, type Wanted } from './columns/names';
import { select } from './selection';
import { delimitedTable } from './tables/delimited';
import { jsonTable, looksLikeJson } from './tables/json';
import { withParts } from './tables/parts';
import type { Table } from './tables/table';
import { readBytes, unzipped } from './text/bytes';
import { decode, isEncoding } from './text/encoding';
import { refuseBinary, refuseMarkup } from './text/foreign';
import { isBlank, unfenced } from './text/lines';

export interface ReadOptions extends Stated {
  /** Columns by name, or by number from 1. Default: those with the usual names. */
  columns?: readonly string[];
  /** The structure that the rows are for, which decides what the usual names are. */
  structure?: string;
  /** The text's encoding, where it is not detected. */
  encoding?: string;
  /** The path to the rows, with dots, in a JSON document that has several lists. */
  list?: string;
}

export interface Dataset extends NumberRows {
  format: Table['format'];
  encoding: string;
  items: number;
  columns: string[];
  /** Each column's least and greatest value. Dates are milliseconds since 1970. */
  bounds: { min: number[]; max: number[] };
  skipped: SkippedRow[];
  /** What was assumed or left out, apart from the skipped rows. */
  warnings: string[];
  /** The structure that was asked for, or else the bundled one that suits the columns. */
  structure: string;
}

const DEFAULT_STRUCTURES = new Map<Layout, string>([
  [LAYOUTS.points, 'kd-tree'],
  [LAYOUTS.intervals, 'segment-tree'],
  [LAYOUTS.extents, 'r-tree'],
]);

/** Reads delimited text, JSON, JSON Lines or GeoJSON. The file '-' is standard input. */
export async function readDataset(file: string, options: ReadOptions = {}): Promise<Dataset> {
  checkOptions('readDataset', options, {
    columns: [z.array(z.string().min(1)).min(1).optional(), 'a list of names, none of them empty'],
    structure: [z.string().optional(), 'a name'],
    decimal: [z.enum(['point', 'comma']).optional(), 'point or comma'],
    dates: [z.enum(['day-first', 'month-first']).optional(), 'day-first or month-first'],
    encoding: [z.custom(isEncoding).optional(), 'an encoding such as utf-8, gbk or windows-1251'],
    list: [z.string().optional(), 'a path with dots'],
  });
  try {
    return parseDataset(await readBytes(file), options);
  } catch (error) {
    if (!(error instanceof CompareError)) throw error;
    throw new CompareError(error.code, `Cannot read ${labelOf(file)}: ${error.message}`);
  }
}

export const labelOf = (file: string): string => (file === '-' ? 'standard input' : file);

export function parseDataset(content: Uint8Array, options: ReadOptions = {}): Dataset {
  const warnings: string[] = [];
  const bytes = unzipped(Buffer.from(content.buffer, content.byteOffset, content.length));
  refuseBinary(bytes);
  const { text, encoding } = decode(bytes, options.encoding, warnings);
  const required = findBundled(options.structure ?? '')?.layout;
  const wanted: Wanted = {
    names: options.columns,
    layouts: required ? [required] : [...DEFAULT_STRUCTURES.keys()],
    isOrdered: required === LAYOUTS.places || required === LAYOUTS.boxes,
  };
  const table = withParts(tableOf(unfenced(text), options, wanted, warnings));
  const namesOf = ({ positions }: Choice) => positions.map((at) => table.header[at] || `${at + 1}`);

  let choice = select(table, wanted, required, warnings);
  const areDegrees = choice.positions.length === 2 && rolesIn(namesOf(choice), LON_LAT);
  const conventions = new Conventions(options, areDegrees ? 'either' : (table.usualMark ?? '.'));
  const collector = new Collector(namesOf(choice), choice.layout, conventions);
  table.read(choice.positions, (...row) => collector.add(...row));
  const { numbers, skipped } = collector.finish(warnings);
  if (numbers.length === 0) {
    if (skipped.length === 0) refuseFile('it has a header and no rows');
    refuseFile(`no row can be used. On line ${skipped[0].line}, ${skipped[0].reason}`);
  }

  let rows: NumberRows = { width: choice.positions.length, numbers };
  if (choice.asPoints && numbers.every((value, i) => i % 4 > 1 || value === numbers[i + 2])) {
    choice = choice.asPoints;
    rows = { width: 2, numbers: cornersOf(numbers) };
  }
  return {
    format: table.format,
    encoding,
    items: rows.numbers.length / rows.width,
    columns: namesOf(choice),
    bounds: boundsOf(rows),
    skipped,
    warnings,
    structure: options.structure ?? DEFAULT_STRUCTURES.get(choice.layout)!,
    ...rows,
  };
}

function tableOf(text: Buffer, { list }: ReadOptions, wanted: Wanted, warnings: string[]): Table {
  if (isBlank(text)) refuseFile('it is empty');
  const opening = text.toString('utf8', 0, 4096);
  refuseMarkup(opening);
  if (looksLikeJson(opening)) return jsonTable(text, list, wanted, warnings);
  return delimitedTable(text, wanted, warnings);
}

const cornersOf = (boxes: Float64Array) =>
  new Float64Array(boxes.length / 2).map((_, i) => boxes[2 * i - (i % 2)]);

function boundsOf({ width, numbers }: NumberRows): Dataset['bounds'] {
  const min = Array.from(numbers.subarray(0, width));
  const max = [...min];
  numbers.forEach((value, i) => {
    min[i % width] = Math.min(min[i % width], value);
    max[i % width] = Math.max(max[i % width], value);
  });
  return { min, max };
}
