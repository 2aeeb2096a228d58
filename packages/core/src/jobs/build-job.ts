// A block under construction. Updates pay for it in fractions, and it works as far as it is paid.
//
// Invariants:
// 1. The sources stay in use until the job is installed.
// 2. An entry deleted from a source is never gathered, or is in `pendingDeletions`, or is a dummy
//    in `result`.
// 3. A job that is paid in full is done (Lemma 4.1). Each pending deletion brings the payment for
//    its own `deleteAsDummy`, so deletions do not delay it.

import type { Block } from '../storage/block';
import { PagedArray } from '../storage/paged-array';
import type { Shelf } from '../storage/shelf';
import { BUILD_SHARE, construct, type Progress } from './construct';

/** The payment that settles a job in `updates` updates, rounding errors notwithstanding. */
export function instalmentFor(updates: number): number {
  return (1 + 1e-8) / Math.max(1, updates);
}

export class BuildJob {
  readonly id: number;
  /** Live rows in the sources when the job began. */
  readonly size: number;
  /** The fraction paid for so far. A failure sets it back to 0. */
  paid = 0;
  /** What each insertion pays, under the worst-case method. */
  instalment = 0;
  /** Whether a failure goes unreported, because it repeats one that the user may have cured. */
  quiet = false;
  result: Block | undefined = undefined;

  private steps: Progress<Block> | undefined = undefined;
  private progress = 0;
  private failedBefore = false;
  /** The paper's BUF: slots deleted since the job began. */
  private pendingDeletions = new PagedArray<number>();
  private deletionsNoted = 0;
  private deletionsApplied = 0;
  private deletionShare = 0;

  constructor(
    readonly shelf: Shelf,
    readonly sources: Block[],
    readonly bag: number,
    readonly weight: number,
  ) {
    this.id = shelf.workshop.nextBlockId++;
    this.size = sources.reduce((sum, source) => sum + source.live, 0);
  }

  get pending(): number {
    return this.deletionsNoted - this.deletionsApplied;
  }

  get done(): boolean {
    return this.result !== undefined && this.pending === 0;
  }

  /** Works as far as the payments so far allow. It does not throw: the workshop notes failures. */
  pay(fraction: number): void {
    this.paid += fraction;
    if (this.done) return;
    try {
      while (!this.done && this.isBehind()) this.step();
    } catch (error) {
      this.fail(error);
    }
  }

  /** An entry has become a dummy in a source. Call `pay` afterwards. */
  noteDummy(slot: number): void {
    if (!this.steps) return;
    this.pendingDeletions.set(this.deletionsNoted++, slot);
    this.quiet = this.failedBefore;
  }

  /** Starts over, for sources that changed in a way that dummies cannot follow. It stays paid for. */
  restart(): void {
    this.steps = this.result = undefined;
    this.progress = this.deletionsNoted = this.deletionsApplied = 0;
    this.pendingDeletions = new PagedArray();
    this.quiet = this.failedBefore;
  }

  replaceSource(old: Block, rebuilt: Block): void {
    this.sources[this.sources.indexOf(old)] = rebuilt;
    this.restart();
  }

  private isBehind(): boolean {
    if (this.paid >= 1) return true;
    if (this.deletionsNoted > 0 && this.deletionShare === 0) {
      this.deletionShare = BUILD_SHARE * this.shelf.workshop.builder.relativeDeleteCost(this.size);
    }
    return this.progress < this.paid + this.pending * this.deletionShare;
  }

  private step(): void {
    if (this.result) return this.applyDeletion(this.result);
    // A merge that failed is retried as a build, which rests on less.
    this.steps ??= construct(this.shelf, this.sources, !this.failedBefore);
    const step = this.steps.next();
    if (!step.done) {
      this.progress = step.value;
      return;
    }
    this.result = step.value;
    this.result.id = this.id;
    this.result.bag = this.bag;
    this.result.weight = this.weight;
  }

  private applyDeletion(block: Block): void {
    const slot = this.pendingDeletions.at(this.deletionsApplied++);
    if (block.rowOf(slot) < 0) return;
    this.shelf.workshop.builder.deleteAsDummy(block.data, block.remove(slot));
  }

  private fail(error: unknown): void {
    if (!this.quiet) this.shelf.workshop.noteFailure(`A build of ${this.size} items`, error);
    for (const source of this.sources) source.suspect = true;
    this.restart();
    this.paid = 0;
    this.failedBefore = true;
    this.quiet = false;
  }
}
