import { printable } from '../common/format';
import type { AnyComparison } from '../run/comparison';
import type { Progress } from '../run/options';
import { costChart, type Paint } from './chart';
import { timingTerms } from './terms';
import {
  footnotes,
  FRAME_COLUMNS,
  framesTitle,
  headline,
  METHOD_COLUMN,
  setting,
  UPDATE_COLUMNS,
  type Columns,
} from './wording';

/** The parts of `process.stdout` that say how text will look. */
export interface Screen {
  isTTY?: boolean;
  columns?: number;
  hasColors?(): boolean;
}

const BOLD = 1;
const DIM = 2;
const METHOD_COLOURS = [32, 31, 33, 36, 35, 34];
const BAR_WIDTH = 24;

/** The tables of updates and of frames, the chart of cost per update, and the recommendation. */
export function terminalReport(comparison: AnyComparison, screen: Screen = process.stdout): string {
  const width = Math.max(40, Math.min(screen.columns || 80, 100));
  const isColoured = screen.isTTY && screen.hasColors?.();
  const style = (text: string, code: number) => (isColoured ? `\x1b[${code}m${text}\x1b[0m` : text);
  const paint: Paint = (text, i) => style(text, METHOD_COLOURS[i % METHOD_COLOURS.length]);
  const paragraph = (text: string, code?: number) =>
    wrap(printable(text), width).map((line) => (code ? style(line, code) : line));
  const { advice, reason, price, code } = comparison.recommendation;
  const frames = timingTerms(comparison.runs).flatMap(([kind, meaning]) => [
    '',
    ...paragraph(`${kind}: ${meaning}`, DIM),
    ...table(
      comparison,
      [METHOD_COLUMN, ...FRAME_COLUMNS[kind as keyof typeof FRAME_COLUMNS]],
      paint,
    ),
  ]);

  return [
    ...paragraph(headline(comparison), BOLD),
    ...paragraph(setting(comparison), DIM),
    '',
    ...paragraph('Single updates', BOLD),
    ...table(comparison, UPDATE_COLUMNS, paint),
    '',
    ...paragraph('Time per update, from the first to the last (the longest in each column)', BOLD),
    '',
    ...costChart(comparison, width, paint),
    '',
    ...paragraph(framesTitle(comparison), BOLD),
    ...frames,
    '',
    ...footnotes(comparison).flatMap((note) => paragraph(note, DIM)),
    '',
    ...paragraph(advice, BOLD),
    ...paragraph(reason),
    ...(price ? paragraph(`The price: ${price}`) : []),
    '',
    `  ${printable(code)}`,
  ].join('\n');
}

function table({ results }: AnyComparison, shown: Columns, paint: Paint): string[] {
  const columns = shown.map(([heading, cell], column) => {
    const words = heading.split('\n');
    const cells = [words.at(-2) ?? '', words.at(-1)!, ...results.map(cell)];
    const width = Math.max(...cells.map((text) => text.length));
    cells.splice(2, 0, '─'.repeat(width));
    if (column > 0) return cells.map((text) => text.padStart(width));
    return cells.map((text, row) =>
      row < 3 ? text.padEnd(width) : paint(text.padEnd(width), row - 3),
    );
  });
  const lines = columns[0].map((_, row) => columns.map((cells) => cells[row]).join('  '));
  return lines.filter((line) => line.trim() !== '');
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  // A number stays with its unit.
  for (const word of text.split(/ (?!(?:µs|ms|s)\b)/)) {
    const fits = lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}

/** An `onProgress` that keeps one line up to date on a terminal, and is silent anywhere else. */
export function terminalProgress(
  stream: Screen & { write(text: string): unknown } = process.stderr,
): (progress: Progress) => void {
  return ({ stage, fraction }) => {
    if (!stream.isTTY) return;
    const bar = '█'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const line = `${bar} ${String(Math.floor(100 * fraction)).padStart(2)}%  ${stage}`;
    const fitted = line.slice(0, (stream.columns || 80) - 1);
    stream.write(`\r\x1b[K${fraction < 1 ? fitted : ''}`);
  };
}
