// The one queue of jobs. Nothing else steps a job that has a deadline.
//
// Invariants:
// 1. After a tick, no job on that clock is behind. This alone is the paper's scheme: each job gets
//    an equal share from each update, and is done by its deadline if `buildCost` holds.
// 2. A tick may also bring a budget. The shares come out of it, and the rest goes to the job whose
//    deadline is nearest. So no job is ever later than in the paper's scheme.
// 3. Budget is not saved up, and what a long step overspends is owed. So the work stays level.
// 4. A job that is being retried gets its share and no more, so that it starves no other.

import type { Role } from '../contract/reports';
import type { Meter } from '../jobs/meter';
import { LevelBudget } from './budget';
import { Clock, type ScheduledJob } from './scheduled-job';

export class Scheduler {
  /** MAIN's and GHOST's count the insertions into them, and STAY's counts all updates. */
  readonly clocks: Record<Role, Clock> = {
    main: new Clock(),
    ghost: new Clock(),
    stay: new Clock(),
  };
  readonly budget: LevelBudget;
  /** Oldest first. */
  readonly queue: ScheduledJob[] = [];
  private credit = 0;

  constructor(meter: Meter) {
    this.budget = new LevelBudget(meter);
  }

  add(scheduled: ScheduledJob): void {
    this.queue.push(scheduled);
    scheduled.clock.nextDue = -Infinity;
  }

  remove(scheduled: ScheduledJob): void {
    const position = this.queue.indexOf(scheduled);
    if (position >= 0) this.queue.splice(position, 1);
  }

  /** Lets time pass, and does the work that it pays for. */
  tick(clock: Clock, ticks: number): void {
    clock.now += ticks;
    this.credit += ticks * clock.budget;
    if (clock.now >= clock.nextDue) this.payShares(clock);
    if (this.credit <= 0) return;
    this.credit = this.queue.length > 0 ? -this.spend(this.credit, false) : 0;
  }

  /** Steps a job until it is not behind. For one that a deletion has set back. */
  catchUp(scheduled: ScheduledJob): void {
    while (scheduled.isBehind) scheduled.step();
    const { clock } = scheduled;
    clock.nextDue = Math.min(clock.nextDue, scheduled.job.isDone ? -Infinity : scheduled.nextDue);
  }

  /** Works for about the price of so many rows, and at least one step, ahead of any update. */
  workAhead(rows: number, withRetries: boolean): void {
    this.spend(this.budget.priceOfRows(rows), withRetries);
  }

  private payShares(clock: Clock): void {
    const { queue, budget } = this;
    const before = budget.spent;
    clock.nextDue = Infinity;
    for (let i = 0; i < queue.length; i++) {
      const scheduled = queue[i];
      if (scheduled.clock !== clock) continue;
      while (scheduled.isBehind) scheduled.step();
      const isOver =
        scheduled.job.isDone && (!scheduled.waitsForDeadline || scheduled.timeGone >= 1);
      if (isOver) this.complete(queue[i--]);
      else clock.nextDue = Math.min(clock.nextDue, scheduled.nextDue);
    }
    if (clock.budget > 0) this.credit -= budget.spent - before;
  }

  /** Earliest deadline first. Returns by how much the last step went over the allowance. */
  private spend(allowance: number, withRetries: boolean): number {
    const { budget } = this;
    const limit = budget.spent + allowance;
    do {
      const scheduled = this.mostUrgent(withRetries);
      if (!scheduled) break;
      const { job } = scheduled;
      let goesOn = true;
      while (!job.isDone) {
        goesOn = scheduled.step();
        if (!goesOn || job.isWaiting || budget.spent >= limit) break;
      }
      scheduled.clock.nextDue = -Infinity;
      if (job.isDone) this.complete(scheduled);
      else if (!goesOn) break;
    } while (budget.spent < limit);
    return Math.max(0, budget.spent - limit);
  }

  private mostUrgent(withRetries: boolean): ScheduledJob | undefined {
    let best;
    let leastTime = Infinity;
    for (const scheduled of this.queue) {
      const { job, deadline, clock } = scheduled;
      if (job.isWaiting || (job.isRetrying && !withRetries)) continue;
      if (deadline - clock.now >= leastTime) continue;
      best = scheduled;
      leastTime = deadline - clock.now;
    }
    return best;
  }

  private complete(scheduled: ScheduledJob): void {
    this.remove(scheduled);
    scheduled.complete();
  }
}
