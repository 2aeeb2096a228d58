// Reads one cell. What cannot be told from the cell alone is left to the file's conventions.

import { describeValue } from '@dyn/core';
import { readAngle } from './angles';
import { readDate } from './dates';
import type { Mark, Value } from './value';

const PLAIN = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;

/** (12.5) and 12.5-. In brackets, a comma may part two numbers. */
const LEDGER_NEGATIVE = /^\(([\d.]+)\)$|^([\d.,]+)-$/;

/** Anything longer is prose or a geometry, unless it is a plain number. */
const LONGEST_FORMATTED = 100;

/** A number, a date or a time, or the reason why the cell is none of them. */
export function readCell(cell: unknown): Value | string {
  if (cell === undefined) return 'is missing';
  if (cell === null) return 'is empty';
  const value =
    typeof cell === 'string' ? readText(cell) : typeof cell === 'number' && { value: cell };
  if (typeof value === 'string' || (value && Number.isFinite(value.value))) return value;
  return `is ${describeValue(cell)}, not a finite number or an ISO date`;
}

/** Whether the cell is empty, or has one of the usual signs for no value. */
export const isMissing = (cell: unknown): boolean =>
  typeof cell === 'string'
    ? /^(|-|\?|n\/?a|nan|null|none|\\N|[a-z]+ empty)$/i.test(cell)
    : cell === undefined || cell === null;

export const isNumeric = (cell: unknown): boolean => typeof readCell(cell) !== 'string';

function readText(cell: string): Value | string | undefined {
  const plain = readPlain(cell);
  if (plain || cell.length > LONGEST_FORMATTED) return plain;
  const text = cell.replaceAll('º', '°').normalize('NFKC').replaceAll('−', '-').trim();
  if (text === '') return 'is empty';
  const number = text.replace(LEDGER_NEGATIVE, '-$1$2');
  const value = readPlain(number) ?? readGrouped(number) ?? readAngle(text) ?? readDate(text);
  return typeof value === 'string' ? `is ${describeValue(cell)}, ${value}` : value;
}

function readPlain(text: string): Value | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const mark = (match[1] ?? match[2]) as Mark | undefined;
  const value = Number(mark === ',' ? text.replace(',', '.') : text);
  if (!DOUBTFUL.test(text)) return { value, decimal: mark };
  return { value, doubt: mark, answers: [value, Math.round(1000 * value)] };
}

function readGrouped(text: string): Value | undefined {
  const match = GROUPED.exec(text);
  if (!match) return undefined;
  const [, whole, separator, decimal, fraction = '0'] = match;
  return {
    value: Number(`${whole.replaceAll(separator, '')}.${fraction}`),
    decimal: decimal as Mark | undefined,
    grouping: separator === '.' || separator === ',' ? separator : undefined,
  };
}
