import { eachLine } from '../text/lines';
import {
  DEEPEST_NESTING,
  eachJsonRow,
  InvalidJson,
  isObject,
  type ValueVisitor,
} from './json-values';

/** Stands for a line that does not parse. */
export const BROKEN = Symbol('broken');

const LINES_JUDGED = 20;

const isComment = (line: string) => line.startsWith('//') || line.startsWith('#');

function parsed(line: string): unknown {
  // A record separator opens each line of a JSON text sequence.
  const text = line.startsWith('\x1e') ? line.slice(1) : line;
  try {
    // A line this short is within every limit.
    if (text.length <= 2 * DEEPEST_NESTING) return JSON.parse(text);
  } catch {
    // It may still be what the more lenient parser takes.
  }
  try {
    let value: unknown = BROKEN;
    eachJsonRow(text, undefined, (row) => (value = row));
    return value;
  } catch (error) {
    if (error instanceof InvalidJson) return BROKEN;
    throw error;
  }
}

/**
 * 'surely' if the first line is a whole row with more to follow. 'perhaps' if most lines are,
 * which a document with a row on each line can share with JSON Lines whose first line is broken.
 */
export function isJsonLines(text: string): 'surely' | 'perhaps' | 'no' {
  const lines: string[] = [];
  eachLine(text, (line) => isComment(line) || lines.push(line) < LINES_JUDGED);
  if (lines.length < 2) return 'no';
  const isRow = (line: string) => isObject(parsed(line));
  if (isRow(lines[0])) return 'surely';
  return !lines[0].startsWith('[') && lines.filter(isRow).length >= lines.length / 2
    ? 'perhaps'
    : 'no';
}

/** Stops when `onRow` returns false. A line with a whole collection gives each of its features. */
export function eachJsonLine(text: string, onRow: (...row: Parameters<ValueVisitor>) => unknown) {
  eachLine(text, (line, number) => {
    if (isComment(line)) return true;
    const value = parsed(line);
    const rows = isObject(value) && Array.isArray(value.features) ? value.features : [value];
    return rows.every((row) => onRow(row, number) !== false);
  });
}
