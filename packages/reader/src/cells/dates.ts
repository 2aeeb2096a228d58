// A time without a zone is UTC, so that a file reads the same on every machine.

import type { Value } from './value';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const CLOCK = String.raw`:(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)?`;
const TIME = new RegExp(
  String.raw`(?:T|,? )(\d\d?)${CLOCK} ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$`,
  'i',
);
const TIME_ALONE = new RegExp(String.raw`^(\d{1,3})${CLOCK}$`, 'i');
const ISO = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const LOCAL = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const NAMED_MONTH = /^(?:(\d\d?)[ -]([a-z]{3,})|([a-z]{3,})\.? (\d\d?)),?[ -](\d{4}|\d\d)$/i;

/** A year of two digits is this one or one of the next 99, as in POSIX. */
export const FIRST_SHORT_YEAR = 1969;

/** A date or a time of day, what is wrong with it, or nothing if the text is neither. */
export function readDate(text: string): Value | string | undefined {
  const alone = TIME_ALONE.exec(text);
  if (alone) {
    // A timetable counts on past midnight: 25:10:00. But 59:10 may be minutes and seconds.
    const value = millisecondsOf(alone, Infinity);
    const assumes = +alone[1] > 24 && !alone[3] ? 'hours' : undefined;
    return Number.isNaN(value) ? 'a time that does not exist' : { value, kind: 'time', assumes };
  }
  const time = TIME.exec(text);
  const days = daysOf(text.slice(0, time?.index));
  if (!days) return undefined;
  const sinceMidnight = time ? millisecondsOf(time, 24) : 0;
  const answers = days.map((day) => (day ? startOf(day) + sinceMidnight : NaN));
  const value = answers.find(Number.isFinite);
  if (value === undefined) return 'a date that does not exist';
  const isOpen = answers.some((other) => Number.isFinite(other) && other !== value);
  return {
    value,
    kind: 'date',
    assumes: days[0]![0].length === 2 ? 'century' : undefined,
    answers: days.length > 1 ? answers : undefined,
    doubt: isOpen ? 'date' : undefined,
  };
}

type Day = [year: string, month: number, day: number];

/** The one day that the text names, or the day under each of `DATE_ORDERS`. */
function daysOf(text: string): (Day | undefined)[] | undefined {
  const iso = ISO.exec(text);
  if (iso) return [[iso[1], +iso[3], +iso[4]]];

  const named = NAMED_MONTH.exec(text);
  if (named) {
    const name = (named[2] ?? named[3]).toLowerCase();
    const month = MONTHS.findIndex((month) => month.startsWith(name)) + 1;
    return month > 0 ? [[named[5], month, +(named[1] ?? named[4])]] : undefined;
  }

  const [, first, , second, last] = LOCAL.exec(text) ?? [];
  if (!first) return undefined;
  const mayOpenWithYear = first.length === 2 && last.length === 2;
  return [
    [last, +second, +first],
    [last, +first, +second],
    mayOpenWithYear ? [first, +second, +last] : undefined,
  ];
}

function startOf([digits, month, day]: Day): number {
  const short = FIRST_SHORT_YEAR + ((2000 + Number(digits) - FIRST_SHORT_YEAR) % 100);
  const date = new Date(0);
  date.setUTCFullYear(digits.length === 2 ? short : Number(digits), month - 1, day);
  return date.getUTCMonth() === month - 1 ? date.getTime() : NaN;
}

function millisecondsOf(time: RegExpExecArray, lastHour: number): number {
  const [, clockHour, minute, second, , , zoneHour = 0, zoneMinute = 0] = time.map((part) =>
    Number(part?.replace(',', '.') ?? 0),
  );
  const half = time[4]?.toUpperCase();
  if (clockHour > (half ? 12 : lastHour) || minute > 59 || second >= 61) return NaN;
  const hour = half ? (clockHour % 12) + (half === 'PM' ? 12 : 0) : clockHour;
  const offset = (time[5] === '-' ? -1 : 1) * (60 * zoneHour + zoneMinute);
  return Math.round(1000 * (60 * (60 * hour + minute - offset) + second));
}
