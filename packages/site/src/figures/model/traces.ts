// An update is whole before the library tells of it. These functions cut the difference between
// two of its frames into the lines of the lessons' pseudocode, and decide nothing themselves.

import { counted, percent, type BagsFrame } from '@dyn/playground';
import { stateOf, type State } from './tiles';

export interface Moment {
  /** The words that the line of pseudocode begins with. */
  readonly line?: string;
  readonly sentence: string;
  readonly state: State;
}

type Trace = (before: State, after: State, key: number) => Moment[];

class Moments {
  readonly all: Moment[] = [];

  constructor(public state: State) {}

  add(line: string, sentence: string, changes: Partial<State> = {}): void {
    this.state = { ...this.state, ...changes };
    this.all.push({ line, sentence, state: this.state });
  }
}

const withId = <Part extends { id: number }>(parts: readonly Part[], id: number) =>
  parts.find((part) => part.id === id);

export const traceInsert: Trace = (before, after, key) => {
  const moments = new Moments(before);
  const running = before.jobs.toSorted((a, b) => b.bag! - a.bag!);
  moments.add(
    'INSERT',
    `Point ${key} arrives, with ${counted(running.length, 'merge')} under way.`,
  );

  for (const job of running) {
    const paid = withId(after.jobs, job.id) ?? { ...job, progress: 1 };
    const others = moments.state.jobs.filter(({ id }) => id !== job.id);
    const sentence = `The merge in bag ${job.bag! - 1} is now ${percent(paid.progress)} paid.`;
    moments.add('pay', sentence, { jobs: [...others, paid] });

    const built = withId(after.blocks, job.id);
    if (!built) continue;
    const kept = moments.state.blocks.filter(({ id }) => !job.sources.includes(id));
    moments.add('use', `A block of ${built.size} enters bag ${built.bag}, and its sources go.`, {
      blocks: [...kept, built],
      jobs: others,
    });
  }

  const blocks = [...moments.state.blocks, after.blocks.at(-1)!];
  moments.add('put', `Point ${key} is now a block of its own.`, { blocks });

  for (const job of after.jobs.filter(({ id }) => !withId(before.jobs, id))) {
    const sentence = `Bag ${job.bag! - 1} has a pair. Its merge will take ${job.size} insertions.`;
    moments.add('start', sentence, { jobs: [...moments.state.jobs, job] });
  }
  return moments.all;
};

export const traceDelete: Trace = (before, after, key) => {
  const moments = new Moments(before);
  // One deletion may end a clean-up and begin the next, which is always smaller.
  const changes = before.cleanUp?.size !== after.cleanUp?.size;
  const ends = changes && before.cleanUp;
  const begins = changes && after.cleanUp;
  moments.add('DELETE', `Point ${key} is to go.`);

  const settled = begins
    ? after.blocks.map((block) => ({ ...block, retiring: false }))
    : after.blocks;
  const old = before.blocks.filter(({ retiring }) => retiring);
  const blocks = ends ? [...old, ...settled.filter(({ role }) => role !== 'stay')] : settled;
  moments.add('INSERT', `Point ${key} stays in its block, and GHOST gets a copy.`, { blocks });

  if (before.cleanUp) {
    const cleanUp = ends ? { ...ends, progress: 1 } : after.cleanUp!;
    moments.add('pay', `STAY is now ${percent(cleanUp.progress)} paid.`, { cleanUp });
  }
  if (ends) {
    moments.add('use', 'STAY answers from now on, and the old blocks go.', {
      blocks: settled,
      cleanUp: null,
    });
  }
  if (begins) {
    const retired = 'Half are dead. The old blocks still answer, but take no more updates.';
    moments.add('call', retired, { blocks: after.blocks });
    moments.add('start', `STAY will hold the ${counted(begins.size, 'survivor')}.`, after);
  }
  return moments.all;
};

/** Every moment from the first frame to the last. `keys` are those of the updates between. */
export function momentsOf(trace: Trace, frames: readonly BagsFrame[], keys: number[]): Moment[] {
  const states = frames.map(stateOf);
  return [
    { sentence: `The index holds ${counted(frames[0].size, 'point')}.`, state: states[0] },
    ...keys.flatMap((key, i) => trace(states[i], states[i + 1], key)),
  ];
}
