// An order is a block's rows sorted by one of their numbers: those numbers are its `keys`, and the
// rows its `values`.

import { inSteps, type MergePart, type Rows, type Steps } from '@dyn/core';
import { sortCost, sortKeyed, type Keyed } from '@dyn/geometry';

export function newOrder(length: number): Keyed {
  return { keys: new Float64Array(length), values: new Int32Array(length) };
}

export function sortRowsCost(n: number): number {
  return n + sortCost(n);
}

export function* sortRows(rows: Rows<unknown>, width: number, column: number): Steps<Keyed> {
  const { numbers, length } = rows;
  const { keys, values } = newOrder(length);
  yield* inSteps(length, (from, to) => {
    for (let row = from; row < to; row++) {
      keys[row] = numbers[row * width + column];
      values[row] = row;
    }
  });
  return yield* sortKeyed({ keys, values });
}

export function mergeOrdersCost(n: number, parts: number): number {
  return n * (1 + Math.ceil(Math.log2(parts)));
}

/** The order of a merged block of `n` rows, from those of its parts. */
export function* mergeOrders(parts: readonly MergePart<Keyed>[], n: number): Steps<Keyed> {
  // Parts may be mostly dummies, which the cost knows nothing of. So a row read counts as a share.
  const share = n / parts.reduce((sum, { positions }) => sum + positions.length, 1);
  let orders: Keyed[] = [];
  for (const part of parts) orders.push(yield* renumber(part, share));
  while (orders.length > 1) {
    const merged: Keyed[] = [];
    for (let i = 0; i < orders.length; i += 2) {
      merged.push(i + 1 < orders.length ? yield* mergePair(orders[i], orders[i + 1]) : orders[i]);
    }
    orders = merged;
  }
  return orders[0];
}

function* renumber({ block: old, positions }: MergePart<Keyed>, share: number): Steps<Keyed> {
  const { keys, values } = newOrder(old.keys.length);
  let kept = 0;
  const copy = inSteps(old.keys.length, (from, to) => {
    let next = kept;
    for (let place = from; place < to; place++) {
      const row = positions[old.values[place]];
      keys[next] = old.keys[place];
      values[next] = row;
      next += +(row >= 0);
    }
    kept = next;
  });
  for (const units of copy) yield units * share;
  return { keys: keys.subarray(0, kept), values: values.subarray(0, kept) };
}

function* mergePair(a: Keyed, b: Keyed): Steps<Keyed> {
  const { keys, values } = newOrder(a.keys.length + b.keys.length);
  let takenFromA = 0;
  yield* inSteps(keys.length, (from, to) => {
    let i = takenFromA;
    for (let place = from; place < to; place++) {
      const j = place - i;
      if (j === b.keys.length || (i < a.keys.length && a.keys[i] <= b.keys[j])) {
        keys[place] = a.keys[i];
        values[place] = a.values[i++];
      } else {
        keys[place] = b.keys[j];
        values[place] = b.values[j];
      }
    }
    takenFromA = i;
  });
  return { keys, values };
}

/** The first place from `from` to `to` whose key is at least `bound`, or else `to`. */
export function firstAtLeast(keys: Float64Array, from: number, to: number, bound: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keys[middle] < bound) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The first place from `from` to `to` whose key is above `bound`, or else `to`. */
export function firstAbove(keys: Float64Array, from: number, to: number, bound: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keys[middle] <= bound) from = middle + 1;
    else to = middle;
  }
  return from;
}
