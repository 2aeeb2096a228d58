// Parses JSON a row at a time, each with its line, without holding the whole document at once.

import { printParseErrorCode, visit } from 'jsonc-parser';
import { Refusal, refuse } from '../common/choice';
import { digitsOf, MOST_ROWS, refuseSize, SAMPLED_ROWS } from '../common/limits';

export type Fields = Record<string, unknown>;

export type ValueVisitor = (value: unknown, line: number) => void;

/** The names that lead from the top to the list of rows. Without it, the top is the one row. */
export type RowsPath = readonly string[] | undefined;

export const DEEPEST_NESTING = 1000;
const MOST_VALUES_IN_ROW = 2_000_000;

/** An array or an object that has begun and not ended. */
interface Open {
  /** Absent if it is dropped. */
  container?: unknown[] | Fields;
  fate: Fate;
  line: number;
  /** The name of the member that comes next, and how many came before. */
  name: string;
  size: number;
  /** How many arrays it is in, itself included. */
  arrays: number;
}

type Fate = 'keep' | 'drop' | 'row';

/** A fault of syntax, as opposed to a limit. */
export class InvalidJson extends Refusal {
  /** Whether a whole value came before it. */
  isAfterValue = false;
}

/** What Python and JavaScript write for numbers that JSON lacks. */
const NOT_FINITE = /^(NaN|-?Infinity)\b/;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

export function eachJsonRow(text: string, path: RowsPath, onRow: ValueVisitor): void {
  const rowDepth = path ? path.length + 1 : 0;
  walk(text, onRow, (parent, depth) => {
    if (depth === rowDepth) return 'row';
    return !parent || depth > rowDepth || parent.name === path![depth - 1] ? 'keep' : 'drop';
  });
}

/** For values that follow one another, with or without commas, once they are put in brackets. */
export function eachInStream(bracketed: string, onValue: ValueVisitor): void {
  walk(bracketed, onValue, (_parent, depth) => (depth === 1 ? 'row' : 'keep'), true);
}

/** The whole document, with only the first members of each container. */
export function outlineOf(text: string): unknown {
  let outline: unknown;
  const room = ({ container, arrays }: Open) =>
    Array.isArray(container) ? ([SAMPLED_ROWS, 32][arrays - 1] ?? 4) : 1000;
  walk(
    text,
    (top) => (outline = top),
    (parent) => (!parent ? 'row' : parent.size < room(parent) ? 'keep' : 'drop'),
  );
  return outline;
}

function walk(
  text: string,
  onRow: ValueVisitor,
  decide: (parent: Open | undefined, depth: number) => Fate,
  isStream = false,
): void {
  const open: Open[] = [];
  let valuesHeld = 0;
  // The parser skips a word that it does not know, and then misses a value.
  let afterWord = -1;

  function nextFate(): Fate {
    const parent = open.at(-1);
    return parent?.fate === 'drop' ? 'drop' : decide(parent, open.length);
  }

  function begin(isArray: boolean, line: number): void {
    if (open.length === DEEPEST_NESTING) {
      refuse(`it is nested past the depth limit of ${digitsOf(DEEPEST_NESTING)} levels`);
    }
    const fate = nextFate();
    const container = fate === 'drop' ? undefined : isArray ? [] : {};
    const arrays = (open.at(-1)?.arrays ?? 0) + Number(isArray);
    open.push({ container, fate, line, name: '', size: 0, arrays });
  }

  function end(): void {
    const { container, fate, line } = open.pop()!;
    // A copy has none of the spare room that pushing left.
    add(Array.isArray(container) ? container.slice() : container, line, fate);
  }

  function add(value: unknown, line: number, fate = nextFate()): void {
    const parent = open.at(-1);
    if (parent && ++parent.size > MOST_ROWS) refuseSize();
    if (fate === 'row') {
      valuesHeld = 0;
      onRow(value, line + 1);
    } else if (fate === 'keep' && parent) {
      if (++valuesHeld > MOST_VALUES_IN_ROW) {
        refuse(`a row is past the limit of ${digitsOf(MOST_VALUES_IN_ROW)} values`);
      }
      if (Array.isArray(parent.container)) parent.container.push(value);
      else if (parent.name !== '__proto__') parent.container![parent.name] = value;
    }
  }

  visit(
    text,
    {
      onArrayBegin: (_offset, _length, line) => begin(true, line),
      onObjectBegin: (_offset, _length, line) => begin(false, line),
      onObjectProperty: (name) => void (open.at(-1)!.name = name),
      onLiteralValue: (value, _offset, _length, line) => add(value, line),
      onArrayEnd: end,
      onObjectEnd: end,
      onError(code, offset, _length, line, column) {
        if (offset < afterWord) return;
        if (isStream && open.length === 1 && printParseErrorCode(code) === 'CommaExpected') return;
        const isMissed = printParseErrorCode(code) === 'ValueExpected' && afterWord >= 0;
        if (isMissed && text.slice(afterWord, offset).trim() === '') return;
        const word = NOT_FINITE.exec(text.slice(offset, offset + 10))?.[0];
        if (word) {
          afterWord = offset + word.length;
          return add(Number(word), line);
        }
        const problem = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        const cause = offset >= text.trimEnd().length ? 'it ends too soon' : problem.toLowerCase();
        const place = `line ${line + 1}, column ${column + 1}`;
        const error = new InvalidJson(`it is not valid JSON at ${place}: ${cause}`);
        throw Object.assign(error, { isAfterValue: open.length === 0 });
      },
    },
    { allowTrailingComma: true },
  );
}
