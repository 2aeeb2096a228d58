// Background builds need work on this thread too: gathering before, and indexing after. Updates pay
// for it as for any job. So that it also ends when updates stop, it gets turns of the event loop.

import type { Store } from './store';

/** Well under a millisecond of gathering or indexing. */
const ROWS_PER_TURN = 2 ** 14;

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

export class Background {
  private waiters: Waiter[] = [];
  private hasTimer = false;

  /** @param asUpdate Runs work with the index closed to updates, and delivers its events. */
  constructor(
    private readonly store: Store,
    private readonly asUpdate: (work: () => void) => void,
  ) {}

  settled(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiters.push({ resolve, reject });
      void Promise.resolve().then(() => this.takeTurn());
    });
  }

  /** Asks for a turn if there is something to do in it. */
  attend(): void {
    if (this.hasTimer || !this.wantsTurn()) return;
    this.hasTimer = true;
    setTimeout(() => {
      this.hasTimer = false;
      this.takeTurn();
    });
  }

  /** A failure that nobody awaits is kept for the next update or `settled`. */
  takeTurn(): void {
    const { store } = this;
    const { scheduler, failures } = store;
    // Only someone who waits has failed builds retried, or a broken worker would be tried for ever.
    const retries = this.waiters.length > 0 && !failures.first;
    this.asUpdate(() => {
      scheduler.workAhead(ROWS_PER_TURN, retries);
      store.afterUpdates(0);
    });
    if (this.waiters.length > 0 && (failures.first || this.isSettled)) {
      const failure = failures.take();
      for (const waiter of this.waiters.splice(0)) {
        if (failure) waiter.reject(failure);
        else waiter.resolve();
      }
    }
    this.attend();
  }

  /** A build of `loadAsync` is in no queue. */
  private get isSettled(): boolean {
    return this.store.scheduler.queue.length === 0 && this.store.meter.buildsAway === 0;
  }

  private wantsTurn(): boolean {
    const { queue } = this.store.scheduler;
    if (this.waiters.length > 0) return this.isSettled || queue.some(({ job }) => !job.isWaiting);
    return queue.some(({ job }) => job.inBackground && !job.isWaiting && !job.isRetrying);
  }
}
