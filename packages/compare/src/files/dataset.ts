import { checkOptions } from '@dyn/core';
import * as z from 'zod';
import { CompareError, refuseFile } from '../common/errors';
import type { NumberRows } from '../common/rows';
import { findBundled } from '../subjects/catalogue';
import { LAYOUTS, type Layout } from '../subjects/layouts';
import { Collector, type SkippedRow } from './collector';
import { chooseColumns, hasColumns, type Wanted } from './columns';
import { delimitedTable } from './delimited';
import { jsonTable, looksLikeJson } from './json';
import { Marks } from './marks';
import type { Table } from './table';
import { decode, readBytes } from './text';

export interface ReadOptions {
  /** Columns by name, or by number from 1. Default: those with the usual names. */
  columns?: readonly string[];
  /** The structure that the rows are for, which decides what the usual names are. */
  structure?: string;
  /** The decimal mark, for a file whose numbers leave it in doubt. */
  decimal?: 'point' | 'comma';
}

export interface Dataset extends NumberRows {
  format: Table['format'];
  encoding: string;
  items: number;
  columns: string[];
  /** Each column's least and greatest value. Dates are milliseconds since 1970. */
  bounds: { min: number[]; max: number[] };
  skipped: SkippedRow[];
  /** The structure that was asked for, or else the bundled one that suits the columns. */
  structure: string;
}

const DEFAULT_STRUCTURES = new Map<Layout, string>([
  [LAYOUTS.points, 'kd-tree'],
  [LAYOUTS.intervals, 'segment-tree'],
  [LAYOUTS.extents, 'r-tree'],
]);

/** Reads CSV, TSV, a JSON array, JSON Lines or GeoJSON points. The file '-' is standard input. */
export async function readDataset(file: string, options: ReadOptions = {}): Promise<Dataset> {
  checkOptions('readDataset', options, {
    columns: [z.array(z.string().min(1)).min(1).optional(), 'a list of names, none of them empty'],
    structure: [z.string().optional(), 'a name'],
    decimal: [z.enum(['point', 'comma']).optional(), 'point or comma'],
  });
  try {
    return parseDataset(await readBytes(file), options);
  } catch (error) {
    if (!(error instanceof CompareError)) throw error;
    throw new CompareError(error.code, `Cannot read ${labelOf(file)}: ${error.message}`);
  }
}

export const labelOf = (file: string): string => (file === '-' ? 'standard input' : file);

export function parseDataset(bytes: Uint8Array, options: ReadOptions = {}): Dataset {
  const { text, encoding } = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!/\S/.test(text)) refuseFile('it is empty');
  const required = findBundled(options.structure ?? '')?.layout;
  const wanted: Wanted = {
    names: options.columns,
    layouts: required ? [required] : [...DEFAULT_STRUCTURES.keys()],
    isOrdered: required === LAYOUTS.places || required === LAYOUTS.boxes,
  };
  const table = looksLikeJson(text) ? jsonTable(text) : delimitedTable(text, wanted);
  const { format, header, samples, fallback } = table;
  // A feature's own point comes before anything in its properties.
  const prefersFallback = format === 'geojson' && required !== LAYOUTS.intervals;
  if (prefersFallback || !hasColumns(header, wanted)) wanted.names ??= fallback;

  const choice = chooseColumns(header, samples, wanted);
  const columns = choice.positions.map((at) => header[at] || String(at + 1));
  const layout = required ?? choice.layout ?? layoutOfNames(columns, wanted);
  const stated = options.decimal && (options.decimal === 'point' ? '.' : ',');
  const marks = new Marks(stated, table.hasDecimalCommas ? ['.', ','] : ['.']);
  const collector = new Collector(columns, marks);
  table.read(choice.positions, (cells, line) => collector.add(cells, line));

  const { numbers, skipped } = collector.finish(layout);
  if (numbers.length === 0) {
    if (skipped.length === 0) refuseFile('it has a header and no rows');
    refuseFile(`no row can be used. On line ${skipped[0].line}, ${skipped[0].reason}`);
  }
  const width = columns.length;
  const structure = options.structure ?? DEFAULT_STRUCTURES.get(layout)!;
  const bounds = boundsOf({ width, numbers });
  const items = numbers.length / width;
  return { format, encoding, items, columns, bounds, skipped, structure, width, numbers };
}

/** Columns that the user named are points, unless they are exactly another layout's usual ones. */
function layoutOfNames(columns: string[], { layouts }: Wanted): Layout {
  const fits = (layout: Layout) =>
    layout.widths?.[0] === columns.length &&
    hasColumns(columns, { layouts: [layout], isOrdered: true });
  return layouts.find(fits) ?? LAYOUTS.points;
}

function boundsOf({ width, numbers }: NumberRows): Dataset['bounds'] {
  const min = Array.from(numbers.subarray(0, width));
  const max = [...min];
  numbers.forEach((value, i) => {
    min[i % width] = Math.min(min[i % width], value);
    max[i % width] = Math.max(max[i % width], value);
  });
  return { min, max };
}
