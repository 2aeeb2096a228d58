import { refuse } from './choice';

export const MOST_ROWS = 5_000_000;

/** Just under the longest string that V8 can hold. */
export const MOST_BYTES = 500_000_000;

/** In bytes of delimited text. */
export const LONGEST_ROW = 10_000_000;

/** The header and the columns are judged by this many rows. */
export const SAMPLED_ROWS = 200;

/** Of a wider row, only this many columns are looked at. */
export const MOST_COLUMNS = 2000;

export const digitsOf = new Intl.NumberFormat('en', { maximumFractionDigits: 0 }).format;

export function refuseSize(): never {
  refuse(
    `it is past the limit of ${MOST_BYTES / 1e6} MB or ${digitsOf(MOST_ROWS)} rows. ` +
      'Cut it down to a sample',
  );
}
