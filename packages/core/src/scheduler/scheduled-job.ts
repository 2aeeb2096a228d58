import type { Job } from '../jobs/job';

/** Counts one kind of update. Deadlines are in its ticks. */
export class Clock {
  now = 0;
  /** The units that each tick may spend. */
  budget = 0;
  /** No job on this clock is behind before then. */
  nextDue = Infinity;
}

/** Makes a deadline come on its tick, rounding errors notwithstanding. */
const EARLY = 1 + 1e-8;

/** A job with a deadline. It is behind when more of its time is gone than of its work is done. */
export abstract class ScheduledJob {
  abstract readonly job: Job;
  /** Whether it stays in the queue until its deadline, as in the paper, even if it is done. */
  waitsForDeadline = false;

  constructor(
    readonly clock: Clock,
    readonly duration: number,
    private start = clock.now,
  ) {}

  /** Puts the job's result to use. It has left the queue by then. */
  abstract complete(): void;

  get deadline(): number {
    return this.start + this.duration;
  }

  get timeGone(): number {
    return (EARLY * (this.clock.now - this.start)) / this.duration;
  }

  /** From 0 to 1, for people to see. */
  get shownProgress(): number {
    const work = this.waitsForDeadline ? 0 : this.job.progress;
    return Math.min(Math.max(this.job.isWaiting ? 0 : this.timeGone, work, 0), 1);
  }

  get isBehind(): boolean {
    const { job } = this;
    if (job.isDone || job.isWaiting) return false;
    const { timeGone } = this;
    return job.progress < timeGone || timeGone >= 1;
  }

  /** When the job will next need attention, at the earliest. */
  get nextDue(): number {
    const { job } = this;
    if (job.isWaiting) return Infinity;
    return this.start + ((job.isDone ? 1 : job.progress) * this.duration) / EARLY - 0.5;
  }

  /** Returns false after a setback, which moves the deadline. */
  step(): boolean {
    if (this.job.step()) return true;
    this.postpone();
    return false;
  }

  /** Has the next tick finish the job, and any that take over its deadline. */
  makeOverdue(): void {
    this.start -= 4 * this.duration;
  }

  /** Moves the deadline so that the job is just ahead: lost time is never made up in one go. */
  postpone(): void {
    this.start = this.clock.now - (this.job.progress * this.duration) / EARLY ** 2;
    if (this.job.progress < 0) this.start++;
    this.clock.nextDue = -Infinity;
  }
}
