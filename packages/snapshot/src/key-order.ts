// A block's entries lie in the order of its tree, which is random. An index fills several times as
// fast in the order of the keys, if they are integers and the items were made in that order.

import { inSteps, type Steps } from '@dyn/core';
import type { Section } from './format/section';

/** Up to this many integers for each key, going through them all is the faster way. */
const WIDEST_SPREAD = 8;

/** One more than the row of each integer from `first` on, or 0 if it is no key. */
export interface KeyOrder {
  readonly first: number;
  readonly rows: Int32Array;
}

/** `undefined` unless the keys are distinct integers with few gaps. */
export function* keyOrderOf(keys: Section): Steps<KeyOrder | undefined> {
  if (keys.kind !== 'Int32Array') return undefined;
  const rangeOf = (from: number, to: number) => keys.range(from, to) as Int32Array;
  const extremes = Int32Array.of(2 ** 31 - 1, -(2 ** 31));
  yield* inSteps(keys.length, (from, to) => widen(extremes, rangeOf(from, to)));
  const [first, last] = extremes;
  if (last - first >= WIDEST_SPREAD * keys.length) return undefined;

  const order = { first, rows: new Int32Array(last - first + 1) };
  // Otherwise the first scattered writes would have the system map every page in one step.
  yield* inSteps(order.rows.length, (from, to) => order.rows.fill(0, from, to), 2 ** 14);
  yield* inSteps(keys.length, (from, to) => scatter(order, rangeOf(from, to), from));
  let distinct = 0;
  yield* inSteps(order.rows.length, (from, to) => (distinct += countKeys(order, from, to)));
  return distinct === keys.length ? order : undefined;
}

/** The keys among some of the integers, in order, and their rows. */
export function keysIn({ first, rows }: KeyOrder, from: number, to: number): [number[], number[]] {
  const keys = new Array<number>(to - from);
  const found = new Array<number>(to - from);
  let count = 0;
  for (let at = from; at < to; at++) {
    if (rows[at] === 0) continue;
    keys[count] = first + at;
    found[count++] = rows[at] - 1;
  }
  keys.length = found.length = count;
  return [keys, found];
}

function widen(extremes: Int32Array, keys: Int32Array): void {
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] < extremes[0]) extremes[0] = keys[at];
    if (keys[at] > extremes[1]) extremes[1] = keys[at];
  }
}

function scatter({ first, rows }: KeyOrder, keys: Int32Array, firstRow: number): void {
  for (let at = 0; at < keys.length; at++) rows[keys[at] - first] = firstRow + at + 1;
}

function countKeys({ rows }: KeyOrder, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (rows[at] > 0) count++;
  return count;
}
