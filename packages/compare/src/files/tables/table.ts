import type { Mark } from '../cells/reading';
import type { Head } from '../columns/hints';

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
  /** Visits every row that is not blank, with the cells at `positions`. */
  read(positions: readonly number[], visit: RowVisitor): void;
}

export const SAMPLED_ROWS = 200;

/** The column that holds a GeoJSON feature's own geometry. */
export const GEOMETRY = 'geometry';

/** The names of a GeoJSON position's numbers. */
export const POSITION = ['longitude', 'latitude', 'altitude'];
