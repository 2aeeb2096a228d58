// Which column of a run of rows is worth cutting. A row has `width` of the `numbers`.

import type { Steps } from '@dyn/core';

const ROWS_PER_STEP = 1024;

/**
 * The first place in `columns`, from `turn` on and round again, whose column differs among the rows
 * from `start` to `end`. It is `turn` if none does. It yields at most one unit a row.
 */
// prettier-ignore
export function* firstWithSpread(
  numbers: Float64Array, width: number, start: number, end: number,
  columns: readonly number[], turn: number,
): Steps<number> {
  for (let left = columns.length; left > 0; left--, turn = (turn + 1) % columns.length) {
    const column = columns[turn];
    const first = numbers[start * width + column];
    for (let row = start; row < end; ) {
      const from = row;
      const stop = Math.min(row + ROWS_PER_STEP, end);
      while (row < stop && numbers[row * width + column] === first) row++;
      if (row > from + 1) yield (row - from) / columns.length;
      if (row < stop) return turn;
    }
  }
  return turn;
}

/** The most rows that `widestOf` reads. */
export const WIDTH_SAMPLE = 16;
/** Its multiples fall in step with no grid. */
const GOLDEN_SHARE = 0.618034;
/** More than the noise in a sample's width. */
const CLEARLY_WIDER = 1.3;

/** The place in `columns` along which a sample of the rows is widest, or `turn` if that is close. */
// prettier-ignore
export function widestOf(
  numbers: Float64Array, width: number, start: number, end: number,
  columns: readonly number[], turn: number,
): number {
  let widest = turn;
  let most = 0;
  for (let place = 0; place < columns.length; place++) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0; i < WIDTH_SAMPLE; i++) {
      const share = i * GOLDEN_SHARE;
      const row = start + (((share - (share | 0)) * (end - start)) | 0);
      const value = numbers[row * width + columns[place]];
      if (value < min) min = value;
      if (value > max) max = value;
    }
    const spread = (max - min) * (place === turn ? CLEARLY_WIDER : 1);
    if (spread > most) {
      most = spread;
      widest = place;
    }
  }
  return widest;
}
