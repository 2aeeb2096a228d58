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

/** Why `numberOf` gave NaN, as the rest of a sentence that starts with `name`. */
function faultOf(name: string, end: unknown): string {
  if (isDate(end)) return 'is an invalid Date';
  const shown = describeValue(end);
  if (typeof end === 'bigint') {
    return `is ${shown}, which no double holds exactly. Subtract an origin from every end and argument`;
  }
  const fault = `must be a number, a Date or a BigInt, not ${shown}`;
  if (name !== 'x' && (end === undefined || end === null))
    return `${fault}. For no end, use Infinity or -Infinity`;
  if (name === 'low' && Array.isArray(end)) return `${fault}. Give low and high as two arguments`;
  if (typeof end !== 'string') return fault;
  return `${fault}. Convert it with ${Number.isNaN(Number(end)) ? 'new Date()' : 'Number()'}`;
}

/** A query's argument as a number, or `INVALID_QUERY`. */
export function checkEnd(name: string, end: End): number {
  const number = numberOf(end);
  if (Number.isNaN(number)) throw new DynError('INVALID_QUERY', `${name} ${faultOf(name, end)}.`);
  return number;
}

/** Copies an item's `[low, high]`. What it throws, `set` turns into `INVALID_ITEM`. */
export function copyItemInterval(interval: ArrayLike<End>, into: Float64Array): void {
  const isPair = typeof interval === 'object' && interval?.length === 2;
  const isPlain = !isPair || (typeof interval[0] === 'number' && typeof interval[1] === 'number');
  const ends = isPlain
    ? interval
    : [itemEnd('its low end', interval[0]), itemEnd('its high end', interval[1])];
  copyItemBox(ends, 1, into);
}

function itemEnd(name: string, end: End): number {
  const number = numberOf(end);
  if (Number.isNaN(number)) throw new TypeError(`${name} ${faultOf(name, end)}`);
  return number;
}
