// A time without a zone is UTC, so that a file reads the same on every machine.

import type { Reading } from './reading';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const TIME =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const NAMED_MONTH = /^(?:(\d\d?)[ -]([a-z]{3,})|([a-z]{3,})\.? (\d\d?)),?[ -](\d{4})$/i;

/** Milliseconds since 1970, what is wrong with the date, or nothing if the text is no date. */
export function readDate(text: string): Reading | string | undefined {
  const time = TIME.exec(text);
  const sinceMidnight = time ? millisecondsOf(time) : 0;
  const reading = readDay(text.slice(0, time?.index), (year, month, day) => {
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    return date.getUTCMonth() === month - 1 ? date.getTime() + sinceMidnight : NaN;
  });
  if (typeof reading !== 'object') return reading;
  return Number.isNaN(reading.value) ? 'a date that does not exist' : { ...reading, isDate: true };
}

function readDay(
  text: string,
  at: (year: number, month: number, day: number) => number,
): Reading | string | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return { value: at(+iso[1], +iso[3], +iso[4]) };

  const named = NAMED_MONTH.exec(text);
  if (named) {
    const name = (named[2] ?? named[3]).toLowerCase();
    const month = MONTHS.findIndex((month) => month.startsWith(name)) + 1;
    return month > 0 ? { value: at(+named[5], month, +(named[1] ?? named[4])) } : undefined;
  }

  const local = YEAR_LAST.exec(text);
  if (!local) return undefined;
  if (local[4].length === 2) return 'a date without its century: write YYYY-MM-DD';
  const [first, second, year] = [+local[1], +local[3], +local[4]];
  const [value, otherwise] = [at(year, second, first), at(year, first, second)];
  if (first > 12) return { value, order: 'day-first' };
  if (second > 12) return { value: otherwise, order: 'month-first' };
  return first === second ? { value } : { value, doubt: 'date', otherwise };
}

function millisecondsOf(time: RegExpExecArray): number {
  const [, clockHour, minute, second, , , zoneHour, zoneMinute] = time.map((part) =>
    Number(part?.replace(',', '.') ?? 0),
  );
  const half = time[4]?.toUpperCase();
  if (clockHour > (half ? 12 : 24) || minute > 59 || second >= 61) return NaN;
  const hour = half ? (clockHour % 12) + (half === 'PM' ? 12 : 0) : clockHour;
  const offset = (time[5] === '-' ? -1 : 1) * (60 * zoneHour + zoneMinute);
  return Math.round(1000 * (60 * (60 * hour + minute - offset) + second));
}
