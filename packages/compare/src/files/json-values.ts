// Finds the values that are rows, each with its line, without holding the whole document at once.

import { printParseErrorCode, visit } from 'jsonc-parser';
import { refuseFile } from '../common/errors';
import { checkLineCount, eachLine } from './text';

/** Stands for a line that does not parse. */
export const BROKEN = Symbol('broken');

export type ValueVisitor = (value: unknown, line: number) => void;

const isComment = (line: string) => line.startsWith('//') || line.startsWith('#');

function parsed(line: string): unknown {
  try {
    // A record separator opens each line of a JSON text sequence.
    return JSON.parse(line.startsWith('\x1e') ? line.slice(1) : line);
  } catch {
    return BROKEN;
  }
}

/** Whether one of the first two lines is a whole row by itself, with more to follow. */
export function isJsonLines(text: string): boolean {
  const lines: string[] = [];
  eachLine(text, (line) => isComment(line) || lines.push(line) < 3);
  if (lines.length < 2) return false;
  const isRow = (line: string) => typeof parsed(line) === 'object';
  return isRow(lines[0]) || (!lines[0].startsWith('[') && isRow(lines[1]) && lines[2]?.[0] !== ']');
}

export function eachJsonLine(text: string, onValue: ValueVisitor): void {
  checkLineCount(text);
  eachLine(text, (line, number) => isComment(line) || onValue(parsed(line), number));
}

type Container = unknown[] | Record<string, unknown>;

/** The rows are the elements of the top array or of `features`, or else the one top value. */
export function eachJsonElement(text: string, onValue: ValueVisitor): void {
  const open: { container: Container; name: string; line: number; holdsRows: boolean }[] = [];
  let foundRows = false;

  function begin(container: Container, line: number): void {
    const isFeatures = open.length === 1 && open[0].name === 'features';
    const holdsRows = Array.isArray(container) && (open.length === 0 || isFeatures);
    foundRows ||= holdsRows;
    open.push({ container, name: '', line, holdsRows });
  }

  function add(value: unknown, line: number): void {
    const parent = open.at(-1);
    if (parent ? parent.holdsRows : !foundRows) onValue(value, line + 1);
    else if (Array.isArray(parent?.container)) parent.container.push(value);
    else if (parent && parent.name !== '__proto__') parent.container[parent.name] = value;
  }

  function end(): void {
    const { container, line } = open.pop()!;
    add(container, line);
  }

  visit(
    text,
    {
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onObjectProperty: (name) => void (open.at(-1)!.name = name),
      onLiteralValue: (value, _offset, _length, line) => add(value, line),
      onArrayEnd: end,
      onObjectEnd: end,
      onError(code, offset, _length, line, column) {
        const problem = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        const cause = offset >= text.trimEnd().length ? 'it ends too soon' : problem.toLowerCase();
        refuseFile(`it is not valid JSON at line ${line + 1}, column ${column + 1}: ${cause}`);
      },
    },
    { allowTrailingComma: true },
  );
}
