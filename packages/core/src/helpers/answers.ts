/* eslint-disable @typescript-eslint/no-explicit-any -- a query's arguments are the user's to type */
// The `empty` and `combine` of common answers, to spread into a query: `{ query, ...asSum }`.

import type { Arithmetic } from '../contract/define';
import { describeValue, DynError } from '../errors';

type Operator = (a: number, b: number) => number;
type OnNumbers = Arithmetic & { empty: () => number; combine: Operator };

/** Counts and totals. They can be subtracted, so GHOST can serve them. */
export const asSum: OnNumbers & { subtract: Operator } = {
  empty: () => 0,
  combine: (a, b) => a + b,
  subtract: (a, b) => a - b,
};

/** The least number, or `Infinity` over no items. */
export const asMin: OnNumbers = {
  empty: () => Infinity,
  combine: (a, b) => Math.min(a, b),
};

/** The greatest number, or `-Infinity` over no items. */
export const asMax: OnNumbers = {
  empty: () => -Infinity,
  combine: (a, b) => Math.max(a, b),
};

/** Lists, in no promised order. `query` must return a new array, since `combine` appends to it. */
export const asList = {
  empty: (): never[] => [],
  combine<Element>(a: Element[], b: readonly Element[]): Element[] {
    for (const element of b) a.push(element);
    return a;
  },
};

/**
 * The k entries of least `distance`, nearest first.
 * @param kOf Finds k among the query's arguments.
 */
export function asNearest(kOf: (...args: any[]) => number) {
  return asFirst<{ distance: number }>(kOf, (p, q) => p.distance - q.distance);
}

/**
 * The k entries of greatest `score`, best first.
 * @param kOf Finds k among the query's arguments.
 */
export function asTop(kOf: (...args: any[]) => number) {
  return asFirst<{ score: number }>(kOf, (p, q) => q.score - p.score);
}

function asFirst<Ranked>(kOf: (...args: any[]) => number, order: (p: Ranked, q: Ranked) => number) {
  return {
    empty(...args: unknown[]): never[] {
      checkK(kOf(...args));
      return [];
    },
    combine: <Entry extends Ranked>(
      a: readonly Entry[],
      b: readonly Entry[],
      ...args: unknown[]
    ): Entry[] =>
      a
        .concat(b)
        // Two infinite ranks differ by NaN.
        .sort((p, q) => order(p, q) || 0)
        .slice(0, kOf(...args)),
  };
}

export function checkK(k: number): void {
  if (k === Infinity || (Number.isInteger(k) && k >= 0)) return;
  const message = `k must be an integer, 0 or more, or Infinity, not ${describeValue(k)}.`;
  throw new DynError('INVALID_QUERY', message);
}
