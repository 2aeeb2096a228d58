// Reads one cell. What cannot be told from the cell alone is left to the whole file: see marks.ts.

import { describeValue } from '@dyn/core';

export type Mark = '.' | ',';

export interface Reading {
  value: number;
  isDate?: boolean;
  /** The mark that this cell proves to be decimal, and the one that it proves to group digits. */
  decimal?: Mark;
  grouping?: Mark;
  /** Set for a cell such as 1,234. `value` then takes the mark as decimal. */
  doubtful?: Mark;
}

export const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

const PLAIN = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const ISO_DATE =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?)?$/i;
const LOCAL_DATE = /^\d\d?([./-])\d\d?\1\d{2,4}\b/;

/** A number, a date as milliseconds since 1970, or the reason why the cell is neither. */
export function readCell(cell: unknown): Reading | string {
  if (cell === undefined) return 'is missing';
  if (cell === null) return 'is empty';
  const reading =
    typeof cell === 'string' ? readText(cell) : typeof cell === 'number' && { value: cell };
  if (typeof reading === 'string' || (reading && Number.isFinite(reading.value))) return reading;
  return `is ${describeValue(cell)}, not a finite number or an ISO date`;
}

function readText(cell: string): Reading | string | undefined {
  const plain = readPlain(cell);
  if (plain) return plain;
  const text = cell.normalize('NFKC').replaceAll('−', '-').trim().replace(/°$/, '');
  if (text === '') return 'is empty';
  const reading = readPlain(text) ?? readGrouped(text) ?? readDate(text);
  if (reading || !LOCAL_DATE.test(text)) return reading;
  return `is ${describeValue(cell)}, a date with day and month in unknown order: write YYYY-MM-DD`;
}

function readPlain(text: string): Reading | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const mark = (match[1] ?? match[2]) as Mark | undefined;
  const value = Number(mark === ',' ? text.replace(',', '.') : text);
  return DOUBTFUL.test(text) ? { value, doubtful: mark } : { value, decimal: mark };
}

function readGrouped(text: string): Reading | undefined {
  const match = GROUPED.exec(text);
  if (!match) return undefined;
  const [, whole, separator, decimal, fraction = '0'] = match;
  return {
    value: Number(`${whole.replaceAll(separator, '')}.${fraction}`),
    decimal: decimal as Mark | undefined,
    grouping: separator === '.' || separator === ',' ? separator : undefined,
  };
}

/** A time without a zone is UTC, so that a file reads the same on every machine. */
function readDate(text: string): Reading | string | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, , zoneHour, zoneMinute] = match.map((part) =>
    Number(part?.replace(',', '.') ?? 0),
  );
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || hour > 24 || minute > 59 || second >= 61) {
    return `is ${describeValue(text)}, a date that does not exist`;
  }
  const offset = (match[7] === '-' ? -1 : 1) * (60 * zoneHour + zoneMinute);
  const seconds = 60 * (60 * hour + minute - offset) + second;
  return { value: date.getTime() + Math.round(1000 * seconds), isDate: true };
}
