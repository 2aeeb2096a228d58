import type { Key, Part } from '@dyn/core';

/** Up to this many integers for each key, going through them all is the faster way. */
const WIDEST_SPREAD = 8;

/** A part's `byKey`, if its keys allow it. They lie in the order of a tree, which is random. */
export function keyOrderOf(keys: ArrayLike<Key>): Part['byKey'] {
  if (!(keys instanceof Int32Array)) return undefined;
  const [first, last] = extremesOf(keys);
  if (last - first >= WIDEST_SPREAD * keys.length) return undefined;
  const positions = new Int32Array(last - first + 1);
  scatter(keys, first, positions);
  return countFilled(positions) === keys.length ? { first, positions } : undefined;
}

function extremesOf(keys: Int32Array): [least: number, greatest: number] {
  let least = keys[0];
  let greatest = least;
  for (let at = 1; at < keys.length; at++) {
    if (keys[at] < least) least = keys[at];
    if (keys[at] > greatest) greatest = keys[at];
  }
  return [least, greatest];
}

function scatter(keys: Int32Array, first: number, positions: Int32Array): void {
  for (let at = 0; at < keys.length; at++) positions[keys[at] - first] = at + 1;
}

function countFilled(positions: Int32Array): number {
  let count = 0;
  for (let i = 0; i < positions.length; i++) if (positions[i] > 0) count++;
  return count;
}
