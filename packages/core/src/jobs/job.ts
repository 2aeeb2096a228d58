import type { Form } from '../contract/form';
import { Failures } from './failures';
import type { Meter } from './meter';
import { Recovery } from './recovery';

/** What all the jobs of one index share. */
export interface JobContext {
  readonly form: Form;
  /** Whether the structure has a merge that the method can use. */
  readonly canMerge: boolean;
  readonly meter: Meter;
  readonly failures: Failures;
  readonly recovery: Recovery;
  /** Called from the event loop when a background build has ended, so that the index takes a turn. */
  wake(): void;
}

/** Resumable work. It does not know who pays for its steps, or when. */
export interface Job {
  /** From 0 to 1, measured against the most that the work can cost. */
  readonly progress: number;
  readonly isDone: boolean;
  /** Whether it is a build in the background, or leads to one. */
  readonly inBackground: boolean;
  /** Whether it cannot step until that build ends, or until a batch does. */
  readonly isWaiting: boolean;
  /** Whether its last attempt failed, and nothing has gone well since. */
  readonly isRetrying: boolean;
  /** Returns false after a setback. It does not throw: a job that fails notes that, and starts over. */
  step(): boolean;
}

export const ROWS_PER_STEP = 1024;

/** Runs a job to its end. Returns false if it fails. */
export function runJob(job: Job): boolean {
  while (!job.isDone) if (!job.step()) return false;
  return true;
}

/** The context for jobs whose failures are their caller's, and not the next update's. */
export function apart(context: JobContext): JobContext {
  return { ...context, failures: new Failures(), recovery: new Recovery() };
}
