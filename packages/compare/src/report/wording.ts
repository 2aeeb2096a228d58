// What the terminal and the page both say. The page's script includes it, so it imports no library.

import { countOf, listOf, plural, rateOf, timeOf } from '../common/format';
import { FRAMES_FOR_P99, type AnyComparison, type MethodResult } from '../run/comparison';

export function headline({ title, items, noun, structure, columns }: AnyComparison): string {
  const from = columns ? ` (${columns.join(', ')})` : '';
  return `${title}: ${countOf(items)} ${noun}${from} in ${structure}`;
}

export function setting({ workload, updates, deletion, queries, seed }: AnyComparison): string {
  const meaning =
    workload === 'everything-moves'
      ? ' Each update moves all the items: refresh then makes one call, and the others call set for each item.'
      : '';
  return (
    `The ${workload} workload has ${plural(updates, 'update')}, with ${listOf(queries, 'and')} queries ` +
    `in between.${meaning} The deletion strategy is ${deletion}, and the seed ${seed}.`
  );
}

export const nameOf = ({ method, shortened }: MethodResult): string =>
  shortened ? `${method}*` : method;

/** A percentile is shown only if some timed update lies beyond it. */
const tail = (result: MethodResult, time: number, oneIn: number) =>
  result.timedUpdates < oneIn ? '–' : timeOf(time);

export type Columns = [heading: string, cell: (result: MethodResult) => string][];

const frameColumns = (kind: 'raw' | 'recurring'): Columns => [
  ['median', ({ frames }) => timeOf(frames[kind].median)],
  ['p99', ({ frames }) => (frames.count < FRAMES_FOR_P99 ? '–' : timeOf(frames[kind].p99))],
  ['longest', ({ frames }) => timeOf(frames[kind].longest)],
  [
    'over',
    ({ frames }) =>
      `${countOf(frames[kind].over)}/${countOf(frames.count * (kind === 'raw' ? frames.totalByRun.length : 1))}`,
  ],
];

export const FRAME_COLUMNS = { raw: frameColumns('raw'), recurring: frameColumns('recurring') };

export const METHOD_COLUMN: Columns[0] = ['method', nameOf];

export const framesTitle = ({ updatesPerFrame, frame }: AnyComparison): string =>
  `Frames of ${plural(updatesPerFrame, 'update')} and the queries that follow, with a limit of ${frame} ms`;

export const UPDATE_COLUMNS: Columns = [
  METHOD_COLUMN,
  ['updates\nper s', (result) => rateOf(result.updatesPerSecond)],
  ['queries\nper s', (result) => rateOf(result.queriesPerSecond)],
  ['p50', (result) => timeOf(result.p50)],
  ['p99', (result) => tail(result, result.p99, 100)],
  ['p99.9', (result) => tail(result, result.p999, 1000)],
  ['longest', (result) => timeOf(result.longest)],
  ['longest\nrecurring', (result) => timeOf(result.longestRecurring)],
];

export function footnotes(comparison: AnyComparison): string[] {
  const { results, runs, answersChecked, notes } = comparison;
  const pause = Math.max(...results.map((result) => result.longestCollection));
  const shortened = results.filter((result) => result.shortened);
  return [
    ...shortened.map(
      ({ timedUpdates }) =>
        `* Shortened run: this method rebuilds everything for a query that follows an update, so only ` +
        `${plural(timedUpdates, 'update')} had queries after them. The figures cover those updates, with ` +
        'their rebuilds, and the frames that hold them. A real frame may need several rebuilds.',
    ),
    `The garbage collector's longest pause was ${timeOf(pause)}.`,
    ...(runs === 1
      ? ['With one run, a chance pause looks like a stall of the method. Raise --runs.']
      : []),
    results.length > 1
      ? `The methods agree on all ${countOf(answersChecked)} answers compared.`
      : 'With one method, no answers were compared.',
    ...notes,
  ];
}
