import type { Table } from '../trees';
import type { Scratch } from './scratch';

/** Some rows of a table. */
export interface RowList {
  readonly table: Table;
  /** Without it, they are the first `length`, which may include dummies. */
  readonly members?: Int32Array;
  readonly length: number;
}

/** The rows of an index's blocks as one list. Those of a single block are not copied. */
export function allRowsOf(tables: readonly Table[], scratch: Scratch): RowList {
  if (tables.length === 1) return { table: tables[0], length: tables[0].size };
  const largestFirst = [...tables].sort((a, b) => b.size - a.size);
  const { width, maxAt, isHalfOpen } = tables[0];
  const size = tables.reduce((sum, table) => sum + table.size, 0);
  const rows = scratch.numbers(width * size);
  const ids = scratch.integers(size);
  let end = 0;
  for (const table of largestFirst) {
    rows.set(table.rows.subarray(0, width * table.size), width * end);
    end += table.size;
  }
  for (let row = 0; row < size; row++) ids[row] = row;
  const at = (row: number) => {
    let i = 0;
    while (row >= largestFirst[i].size) row -= largestFirst[i++].size;
    return largestFirst[i].items.at(largestFirst[i].ids[row]);
  };
  return { table: { size, rows, width, maxAt, isHalfOpen, ids, items: { at } }, length: size };
}
