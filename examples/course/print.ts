import type { BlockStats } from '@dyn/core';

/** Prints rows as columns, the first row being the headings. */
export function printTable(rows: readonly (readonly (string | number)[])[]): void {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  for (const row of cells) {
    console.log(
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('   ')
        .trimEnd(),
    );
  }
}

export const sizesOf = (blocks: readonly BlockStats[]): string =>
  blocks.map(({ size }) => size).join(' ') || '-';

export const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`;
