// What the terminal and the page both say.

import { countOf, listOf, plural, rateOf, timeOf } from '../common/format';
import type { Comparison, MethodResult } from '../run/comparison';
import { FRAME } from '../run/frame';

export function headline({ title, items, noun, structure, columns }: Comparison): string {
  const from = columns ? ` (${columns.join(', ')})` : '';
  return `${title}: ${countOf(items)} ${noun}${from} in ${structure}`;
}

export function setting({ workload, updates, deletion, queries, seed }: Comparison): string {
  return (
    `The ${workload} workload has ${plural(updates, 'update')}, with ${listOf(queries, 'and')} queries ` +
    `in between. Deletion by ${deletion}, seed ${seed}.`
  );
}

export const nameOf = ({ method, shortened }: MethodResult): string =>
  shortened ? `${method}*` : method;

/** A percentile is shown only if some timed update lies beyond it. */
const tail = (result: MethodResult, time: number, oneIn: number) =>
  result.shortened && result.timedUpdates < oneIn ? '–' : timeOf(time);

export const COLUMNS: [heading: string, cell: (result: MethodResult) => string][] = [
  ['method', nameOf],
  ['updates\nper s', (result) => rateOf(result.updatesPerSecond)],
  ['queries\nper s', (result) => rateOf(result.queriesPerSecond)],
  ['p50', (result) => timeOf(result.p50)],
  ['p99', (result) => tail(result, result.p99, 100)],
  ['p99.9', (result) => tail(result, result.p999, 1000)],
  ['longest', (result) => timeOf(result.longest)],
  ['longest\nrecurring', (result) => timeOf(result.longestRecurring)],
];

export function footnotes(comparison: Comparison): string[] {
  const { results, runs, answersChecked, notes } = comparison;
  const pause = Math.max(...results.map((result) => result.longestCollection));
  const shortened = results.filter((result) => result.shortened);
  return [
    ...shortened.map(
      ({ timedUpdates }) =>
        `* Shortened run: ${plural(timedUpdates, 'update')} timed, each with the rebuild it forces.`,
    ),
    `Times are for one update. "Longest recurring" takes each update's best of ${plural(runs, 'run')}; ` +
      `"longest" also has the machine's and the collector's pauses (the collector's reached ${timeOf(pause)}).`,
    results.length > 1
      ? `The methods agree on all ${countOf(answersChecked)} answers compared.`
      : 'With one method, no answers were compared.',
    ...notes,
  ];
}

/** One sentence on what the figures mean for an animation. */
export function verdict({ results }: Comparison): string {
  const fitting = results.filter((result) => result.overFrame === 0).map(shareOfFrame);
  const overrunning = results.filter((result) => result.overFrame > 0).map(overruns);
  const clauses = [
    fitting.length > 0 && `the longest recurring update uses ${listOf(fitting, 'and')}`,
    overrunning.length > 0 && listOf(overrunning, 'and'),
  ];
  return `Given a ${FRAME} ms frame, ${clauses.filter(Boolean).join(', while ')}.`;
}

function shareOfFrame({ method, longestRecurring }: MethodResult, position: number): string {
  const percent = (100 * longestRecurring) / FRAME;
  const share = percent < 1 ? 'less than 1%' : `${Math.round(percent)}%`;
  return `${share}${position === 0 ? ' of it' : ''} with ${method}`;
}

function overruns(result: MethodResult): string {
  const { method, overFrame, longestRecurring, shortened, timedUpdates } = result;
  const often = shortened
    ? `on ${Math.round((100 * overFrame) / timedUpdates)}% of updates`
    : (['once', 'twice'][overFrame - 1] ?? `${countOf(overFrame)} times`);
  return `${method} overruns it ${often} (taking up to ${timeOf(longestRecurring)})`;
}
