// Cost per update in block characters: one panel for each method, all on one linear scale.

import { timeOf } from '../common/format';
import type { AnyComparison, MethodResult } from '../run/comparison';

import { nameOf } from './wording';

export type Paint = (text: string, method: number) => string;

const HEIGHT = 7;
const BARS = ' ▁▂▃▄▅▆▇█';
const EIGHTHS = BARS.length - 1;
const MARGIN = 9;

export function costChart(comparison: AnyComparison, width: number, paint: Paint): string[] {
  const { results, updates, frame } = comparison;
  const columns = Math.min(width - MARGIN - 1, updates);
  const top = Math.max(...results.map((result) => result.longestRecurring));
  const frameRow = top > frame ? Math.ceil((HEIGHT * frame) / top) - 1 : -1;

  const panels = results.flatMap((result, method) => {
    const heights = peaksByColumn(result, updates, columns).map((time) =>
      Math.max(1, Math.round((HEIGHT * EIGHTHS * time) / top)),
    );
    const rows = Math.ceil(Math.max(...heights) / EIGHTHS);
    const lines = Array.from({ length: rows }, (_, fromTop) => {
      const row = rows - 1 - fromTop;
      const blank = row > 0 && row === frameRow && result.overFrame > 0 ? '·' : ' ';
      const bars = heights.map((height) => barOf(height - row * EIGHTHS)).join('');
      const label =
        fromTop === 0 ? timeOf(result.longestRecurring) : blank === '·' ? timeOf(frame) : '';
      const drawn = bars.replace(/\S+/g, (run) => paint(run, method)).replaceAll(' ', blank);
      return `${label.padStart(MARGIN - 1)} ${label ? '┤' : '│'}${drawn}`.trimEnd();
    });
    return [`${' '.repeat(MARGIN + 1)}${paint(nameOf(result), method)}`, ...lines];
  });
  return [...panels, phaseAxis(comparison, columns)];
}

const barOf = (eighths: number) => BARS[Math.max(0, Math.min(EIGHTHS, eighths))];

/** A column without a timed update, as in a shortened run, repeats the one before it. */
function peaksByColumn({ cost }: MethodResult, updates: number, columns: number): number[] {
  const peaks = Array.from({ length: columns }, () => -1);
  for (const [update, time] of cost) {
    const column = Math.floor((update * columns) / updates);
    peaks[column] = Math.max(peaks[column], time);
  }
  let last = cost[0][1];
  for (const [column, peak] of peaks.entries()) {
    if (peak < 0) peaks[column] = last;
    else last = peak;
  }
  return peaks;
}

function phaseAxis({ phases, updates }: AnyComparison, columns: number): string {
  const columnOf = (update: number) => Math.round((update * columns) / updates);
  const stretches = phases.map(({ name, from, to }, i) =>
    `${i === 0 ? '─' : '┴'} ${name} `.padEnd(columnOf(to) - columnOf(from), '─'),
  );
  return `${' '.repeat(MARGIN)}└${stretches.join('')}`;
}
