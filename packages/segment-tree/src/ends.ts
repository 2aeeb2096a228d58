// What users may give as an interval's end, and the number that it stands for.

import { describeValue, DynError } from '@dyn/core';
import { copyItemBox } from '@dyn/geometry';

/** A `Date` stands for its milliseconds. A `BigInt` must be one that a double holds exactly. */
export type End = number | Date | bigint;

/** Unlike `instanceof`, it knows a `Date` from another frame. */
const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

/** NaN if it stands for no number. */
function numberOf(end: unknown): number {
  if (typeof end === 'number') return end;
  if (typeof end !== 'bigint') return isDate(end) ? end.getTime() : NaN;
  const rounded = Number(end);
  return Number.isFinite(rounded) && BigInt(rounded) === end ? rounded : NaN;
}

export const isEnd = (value: unknown): boolean => !Number.isNaN(numberOf(value));

/** What helps a BigInt that is too long. An origin does so only if the other end is near enough. */
function remedyForBigInt(end: bigint, other: unknown): string {
  const otherwise = 'use a coarser unit, or round with Number()';
  return typeof other === 'bigint' && Math.abs(Number(end - other)) > 2 ** 53
    ? `The ends are more than 2^53 apart, so ${otherwise}`
    : `Subtract an origin from every end and argument if all lie within 2^53 of it, or else ${otherwise}`;
}

function remedyForText(end: string): string {
  if (parseFloat(end) === Number(end)) return 'Convert it with Number()';
  // Without a year, `Date.parse` finds a date even in "room 1".
  if (/\d{4}/.test(end) && !Number.isNaN(Date.parse(end))) return 'Convert it with new Date()';
  return 'Give each word a number, in the same order';
}

/** Why `numberOf` gave NaN, as the rest of a sentence that starts with `name`. */
function faultOf(name: string, end: unknown, other: unknown): string {
  if (isDate(end)) return 'is an invalid Date';
  const shown = describeValue(end);
  if (typeof end === 'bigint') {
    return `is ${shown}, which no double holds exactly. ${remedyForBigInt(end, other)}`;
  }
  const fault = `must be a number, a Date or a BigInt, not ${shown}`;
  if (name !== 'x' && (end === undefined || end === null))
    return `${fault}. For no end, use Infinity or -Infinity`;
  if (name === 'low' && Array.isArray(end)) return `${fault}. Give low and high as two arguments`;
  return typeof end === 'string' ? `${fault}. ${remedyForText(end)}` : fault;
}

/** A query's argument as a number, or `INVALID_QUERY`. `other` is its interval's other end. */
export function checkEnd(name: string, end: End, other?: End): number {
  const number = numberOf(end);
  if (!Number.isNaN(number)) return number;
  throw new DynError('INVALID_QUERY', `${name} ${faultOf(name, end, other)}.`);
}

/** Copies an item's `[low, high]`. What it throws, `set` turns into `INVALID_ITEM`. */
export function copyItemInterval(interval: ArrayLike<End>, into: Float64Array): void {
  const isPair = typeof interval === 'object' && interval?.length === 2;
  const isPlain = !isPair || (typeof interval[0] === 'number' && typeof interval[1] === 'number');
  const ends = isPlain
    ? interval
    : [
        itemEnd('its low end', interval[0], interval[1]),
        itemEnd('its high end', interval[1], interval[0]),
      ];
  copyItemBox(ends, 1, into);
}

function itemEnd(name: string, end: End, other?: End): number {
  const number = numberOf(end);
  if (Number.isNaN(number)) throw new TypeError(`${name} ${faultOf(name, end, other)}`);
  return number;
}
