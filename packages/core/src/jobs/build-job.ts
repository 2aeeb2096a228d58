// A block under construction.
//
// Invariants:
// 1. The sources stay in use until the job's result is installed.
// 2. An entry deleted from a source is never gathered, or is in `pendingDeletions`, or is a dummy
//    in `result`.
// 3. `progress` is less what the pending deletions will take. So the deletion that adds one puts
//    the job behind and pays for it, and deletions do not delay the job (Lemma 4.1).

import type { MergePart } from '../contract/construction';
import { runSteps } from '../contract/steps';
import { Block, liveIn } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { PagedArray } from '../storage/paged-array';
import { blockOver, BUILD_SHARE, buildHere, construct, GATHER_SHARE } from './construct';
import type { Progress } from './construct';
import type { JobContext } from './context';
import type { Job } from './job';
import { areSuspect } from './recovery';

/** What a try yields in place of its progress when it goes back to the start of its build. */
const GOES_BACK = -1;
/** What a try throws when its failure has been reported, or excused. */
const JUDGED = Symbol();

/** All that one try has made so far. */
class Attempt {
  steps: Progress | undefined = undefined;
  progress = 0;
  /** The paper's BUF: slots deleted since the try began. */
  readonly pendingDeletions = new PagedArray<number>();
  deletionsNoted = 0;
  deletionsApplied = 0;
  /** Stops the background build that the try waits for. */
  awaited: AbortController | undefined = undefined;

  constructor(readonly target: Block) {}
}

export class BuildJob implements Job {
  /** Live rows in the sources when the job began. */
  readonly size: number;
  readonly inBackground: boolean;
  isRetrying = false;
  private attempt: Attempt | undefined = undefined;
  /** What one `deleteAsDummy` costs, as a part of the build. */
  private deletionShare = 0;

  /**
   * @param onArrival Lets a large build run in the background, and is called when that has ended.
   * @param followsDeletion Whether the job rebuilds a block from which an entry has just gone.
   */
  constructor(
    private readonly context: JobContext,
    readonly list: BlockList,
    readonly sources: Block[],
    private readonly onArrival?: () => void,
    private readonly followsDeletion = false,
  ) {
    this.size = liveIn(sources);
    this.inBackground = onArrival !== undefined && this.size > context.asyncAbove;
  }

  get hasStarted(): boolean {
    return this.attempt !== undefined;
  }

  get pending(): number {
    return this.attempt ? this.attempt.deletionsNoted - this.attempt.deletionsApplied : 0;
  }

  get progress(): number {
    return (this.attempt?.progress ?? 0) - this.pending * BUILD_SHARE * this.deletionShare;
  }

  get isWaiting(): boolean {
    return this.attempt?.awaited !== undefined;
  }

  get isDone(): boolean {
    return this.attempt?.target.built === true && this.pending === 0;
  }

  /** Requires `isDone`. */
  get result(): Block {
    return this.attempt!.target;
  }

  step(): boolean {
    try {
      const attempt = this.attempt ?? this.begin();
      if (attempt.target.built) {
        this.applyDeletion(attempt);
        return true;
      }
      const { done, value } = attempt.steps!.next();
      if (done) attempt.steps = undefined;
      attempt.progress = done ? 1 : value === GOES_BACK ? GATHER_SHARE : value;
      return value !== GOES_BACK;
    } catch (error) {
      this.fail(error);
      return false;
    }
  }

  /** An entry of a source is becoming a dummy. Requires `hasStarted`. */
  noteDummy(slot: number): void {
    const attempt = this.attempt!;
    attempt.target.records?.keep(slot);
    attempt.pendingDeletions.set(attempt.deletionsNoted++, slot);
  }

  /** Ends all that it has made. The next step starts over. */
  abandon(): void {
    const { attempt } = this;
    this.attempt = undefined;
    try {
      attempt?.steps?.return();
    } catch (error) {
      this.report(error);
    }
    if (!attempt) return;
    const { awaited, target } = attempt;
    awaited?.abort();
    if (target === this.sources[0]) target.indexRows(0, target.length);
    target.release();
  }

  private begin(): Attempt {
    const { context, list, sources } = this;
    // Only a job that runs at once may reorder the rows of a source.
    const isInPlace =
      context.builder.keepsRowsWhole &&
      !this.onArrival &&
      sources.length === 1 &&
      sources[0].mayBeBuiltInPlace;
    const target = isInPlace ? sources[0].hold() : blockOver(list, sources);
    const attempt = (this.attempt = new Attempt(target));
    this.deletionShare = context.builder.relativeDeleteCost(Math.max(1, this.size));
    // A merge that failed is retried as a build, which rests on less.
    const mayMerge = !this.inBackground && !areSuspect(sources);
    attempt.steps = construct(context, list, sources, target, mayMerge, (input, parts) =>
      this.inBackground ? this.buildAway(attempt, input) : this.buildOrProbe(attempt, input, parts),
    );
    return attempt;
  }

  /** See `Recovery` for the probe. */
  private *buildOrProbe(attempt: Attempt, input: unknown, parts?: MergePart<unknown>[]): Progress {
    const build = () => buildHere(this.context, attempt.target, input, parts);
    try {
      yield* build();
    } catch (error) {
      const isAbandoned = this.attempt !== attempt;
      if (isAbandoned || this.pending === 0 || areSuspect(this.sources)) throw error;
      let isExcused = false;
      try {
        yield GOES_BACK;
        yield* build();
      } catch {
        isExcused = true;
      } finally {
        if (!isExcused) this.report(error);
      }
      throw JUDGED;
    }
  }

  private *buildAway(attempt: Attempt, input: unknown): Progress {
    const { context, list } = this;
    const controller = new AbortController();
    let failure: { error: unknown } | undefined;
    const arrive = () => {
      if (this.attempt !== attempt) return;
      attempt.awaited = undefined;
      this.isRetrying = false;
      this.onArrival!();
    };
    Promise.resolve(context.builder.buildAsync(input, controller.signal)).then(
      (data) => {
        // A result that comes too late gets a block of its own, to end with.
        const isLate = this.attempt !== attempt;
        const owner = isLate ? new Block(list.format, 0, 0, 0) : attempt.target;
        owner.own(data);
        if (!isLate) return arrive();
        owner.release();
        context.wake();
      },
      (error) => {
        failure = { error };
        arrive();
      },
    );
    attempt.awaited = controller;
    yield GATHER_SHARE + BUILD_SHARE;
    if (failure) throw failure.error;
  }

  private applyDeletion(attempt: Attempt): void {
    const { target } = attempt;
    const slot = attempt.pendingDeletions.at(attempt.deletionsApplied++);
    if (!target.holds(slot)) return target.records?.forget(slot);
    this.context.meter.deletions += this.deletionShare * this.size;
    this.context.builder.deleteAsDummy(target.data, target.remove(slot));
  }

  private fail(error: unknown): void {
    const mayBeCured = areSuspect(this.sources) && (this.followsDeletion || this.pending > 0);
    if (error !== JUDGED && !mayBeCured) this.report(error);
    this.context.recovery.noteFailedBuild(this.sources);
    this.abandon();
    this.isRetrying = true;
  }

  private report(error: unknown): void {
    this.context.failures.note(`A build of ${this.size} items`, error);
  }
}

/** A block over the live rows of another, made at once. It throws what the build throws. */
export function buildCopy(context: JobContext, list: BlockList, block: Block): Block {
  const copy = blockOver(list, [block]);
  try {
    const build = (input: unknown) => buildHere(context, copy, input);
    runSteps(construct(context, list, [block], copy, false, build));
  } catch (error) {
    copy.release();
    throw error;
  }
  return copy;
}
