/** Receives a row's wanted cells, or the reason why the row has none. */
export type RowVisitor = (cells: readonly unknown[] | string, line: number) => void;

/** A file of any format, seen as rows and columns. */
export interface Table {
  format: 'csv' | 'tsv' | 'json' | 'json-lines' | 'geojson';
  header: readonly string[];
  /** The first rows, whole. */
  samples: readonly (readonly unknown[])[];
  /** Columns to read when none is named and none has a usual name. */
  fallback?: readonly string[];
  /** Whether the file's conventions make a comma a decimal mark. */
  hasDecimalCommas?: boolean;
  /** Visits every row that is not blank, with the cells at `positions`. */
  read(positions: readonly number[], visit: RowVisitor): void;
}

export const SAMPLED_ROWS = 200;
