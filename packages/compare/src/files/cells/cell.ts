// Reads one cell. What cannot be told from the cell alone is left to the file's conventions.

import { describeValue } from '@dyn/core';
import { readAngle } from './angles';
import { readDate } from './dates';
import type { Mark, Reading } from './reading';

const PLAIN = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;

/** (12.5) and 12.5-. In brackets, a comma may part two numbers. */
const LEDGER_NEGATIVE = /^\(([\d.]+)\)$|^([\d.,]+)-$/;

/** Anything longer is prose or a geometry, unless it is a plain number. */
const LONGEST_FORMATTED = 100;

/** A number, a date as milliseconds since 1970, or the reason why the cell is neither. */
export function readCell(cell: unknown): Reading | string {
  if (cell === undefined) return 'is missing';
  if (cell === null) return 'is empty';
  const reading =
    typeof cell === 'string' ? readText(cell) : typeof cell === 'number' && { value: cell };
  if (typeof reading === 'string' || (reading && Number.isFinite(reading.value))) return reading;
  return `is ${describeValue(cell)}, not a finite number or an ISO date`;
}

export const isNumeric = (cell: unknown): boolean => typeof readCell(cell) !== 'string';

function readText(cell: string): Reading | string | undefined {
  const plain = readPlain(cell);
  if (plain || cell.length > LONGEST_FORMATTED) return plain;
  const text = cell.replaceAll('º', '°').normalize('NFKC').replaceAll('−', '-').trim();
  if (text === '') return 'is empty';
  const number = text.replace(LEDGER_NEGATIVE, '-$1$2');
  const reading = readPlain(number) ?? readGrouped(number) ?? readAngle(text) ?? readDate(text);
  return typeof reading === 'string' ? `is ${describeValue(cell)}, ${reading}` : reading;
}

function readPlain(text: string): Reading | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const mark = (match[1] ?? match[2]) as Mark | undefined;
  const value = Number(mark === ',' ? text.replace(',', '.') : text);
  if (!DOUBTFUL.test(text)) return { value, decimal: mark };
  return { value, doubt: mark, otherwise: Math.round(1000 * value) };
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
