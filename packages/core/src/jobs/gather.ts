import type { Block } from '../storage/block';

/** Copies the live rows among `source`'s `from` to `to` onto the end of `target`. */
export function gatherRows(source: Block, from: number, to: number, target: Block): void {
  const { ids, numbers, width } = source;
  if (source.live === source.length) {
    target.ids.set(ids.subarray(from, to), target.length);
    target.numbers.set(numbers.subarray(from * width, to * width), target.length * width);
    target.length += to - from;
    return;
  }
  for (let row = from; row < to; row++) {
    if (source.rowOf(ids[row]) >= 0) target.push(ids[row], numbers, row * width);
  }
}

/** Notes where `gatherRows` is about to put those rows, for a merge. */
export function notePositions(
  source: Block,
  from: number,
  to: number,
  target: Block,
  positions: Int32Array,
): void {
  let next = target.length;
  for (let row = from; row < to; row++) {
    positions[row] = source.rowOf(source.ids[row]) >= 0 ? next++ : -1;
  }
}
