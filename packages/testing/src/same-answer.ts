// The default comparison. It forgives what depends on how items fall into blocks: the order of a
// list, the rounding of a sum, and which of several equally good entries made the cut, or a sample.

import type { Sample } from '@dyn/core';

const ROUNDING = 1e-9;

/** Whether some single item would give this element, so that it may win a tie or make a cut. */
export type IsCandidate = (element: unknown) => boolean;

type Same = (a: unknown, b: unknown) => boolean;

export function sameAnswer(a: unknown, b: unknown, isCandidate: IsCandidate): boolean {
  if (isList(a) && isList(b)) return sameList(Array.from(a), Array.from(b), isCandidate);
  if (sameValue(a, b)) return true;
  if (isRanked(a) && isRanked(b) && sameList([a], [b], isCandidate)) return true;
  if (isNeighbour(a) && isNeighbour(b)) return false;
  if (isSample(a) && isSample(b)) return sameSample(a, b, isCandidate);
  // An answer may hold its lists in fields, as { total, items } does.
  const sameField: Same = (p, q) =>
    isList(p) && isList(q) ? sameAnswer(p, q, isCandidate) : sameValue(p, q);
  return isObject(a) && isObject(b) && sameMembers(a, b, sameField);
}

/** All that two iterators yielded. Neighbours must come in the same order of distance. */
export function sameSequence(a: unknown[], b: unknown[]): boolean {
  const distanceOf = (each: unknown) => isNeighbour(each) && each.distance;
  return sameList(a, b, () => false) && sameValue(a.map(distanceOf), b.map(distanceOf));
}

/** Whether two lists stop at the `limit` of a query's options, where any matches will do. */
export function areCutAtLimit(a: unknown, b: unknown, options: unknown, isCandidate: IsCandidate) {
  const { limit, sorted } = Object(options);
  const isFull = (list: unknown) =>
    Array.isArray(list) && list.length === limit && list.every(isCandidate);
  return !sorted && isFull(a) && isFull(b);
}

/** Deep equality, up to rounding. */
export function sameValue(a: unknown, b: unknown, ancestors: unknown[] = []): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'number') return sameNumber(a, b);
  if (!isObject(a) || !isObject(b)) return false;
  if (ancestors.includes(a)) return true;
  const path = [...ancestors, a];
  return sameMembers(a, b, (p, q) => sameValue(p, q, path));
}

function sameNumber(a: number, b: number): boolean {
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return a === b;
  const gap = Math.abs(a - b);
  return gap < Infinity && gap <= ROUNDING * Math.max(1, Math.abs(a), Math.abs(b));
}

function sameMembers(a: object, b: object, same: Same): boolean {
  // The tag, unlike `instanceof`, holds across the realms that test runners make.
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === 'Date') return Object.is(Number(a), Number(b));
  if (kind === 'Set' || kind === 'Map') {
    const [p, q] = [a, b].map((members) => Array.from(members as Iterable<unknown[]>));
    const sameEntry = (x: unknown[], y: unknown[]) => same(x[0], y[0]) && same(x[1], y[1]);
    return p.length === q.length && !unmatched(p, q, kind === 'Map' ? sameEntry : same)[0].length;
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && same(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

function sameList(a: unknown[], b: unknown[], isCandidate: IsCandidate): boolean {
  if (a.length !== b.length) return false;
  const odd = unmatched(a, b, sameValue).flat();
  if (odd.length === 0) return true;
  if (!a.every(isRanked)) return false;
  const worst = a.reduce((most: number, each) => Math.max(most, rankOf(each)!), -Infinity);
  return odd.every((each) => sameValue(rankOf(each), worst) && isCandidate(each));
}

function sameSample(a: Sample<unknown>, b: Sample<unknown>, isCandidate: IsCandidate): boolean {
  if (a.count !== b.count || a.sample.length !== b.sample.length) return false;
  const odd = unmatched(a.sample, b.sample, sameValue).flat();
  return a.count > a.sample.length ? odd.every(isCandidate) : odd.length === 0;
}

/** Whether `whole` has each element of `part`, as often. */
export const isSublist = (part: unknown[], whole: unknown[]): boolean =>
  unmatched(part, whole, sameValue)[0].length === 0;

/** What is left of each list when equal elements are paired off, identical ones first. */
function unmatched<T>(a: T[], b: T[], same: (a: T, b: T) => boolean): [T[], T[]] {
  const rest = [...b];
  const pairOff = (list: T[], matches: (a: T, b: T) => boolean) =>
    list.filter((element) => {
      const partner = rest.findIndex((other) => matches(element, other));
      if (partner >= 0) rest.splice(partner, 1);
      return partner < 0;
    });
  return [pairOff(pairOff(a, Object.is), same), rest];
}

export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice(8, -1);

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

const isNeighbour = (value: unknown): value is { distance: number } =>
  isObject(value) && typeof Reflect.get(value, 'distance') === 'number';

/** An entry's `distance`, or else its `score` negated, so that less is better. */
function rankOf(value: unknown): number | undefined {
  if (isNeighbour(value)) return value.distance;
  const { score } = Object(value);
  return typeof score === 'number' ? -score : undefined;
}

const isRanked = (value: unknown): boolean => rankOf(value) !== undefined;

const isSample = (value: unknown): value is Sample<unknown> =>
  isObject(value) &&
  Object.keys(value).sort().join() === 'count,sample' &&
  Array.isArray(Reflect.get(value, 'sample'));

/** Whether a value is the answer, or an element of it, or of one of its fields. */
export function occursIn(answer: unknown, value: unknown): boolean {
  const members = isObject(answer) ? Object.values(answer).flat() : [];
  return [answer, ...members].some((member) => sameValue(member, value));
}
