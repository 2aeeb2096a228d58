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
  /** Raised when it has to wait or to go back, through no fault of whoever steps it. */
  readonly setbacks: number;
  /** It does not throw: a job that fails notes that, and starts over. */
  step(): void;
}

export const ROWS_PER_STEP = 1024;
