/* eslint-disable @typescript-eslint/no-explicit-any -- a query's arguments are the user's to type */
// The `empty` and `combine` of common answers, to spread into a query: `{ query, ...asSum }`.

import type { Arithmetic, Ranks } from '../contract/define';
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
  return asFirst(kOf, 'distance', 1);
}

/**
 * The k entries of greatest `score`, best first.
 * @param kOf Finds k among the query's arguments.
 */
export function asTop(kOf: (...args: any[]) => number) {
  return asFirst(kOf, 'score', -1);
}

function asFirst<Field extends string>(
  kOf: (...args: any[]) => number,
  field: Field,
  sign: number,
) {
  function combine<Entry extends Record<Field, number>>(
    a: readonly Entry[],
    b: readonly Entry[],
    ...args: unknown[]
  ): Entry[] {
    const entries = a.concat(b);
    if (entries.some((entry) => entry?.[field] === undefined)) {
      throw new DynError(
        'INVALID_STRUCTURE',
        `This query ranks its entries by ${field}, so each must have that field.`,
      );
    }
    // Two infinite ranks differ by NaN.
    return entries.sort((p, q) => sign * (p[field] - q[field]) || 0).slice(0, kOf(...args));
  }
  return {
    empty(...args: unknown[]): never[] {
      checkK(kOf(...args));
      return [];
    },
    combine: combine as typeof combine & Ranks<Field>,
  };
}

export function checkK(k: number): void {
  if (k === Infinity || (Number.isInteger(k) && k >= 0)) return;
  const message = `k must be an integer, 0 or more, or Infinity, not ${describeValue(k)}.`;
  throw new DynError('INVALID_QUERY', message);
}
