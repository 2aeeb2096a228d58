/* eslint-disable @typescript-eslint/no-explicit-any -- a query's arguments are the user's to type */
import { DynError } from '../errors';
import { checkK } from './answers';

/** Of `count` matches, k drawn without replacement, or all if there are fewer. In random order. */
export interface Sample<Element> {
  count: number;
  sample: Element[];
}

/** A block's answer for `asSample`. It reads only the matches that it draws. */
export function sampleOf<Element>(
  matches: ArrayLike<Element>,
  k: number,
  random: () => number = Math.random,
): Sample<Element> {
  checkK(k);
  const count = matches.length;
  const sample: Element[] = [];
  // The first k steps of a shuffle, whose swaps are noted and not made.
  const swapped = new Map<number, number>();
  for (let i = 0; i < Math.min(k, count); i++) {
    const drawn = i + Math.floor(random() * (count - i));
    sample.push(matches[swapped.get(drawn) ?? drawn]);
    swapped.set(drawn, swapped.get(i) ?? i);
  }
  return { count, sample };
}

/**
 * A uniform random sample of the matches in all blocks. `query` returns `sampleOf(matches, k)`.
 * @param kOf Finds k among the query's arguments.
 * @param random Gives numbers in [0, 1).
 */
export function asSample(kOf: (...args: any[]) => number, random: () => number = Math.random) {
  return {
    empty: (...args: unknown[]): Sample<any> => sampleOf([], kOf(...args)),
    combine<Element>(a: Sample<Element>, b: Sample<Element>, ...args: unknown[]): Sample<Element> {
      const k = kOf(...args);
      if (![a, b].every((part) => part?.sample?.length >= Math.min(k, part?.count))) {
        const message = 'A query with asSample must return sampleOf(matches, k), for the same k.';
        throw new DynError('INVALID_STRUCTURE', message);
      }
      const count = a.count + b.count;
      const sample: Element[] = [];
      // Each draw goes to a side by its share of the matches that are left.
      for (let i = 0, fromA = 0; i < Math.min(k, count); i++) {
        const isFromA = random() * (count - i) < a.count - fromA;
        sample.push(isFromA ? a.sample[fromA++] : b.sample[i - fromA]);
      }
      return { count, sample };
    },
  };
}
