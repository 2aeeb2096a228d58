// The one way to make a block: from the live rows of its sources, in steps. Whoever drives it runs
// those at once, in slices, or by the scheduler.
//
// Invariants:
// 1. The sources stay in use until the result is installed.
// 2. An entry deleted from a source is never gathered, or is in `pendingDeletions`, or is a dummy
//    in `result`.
// 3. `progress` is less what the pending deletions will take. So the deletion that adds one puts
//    the job behind and pays for it, and deletions do not delay the job (Lemma 4.1).

import type { MergePart } from '../contract/construction';
import { Block, liveIn } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { PagedArray } from '../storage/paged-array';
import { buildAway } from './background-build';
import { BUILD_SHARE, buildHere, construct, GATHER_SHARE, type Progress } from './construct';
import type { Job, JobContext } from './job';
import { areSuspect } from './recovery';

/** What a try yields in place of its progress when it goes back to the start of its build. */
const GOES_BACK = -1;
/** What a try throws when its failure has been reported, or excused. */
const JUDGED = Symbol();

export interface RebuildOptions {
  /** Whether it may reorder the rows of its only source, which nothing then reads until it ends. */
  readonly isInPlace?: boolean;
  /** Whether an entry has just gone from its source. */
  readonly followsDeletion?: boolean;
  /** Sends the build to the background, and is called when that has ended. */
  readonly onArrival?: () => void;
}

/** All that one try has made so far. */
class Attempt {
  steps: Progress | undefined = undefined;
  progress = 0;
  /** The paper's BUF: slots deleted since the try began. */
  readonly pendingDeletions = new PagedArray<number>();
  deletionsNoted = 0;
  deletionsApplied = 0;

  constructor(readonly target: Block) {}
}

export class Rebuild implements Job {
  /** Live rows in the sources when the job began. */
  readonly size: number;
  readonly inBackground: boolean;
  isWaiting = false;
  isRetrying = false;
  private attempt: Attempt | undefined = undefined;
  /** What one `deleteAsDummy` costs, as a part of the build. */
  private deletionShare = 0;

  constructor(
    private readonly context: JobContext,
    readonly list: BlockList,
    readonly sources: Block[],
    private readonly options: RebuildOptions = {},
  ) {
    this.size = liveIn(sources);
    this.inBackground = options.onArrival !== undefined;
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

  get isDone(): boolean {
    return this.attempt?.target.state === 'built' && this.pending === 0;
  }

  /** Requires `isDone`. */
  get result(): Block {
    return this.attempt!.target;
  }

  step(): boolean {
    try {
      const attempt = this.attempt ?? this.begin();
      if (attempt.target.state === 'built') {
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
    this.isWaiting = false;
    if (!attempt) return;
    try {
      attempt.steps?.return();
    } catch (error) {
      this.report(error);
    }
    const { target } = attempt;
    if (target === this.sources[0]) target.indexRows(0, target.length);
    target.release();
  }

  private begin(): Attempt {
    const { context, list, sources } = this;
    const { form } = context;
    const [source] = sources;
    const target = this.options.isInPlace
      ? source.hold()
      : new Block(list.format, source.first, sources.at(-1)!.end, liveIn(sources));
    const attempt = (this.attempt = new Attempt(target));
    const n = Math.max(1, this.size);
    const share = form.members.deleteCost && form.members.deleteCost(n) / form.cost(n);
    this.deletionShare = share && share > 0 ? Math.min(share, 1) : 1 / n;
    // A merge that failed is retried as a build, which rests on less.
    const mayMerge = context.canMerge && !this.inBackground && !areSuspect(sources);
    attempt.steps = construct(context, list, sources, target, mayMerge, (input, parts) =>
      this.inBackground ? this.sendAway(target, input) : this.buildOrProbe(attempt, input, parts),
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

  private sendAway(target: Block, input: unknown): Progress {
    this.isWaiting = true;
    return buildAway(this.context, this.list.format, target, input, () => {
      this.isWaiting = this.isRetrying = false;
      this.options.onArrival!();
    });
  }

  private applyDeletion(attempt: Attempt): void {
    const { target } = attempt;
    const slot = attempt.pendingDeletions.at(attempt.deletionsApplied++);
    if (!target.holds(slot)) return target.records?.forget(slot);
    this.context.meter.deletions += this.deletionShare * this.size;
    this.context.form.members.deleteAsDummy!(target.data, target.remove(slot));
  }

  private fail(error: unknown): void {
    const followsDeletion = this.options.followsDeletion || this.pending > 0;
    if (error !== JUDGED && !(followsDeletion && areSuspect(this.sources))) this.report(error);
    this.context.recovery.noteFailedBuild(this.sources);
    this.abandon();
    this.isRetrying = true;
  }

  private report(error: unknown): void {
    this.context.failures.note(`A build of ${this.size} items`, error);
  }
}
