import type { Method } from '../subjects/methods';
import { loadSubject, type Source } from '../subjects/subject';
import { makePlan, type Plan, type Request } from './plan';
import { Trial, type Outcome } from './trial';

/** A piece of work that can be sent to another process. */
export type Task = { source: Source } & ({ request: Request } | { plan: Plan; method: Method });

export type ResultOf<T extends Task> = T extends { request: Request } ? Plan : Outcome;

export type Runner = <T extends Task>(
  task: T,
  onProgress: (fraction: number) => void,
  signal?: AbortSignal,
) => Promise<ResultOf<T>>;

export const runHere: Runner = async <T extends Task>(
  task: T,
  onProgress: (fraction: number) => void,
  signal?: AbortSignal,
) => {
  const report = (fraction: number) => {
    onProgress(fraction);
    signal?.throwIfAborted();
  };
  const result =
    'request' in task
      ? await makePlan(task.source, task.request)
      : await new Trial(await loadSubject(task.source), task.plan, task.method, report).run();
  return result as ResultOf<T>;
};
