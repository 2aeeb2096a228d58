import { isMissing, readCell } from '../cells/cell';
import type { Mark, Value } from '../cells/value';
import type { Flags, Warning } from '../common/choice';

/** The names of a table's columns, and its first rows. */
export interface Head {
  header: readonly string[];
  samples: readonly (readonly unknown[])[];
}

/** Receives a row's wanted cells, or the reason why the row has none. */
export type RowVisitor = (
  cells: readonly unknown[] | string,
  line: number,
  isLabelledTotal?: boolean,
) => void;

/** A file of any format, seen as rows and columns. */
export interface Table extends Head {
  format: 'csv' | 'tsv' | 'json' | 'json-lines' | 'geojson';
  /** Columns to read when none is named and none has a usual name. */
  fallback?: readonly string[];
  /** The decimal mark that goes with the file's other conventions, if it is not the point. */
  usualMark?: Mark;
  /** The same table after a search of the whole file, with a sample for each column that had none. */
  resampled(): Table;
  /** Visits every row that is not blank, with the cells at `positions`. */
  read(positions: readonly number[], visit: RowVisitor): void;
}

/** Gives a file's table under some flags. Hints are tried through it, so it repeats no long work. */
export type TableSource = (flags: Flags, warnings: Warning[]) => Table;

/** A column's cells in the sampled rows, without the missing ones. */
export const cellsAt = ({ samples }: Head, at: number): unknown[] =>
  samples.map((cells) => cells[at]).filter((cell) => !isMissing(cell));

/** Those of them that are numbers, dates or times. */
export const valuesAt = (head: Head, at: number): Value[] =>
  cellsAt(head, at)
    .map(readCell)
    .filter((value) => typeof value !== 'string');

export type Kind = NonNullable<Value['kind']> | 'number';

/** What most of a column's values are, if it has any. */
export function kindAt(head: Head, at: number): Kind | undefined {
  const kinds = valuesAt(head, at).map(({ kind }): Kind => kind ?? 'number');
  return kinds.sort()[kinds.length >> 1];
}

/** Well-Known Binary opens with its byte order and its type. It may be all digits, and no number. */
export function wkbProblem(head: Head, positions: number[]): string | false {
  const wkb = /^(\\x|0x)?(01\w{4}00\w0|00\w000\w{4})[\da-f]{32,}$/i;
  const at = positions.find((at) => wkb.test(`${cellsAt(head, at)[0]}`)) ?? -1;
  return at >= 0 && `column ${head.header[at]} is hex WKB. Export it as text, with ST_AsText`;
}

/** The column that holds a GeoJSON feature's own geometry. */
export const GEOMETRY = 'geometry';

/** The names of a GeoJSON position's numbers. */
export const POSITION = ['longitude', 'latitude', 'altitude'];
