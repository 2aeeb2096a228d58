import { eachLine } from '../text/lines';
import { DEEPEST_NESTING, eachJsonRow, InvalidJson, isObject } from './json-values';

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

/** Whether the first line is a whole row with more to follow, and whether most lines are rows. */
export function judgeLines(text: string): { opensWithRow: boolean; isMostlyRows: boolean } {
  const lines: string[] = [];
  eachLine(text, (line) => isComment(line) || lines.push(line) < LINES_JUDGED);
  const areRows = lines.length < 2 ? [false] : lines.map((line) => isObject(parsed(line)));
  const isMostlyRows = areRows.filter(Boolean).length >= areRows.length / 2;
  // A document with a row on each line is no JSON Lines, even if it is broken.
  return {
    opensWithRow: areRows[0],
    isMostlyRows: isMostlyRows && (areRows[0] || lines[0][0] !== '['),
  };
}

/** Stops when `onValue` returns false. */
export function eachJsonLine(text: string, onValue: (value: unknown, line: number) => unknown) {
  eachLine(text, (line, number) => isComment(line) || onValue(parsed(line), number));
}
