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
import { liveIn, type Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { PagedArray } from '../storage/paged-array';
import { blockOver, BUILD_SHARE, construct, GATHER_SHARE, runTask } from './construct';
import type { Progress } from './construct';
import type { JobContext } from './context';
import type { Job } from './job';

/** All that one try has made so far. */
class Attempt {
  steps: Progress<void> | undefined = undefined;
  progress = 0;
  /** The paper's BUF: slots deleted since the try began. */
  readonly pendingDeletions = new PagedArray<number>();
  deletionsNoted = 0;
  deletionsApplied = 0;
  /** Stops the background build that the try waits for. */
  awaited: AbortController | undefined = undefined;
  /** A failure that is reported unless deleted items turn out to have caused it. */
  doubted: { error: unknown } | undefined = undefined;

  constructor(readonly target: Block) {}
}

export class BuildJob implements Job {
  /** Live rows in the sources when the job began. */
  readonly size: number;
  readonly inBackground: boolean;
  isRetrying = false;
  setbacks = 0;
  /** Whether a failure goes unreported, because it only repeats one. */
  isQuiet = false;
  private attempt: Attempt | undefined = undefined;
  /** What one `deleteAsDummy` costs, as a part of the build. */
  private deletionShare = 0;

  constructor(
    private readonly context: JobContext,
    readonly list: BlockList,
    readonly sources: Block[],
    mayWait: boolean,
  ) {
    this.size = liveIn(sources);
    this.inBackground = mayWait && this.size > context.asyncAbove;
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

  step(): void {
    try {
      const attempt = this.attempt ?? this.begin();
      if (attempt.target.built) return this.applyDeletion(attempt);
      const step = attempt.steps!.next();
      attempt.progress = step.done ? 1 : step.value;
      if (step.done) attempt.steps = undefined;
    } catch (error) {
      this.fail(error);
    }
  }

  /** An entry has become a dummy in a source. */
  noteDummy(slot: number): void {
    this.attempt?.pendingDeletions.set(this.attempt.deletionsNoted++, slot);
  }

  /** Forgets all that it has made. The next step starts over. */
  abandon(): void {
    const { attempt } = this;
    this.attempt = undefined;
    if (attempt?.doubted) this.report(attempt.doubted.error);
    attempt?.awaited?.abort();
    attempt?.target.retire();
  }

  private begin(): Attempt {
    const { context, list, sources } = this;
    const attempt = (this.attempt = new Attempt(blockOver(list, sources)));
    this.deletionShare = context.builder.relativeDeleteCost(Math.max(1, this.size));
    // A merge that failed is retried as a build, which rests on less.
    const mayMerge = !this.inBackground && !this.repeatsFailure;
    attempt.steps = construct(context, list, sources, attempt.target, mayMerge, (...args) =>
      this.inBackground ? this.buildAway(attempt, args[0]) : this.buildHere(attempt, ...args),
    );
    return attempt;
  }

  private *buildHere(
    attempt: Attempt,
    input: unknown,
    n: number,
    parts?: MergePart<unknown>[],
  ): Progress<unknown> {
    const { builder, meter } = this.context;
    const run = () => runTask(meter, builder.task(input, n, parts), n);
    try {
      return yield* run();
    } catch (error) {
      if (this.pending === 0 || this.repeatsFailure) throw error;
      // An item that is deleted by now must cause no error. If one is at fault, this fails too.
      attempt.doubted = { error };
      this.setbacks++;
      yield GATHER_SHARE;
      try {
        yield* run();
      } catch {
        this.isQuiet = true;
      }
      attempt.doubted = undefined;
      throw error;
    }
  }

  private *buildAway(attempt: Attempt, input: unknown): Progress<unknown> {
    const controller = new AbortController();
    let outcome!: () => unknown;
    const arrive = (settled: typeof outcome) => {
      if (this.attempt !== attempt) return;
      outcome = settled;
      attempt.awaited = undefined;
      this.isRetrying = false;
      this.setbacks++;
      this.context.onArrival();
    };
    Promise.resolve(this.context.builder.buildAsync(input, controller.signal)).then(
      (data) => arrive(() => data),
      (error) =>
        arrive(() => {
          throw error;
        }),
    );
    attempt.awaited = controller;
    yield GATHER_SHARE + BUILD_SHARE;
    return outcome();
  }

  private applyDeletion(attempt: Attempt): void {
    const { target } = attempt;
    const slot = attempt.pendingDeletions.at(attempt.deletionsApplied++);
    if (!target.holds(slot)) return;
    this.context.meter.deletions += this.deletionShare * this.size;
    this.context.builder.deleteAsDummy(target.data, target.remove(slot));
  }

  private get repeatsFailure(): boolean {
    return this.sources.some((source) => source.wasInFailedBuild);
  }

  private fail(error: unknown): void {
    const { repeatsFailure } = this;
    // After a failure, a deletion may be the cure, which only the next try can show.
    if (!this.isQuiet && !(repeatsFailure && this.pending > 0)) this.report(error);
    if (repeatsFailure) this.context.failures.hasRepeat = true;
    for (const source of this.sources) source.wasInFailedBuild = true;
    this.abandon();
    this.isQuiet = false;
    this.isRetrying = true;
    this.setbacks++;
  }

  private report(error: unknown): void {
    this.context.failures.note(`A build of ${this.size} items`, error);
  }
}

/** A block over the live rows of another, made at once. It throws what the build throws. */
export function buildCopy(context: JobContext, list: BlockList, block: Block): Block {
  const { builder, meter } = context;
  const copy = blockOver(list, [block]);
  try {
    const build = (input: unknown, n: number) => runTask(meter, builder.task(input, n), n);
    runSteps(construct(context, list, [block], copy, false, build));
  } catch (error) {
    copy.retire();
    throw error;
  }
  return copy;
}
