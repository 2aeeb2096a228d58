import type { Table } from '../trees';
import type { Scratch } from './scratch';

/** Some rows of a table. */
export interface RowList {
  readonly table: Table;
  /** Without it, they are the first `length`, which may include dummies. */
  readonly members: Int32Array | undefined;
  readonly length: number;
}

/** The rows of an index's blocks as one list. Those of a single block are not copied. */
export function allRowsOf(tables: readonly Table[], scratch: Scratch): RowList {
  if (tables.length === 1) return { table: tables[0], members: undefined, length: tables[0].size };
  const { width, maxAt, isHalfOpen } = tables[0];
  const size = tables.reduce((sum, table) => sum + table.size, 0);
  const rows = scratch.numbers(width * size);
  const ids = scratch.integers(size);
  const items = scratch.items(size);
  let end = 0;
  for (const table of tables) {
    rows.set(table.rows.subarray(0, width * table.size), width * end);
    for (let row = 0; row < table.size; row++, end++) {
      ids[end] = end;
      if (!Number.isNaN(rows[width * end + maxAt])) items[end] = table.items.at(table.ids[row]);
    }
  }
  return {
    table: { size, rows, width, maxAt, isHalfOpen, ids, items },
    members: undefined,
    length: size,
  };
}
