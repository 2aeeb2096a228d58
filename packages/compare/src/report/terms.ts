// A line for each method and term, for a reader who knows none of them.

import { plural } from '../common/format';
import type { AnyComparison, MethodResult } from '../run/comparison';
import type { Method } from '../subjects/methods';

export type Terms = [term: string, meaning: string][];

const METHODS: Partial<Record<Method, string>> = {
  'worst-case':
    'Merges blocks a little at each update, so that no update stalls. All updates together may take somewhat longer.',
  logarithmic:
    'The amortized method: cheap on average, but now and then one update merges many blocks at once.',
  refresh:
    'Reads all the items again in one call of index.refresh({ defer: true }). Queries scan them until a build is cheaper, and that query builds one block.',
  'full-rebuild': 'The baseline: one block, built again by the first query after an update.',
};

const TREE = 'A single tree in place of blocks, which keeps itself in shape as it is updated.';

const BACKGROUND =
  'Builds large blocks in the background with buildAsync, while the old ones go on answering. The other methods build on the calling thread.';

const DELETIONS = {
  dummy: 'A deleted item is hidden in its block, until a clean-up drops it.',
  ghost: 'A deleted item goes into a second index, whose answers are subtracted.',
  rebuild: 'The block of a deleted item is built again without it.',
};

const PHASES: Record<string, string> = {
  grow: 'inserts the items',
  move: 'gives items new places',
  slide: 'inserts the next item and deletes the oldest',
  drift: 'moves every item a little in each frame',
  drain: 'deletes them all',
};

const explain = ({ method, background }: MethodResult) =>
  background ? BACKGROUND : (METHODS[method] ?? TREE);

export const openingTerms = ({
  results,
  workload,
  frame,
  updatesPerFrame,
}: AnyComparison): Terms => [
  [
    'update',
    workload === 'everything-moves'
      ? 'A small move of every item.'
      : 'One insertion, move or deletion.',
  ],
  [
    'frame',
    `${plural(updatesPerFrame, 'update')} and the queries that follow, which should take at most ${frame} ms.`,
  ],
  [
    'block',
    'The static structure, built over some of the items. An index is a few blocks, and its method decides when they are merged.',
  ],
  ...results.map((result): Terms[0] => [result.method, explain(result)]),
  ['noise', 'How much the runs of one method differ among themselves.'],
];

export const timingTerms = (runs: number): Terms => [
  ['raw', 'The time as measured, including pauses of the machine and of the garbage collector.'],
  [
    'recurring',
    `Each update and query counts with its best time in ${plural(runs, 'run')}. Chance pauses drop out, and the method's own work remains.`,
  ],
];

export const FRAME_TERMS: Terms = [
  ['median, p99', 'The time that half of the frames, and 99 in 100, stay within.'],
  ['over', 'How many frames took too long. Raw frames are counted over all runs.'],
];

export const UPDATE_TERMS: Terms = [
  [
    'p50, p99.9',
    'The time that half of the updates, and 999 in 1,000, stay within, in the fastest run.',
  ],
];

export const deletionTerm = ({ deletion }: AnyComparison): Terms[0] => [
  `Deletion by ${deletion}`,
  DELETIONS[deletion],
];

export const describePhases = ({ phases }: AnyComparison): string =>
  phases.map(({ name }) => `"${name}" ${PHASES[name]}`).join('; ');
