/** Resumable work. It does not know who pays for its steps, or when. */
export interface Job {
  /** From 0 to 1, measured against the most that the work can cost. */
  readonly progress: number;
  readonly isDone: boolean;
  /** Whether it is a build in the background, or leads to one. */
  readonly inBackground: boolean;
  /** Whether it cannot step until that build ends. */
  readonly isWaiting: boolean;
  /** Whether its last attempt failed, and nothing has gone well since. */
  readonly isRetrying: boolean;
  /** Returns false after a setback. It does not throw: a job that fails notes that, and starts over. */
  step(): boolean;
}

export const ROWS_PER_STEP = 1024;
