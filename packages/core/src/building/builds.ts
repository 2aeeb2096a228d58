// The three drivers of a `Rebuild`: by the scheduler, at once, and in slices.
//
// Invariant: a scheduled build's sources are neighbours in its list, and name it as their `successor`.

import type { Pausable } from '../contract/parts';
import { runSteps, type Steps } from '../contract/steps';
import { runJob, type JobContext } from '../jobs/job';
import { Rebuild, type RebuildOptions } from '../jobs/rebuild';
import type { DescribedBuild } from '../reports/describe';
import type { EventLog } from '../reports/event-log';
import { ScheduledJob } from '../scheduler/scheduled-job';
import type { Scheduler } from '../scheduler/scheduler';
import { cutIntoRuns, liveIn, spanOf, STAY, type Block, type Successor } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { Installer, type Edit } from './install';
import type { Scheme } from './scheme';

/** When a build is to be done, in ticks of its list's clock, and what follows it. */
export interface Terms {
  readonly duration: number;
  readonly start?: number;
  readonly onInstalled: () => void;
}

/** A block under construction, and its deadline. */
export class ScheduledBuild extends ScheduledJob implements Successor {
  readonly id: number;
  readonly job: Rebuild;

  constructor(
    private readonly builds: Builds,
    list: BlockList,
    sources: Block[],
    readonly bag: number,
    private readonly terms: Terms,
  ) {
    super(builds.scheduler.clocks[list.role], terms.duration, terms.start);
    const isLarge = liveIn(sources) > builds.scheme.largestHere;
    const onArrival = isLarge ? () => this.postpone() : undefined;
    this.job = new Rebuild(builds.context, list, sources, { onArrival });
    this.id = builds.events.newId();
    for (const source of sources) {
      source.successor?.drop();
      source.successor = this;
    }
    builds.events.noteBuild('build-start', this);
    builds.scheduler.add(this);
  }

  get hasStarted(): boolean {
    return this.job.hasStarted;
  }

  complete(): void {
    for (const source of this.job.sources) source.successor = undefined;
    this.builds.install(this.job.list, [editOf(this)]);
    this.terms.onInstalled();
  }

  noteDummy(slot: number): void {
    if (!this.job.hasStarted) return;
    this.job.noteDummy(slot);
    this.builds.scheduler.catchUp(this);
  }

  pause(): void {
    this.job.abandon();
    this.job.isWaiting = true;
  }

  resume(old: Block, now: Block, keepsDeadline: boolean): void {
    const { job } = this;
    job.abandon();
    job.sources[job.sources.indexOf(old)] = now;
    now.successor = this;
    if (!keepsDeadline || job.inBackground) this.postpone();
    // Each other source that waits would have it start over again.
    job.isWaiting = job.sources.some((source) => this.builds.putOff.has(source));
    this.builds.scheduler.catchUp(this);
  }

  /** Its sources go on answering. */
  drop(): void {
    this.builds.events.noteBuild('build-dropped', this);
    this.builds.scheduler.remove(this);
    this.job.abandon();
    for (const source of this.job.sources) source.successor = undefined;
  }
}

type Build = DescribedBuild & { readonly job: Rebuild };

const editOf = ({ id, bag, job }: Build): Edit => ({
  going: job.sources,
  coming: [job.result],
  id,
  bag,
});

export class Builds extends Installer {
  constructor(
    readonly context: JobContext,
    readonly scheduler: Scheduler,
    scheme: Scheme,
    events: EventLog,
  ) {
    super(scheme, events);
  }

  /** The builds that the scheduler has for a list, oldest first. */
  running(list: BlockList): ScheduledBuild[] {
    return this.scheduler.queue.filter(
      (each): each is ScheduledBuild => each instanceof ScheduledBuild && each.job.list === list,
    );
  }

  /** Hands the scheduler a merge of neighbours. */
  schedule(list: BlockList, sources: Block[], bag: number, terms: Terms): ScheduledBuild {
    return new ScheduledBuild(this, list, sources, bag, terms);
  }

  /** Merges neighbours in one go. If the build fails they stay, and the result is undefined. */
  mergeNow(
    list: BlockList,
    sources: Block[],
    bag: number,
    options?: RebuildOptions,
  ): Block | undefined {
    const build = this.begin(list, sources, bag, options);
    if (!runJob(build.job)) return void this.events.noteBuild('build-dropped', build);
    this.install(list, [editOf(build)]);
    return build.job.result;
  }

  /**
   * Makes the blocks from a position on as few built blocks as can be, now, with at most `most`
   * slots in each. Returns false if a build failed.
   */
  consolidate(list: BlockList, position: number, most?: number): boolean {
    return runSteps(this.consolidating(list, position, most) as Steps<boolean>);
  }

  /** The same in steps. With `mayWait` large builds go to the background, and it yields promises. */
  *consolidating(
    list: BlockList,
    position: number,
    most = this.scheme.maxBlockSize,
    mayWait = false,
  ): Pausable<boolean> {
    const { scheme } = this;
    const { largestPiece } = scheme;
    if (most > largestPiece && !(yield* this.consolidating(list, position, largestPiece)))
      return false;
    const edits: Edit[] = [];
    let build: Build | undefined;
    let wake: (value?: unknown) => void;
    let hasWorked = true;
    try {
      for (const run of cutIntoRuns(list.blocks.slice(position), most)) {
        if (run.length === 1 && run[0].state === 'built') continue;
        const bag = list.role === 'stay' ? STAY : scheme.bagOf(spanOf(run));
        const onArrival = mayWait && liveIn(run) > scheme.largestHere ? () => wake() : undefined;
        const { job } = (build = this.begin(list, run, bag, { onArrival }));
        while (job.step() && !job.isDone) {
          yield job.isWaiting ? new Promise((resolve) => (wake = resolve)) : 1;
        }
        if (job.isDone) edits.push(editOf(build));
        else this.events.noteBuild('build-dropped', build);
        hasWorked &&= job.isDone;
      }
    } finally {
      if (!build?.job.isDone) build?.job.abandon();
      this.install(list, edits);
    }
    return hasWorked;
  }

  /** For a build whose driver is its caller. */
  private begin(list: BlockList, sources: Block[], bag: number, options?: RebuildOptions): Build {
    for (const source of sources) source.successor?.drop();
    const [source] = sources;
    const isNew = sources.length === 1 && source.isLoose && !source.isSuspect;
    const isInPlace =
      isNew && this.context.form.keepsRowsWhole && 2 * source.length > source.ids.length;
    const job = new Rebuild(this.context, list, sources, { ...options, isInPlace });
    const build = { id: this.events.newId(), bag, shownProgress: 0, job };
    this.events.noteBuild('build-start', build);
    return build;
  }
}
