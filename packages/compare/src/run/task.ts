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
  const subject = await loadSubject(task.source);
  const result =
    'request' in task
      ? makePlan(subject, task.request)
      : await new Trial(subject, task.plan, task.method, report).run();
  return result as ResultOf<T>;
};
