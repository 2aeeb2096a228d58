import { checkOptions } from '@dyn/core';
import { isEncoding, readBytes, readRows, Refusal } from '@dyn/reader';
import * as z from 'zod';
import { CompareError, sentence, systemProblem } from '../common/errors';
import type { NumberRows } from '../common/rows';
import { findBundled } from '../subjects/catalogue';

export interface ReadOptions {
  /** Columns by name, or by number from 1. Default: those with the usual names. */
  columns?: readonly string[];
  /** The structure that the rows are for, which decides what the usual names are. */
  structure?: string;
  /** The decimal mark, for a file whose numbers leave it in doubt. */
  decimal?: 'point' | 'comma';
  /** The order of day and month, for a file whose dates leave it in doubt. */
  dates?: 'day-first' | 'month-first';
  /** The text's encoding, where it is not detected. */
  encoding?: string;
  /** The path to the rows, with dots, in a JSON document that has several lists. */
  list?: string;
  /** For a box whose four numbers are a point, a width and a height: which point it is. */
  boxes?: 'corner-size' | 'centre-size';
}

/** Where years have two digits, as in 24-01-13, the year may also come first. */
export type ReadFlags = Omit<ReadOptions, 'dates'> & {
  dates?: ReadOptions['dates'] | 'year-first';
};

export interface SkippedRow {
  line: number;
  reason: string;
}

export interface Dataset extends NumberRows {
  format: 'csv' | 'tsv' | 'json' | 'json-lines' | 'geojson';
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

/** Reads delimited text, JSON, JSON Lines or GeoJSON. The file '-' is standard input. */
export async function readDataset(file: string, options: ReadFlags = {}): Promise<Dataset> {
  checkOptions('readDataset', options, {
    columns: [z.array(z.string().min(1)).min(1).optional(), 'a list of names, none of them empty'],
    structure: [z.string().optional(), 'a name'],
    decimal: [z.enum(['point', 'comma']).optional(), 'point or comma'],
    dates: [
      z.enum(['day-first', 'month-first', 'year-first']).optional(),
      'day-first or month-first, or year-first',
    ],
    encoding: [z.custom(isEncoding).optional(), 'an encoding such as utf-8, gbk or windows-1251'],
    list: [z.string().optional(), 'a path with dots'],
    boxes: [z.enum(['corner-size', 'centre-size']).optional(), 'corner-size or centre-size'],
  });
  const refuse = (problem: string): never => {
    throw new CompareError('INVALID_FILE', sentence(`Cannot read ${labelOf(file)}: ${problem}`));
  };
  const bytes = await readBytes(file).catch((error) => refuse(systemProblem(error)));
  try {
    const structure = findBundled(options.structure ?? '')?.kind.layout;
    const { layout, ...rows } = readRows(bytes, { ...options, structure });
    const width = rows.columns.length;
    const items = rows.numbers.length / width;
    return { ...rows, width, items, structure: options.structure ?? layout.structure };
  } catch (error) {
    if (error instanceof Refusal) refuse(error.message);
    throw error;
  }
}

export const labelOf = (file: string): string => (file === '-' ? 'standard input' : file);
