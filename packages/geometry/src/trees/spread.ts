// Which column of a run of rows is worth cutting. A row has `width` of the `numbers`.

import type { Steps } from '@dyn/core';
import { fitBox } from './boxes';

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
/** More than the noise in a sample's width. */
const CLEARLY_WIDER = 1.3;

/**
 * The place in `columns` along which a sample of the rows is widest, or `turn` if that is close.
 * @param box Room for twice `width` numbers.
 */
// prettier-ignore
export function widestOf(
  numbers: Float64Array, width: number, start: number, end: number,
  columns: readonly number[], turn: number, box: Float64Array,
): number {
  // An odd stride falls in step with few grids.
  const stride = Math.ceil((end - start) / WIDTH_SAMPLE) | 1;
  fitBox(box, 0, width, numbers, start * width, end * width, stride * width, 0);
  // A column that is all infinite has a spread of NaN.
  const spreadAt = (place: number) => box[width + columns[place]] - box[columns[place]] || 0;
  let most = CLEARLY_WIDER * spreadAt(turn);
  for (let place = 0; place < columns.length; place++) {
    if (spreadAt(place) <= most) continue;
    most = spreadAt(place);
    turn = place;
  }
  return turn;
}
