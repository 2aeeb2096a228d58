// Starts builds, and puts their blocks in the place of their sources.
//
// Invariant: a build's sources are neighbours in its list, and name it as their `successor`.

import { BuildJob } from '../jobs/build-job';
import type { JobContext } from '../jobs/context';
import { ScheduledJob } from '../scheduler/scheduled-job';
import type { Scheduler } from '../scheduler/scheduler';
import { cutIntoRuns, releaseAll, spanOf, STAY } from '../storage/block';
import type { Block, Successor } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import type { EventLog } from './event-log';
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
  readonly job: BuildJob;

  /** @param terms Without them, whoever makes the build runs it at once, on this thread. */
  constructor(
    private readonly builds: Builds,
    list: BlockList,
    sources: Block[],
    readonly bag: number,
    private readonly terms?: Terms,
    followsDeletion?: boolean,
  ) {
    super(builds.scheduler.clocks[list.role], terms?.duration ?? 1, terms?.start);
    const onArrival = () => {
      this.postpone();
      builds.context.wake();
    };
    this.job = new BuildJob(builds.context, list, sources, terms && onArrival, followsDeletion);
    this.id = builds.nextId++;
    for (const source of sources) {
      source.successor?.drop();
      source.successor = this;
    }
    builds.events.noteBuild('build-start', this);
  }

  get hasStarted(): boolean {
    return this.job.hasStarted;
  }

  complete(): void {
    const { list, sources, result } = this.job;
    list.replace(sources, [result]);
    this.handOver();
    this.terms?.onInstalled();
  }

  /** Follows the result's taking the place of the sources. */
  handOver(): void {
    const { builds, bag } = this;
    const { list, sources, result } = this.job;
    // A block that was built in place is its own source, and has no id until now.
    builds.events.noteBlocks('block-retired', list, sources);
    result.id = this.id;
    result.bag = bag;
    result.isFinal = bag === STAY || builds.scheme.isFull(result.span);
    for (const source of sources) source.successor = undefined;
    builds.events.noteBlocks('block-in-use', list, [result]);
    builds.keepFrom?.(sources, result);
    releaseAll(sources);
  }

  noteDummy(slot: number): void {
    if (!this.job.hasStarted) return;
    this.job.noteDummy(slot);
    this.builds.scheduler.catchUp(this);
  }

  restart(old: Block, now: Block, keepsDeadline: boolean): void {
    const { job } = this;
    job.abandon();
    job.sources[job.sources.indexOf(old)] = now;
    now.successor = this;
    if (!keepsDeadline || job.inBackground) this.postpone();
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

export class Builds {
  nextId = 1;
  /** The most entries that may become one block without having been smaller built blocks first. */
  readonly largestFirstBuild: number;

  constructor(
    readonly context: JobContext,
    readonly scheduler: Scheduler,
    readonly scheme: Scheme,
    readonly events: EventLog,
    largestFirstBuild = Infinity,
  ) {
    this.largestFirstBuild = Math.min(largestFirstBuild, scheme.maxBlockSize);
  }

  /** The builds that the scheduler has for a list, oldest first. */
  running(list: BlockList): ScheduledBuild[] {
    return this.scheduler.queue.filter(
      (each): each is ScheduledBuild => each instanceof ScheduledBuild && each.job.list === list,
    );
  }

  /** Hands the scheduler a merge of neighbours. */
  start(list: BlockList, sources: Block[], bag: number, terms: Terms): ScheduledBuild {
    const build = new ScheduledBuild(this, list, sources, bag, terms);
    this.scheduler.add(build);
    return build;
  }

  /** Merges neighbours in one go. If the build fails they stay, and the result is undefined. */
  now(list: BlockList, sources: Block[], bag: number, followsDeletion = false): Block | undefined {
    const build = this.run(
      new ScheduledBuild(this, list, sources, bag, undefined, followsDeletion),
    );
    build?.complete();
    return build?.job.result;
  }

  /**
   * Makes the blocks from a position on as few built blocks as can be, now, with at most `most`
   * slots in each. Returns false if a build failed.
   */
  settle(list: BlockList, position: number, most = this.scheme.maxBlockSize): boolean {
    const old = list.blocks.slice(position);
    const done: ScheduledBuild[] = [];
    const settled = cutIntoRuns(old, most).flatMap((run) => {
      if (run.length === 1 && run[0].built) return run;
      const bag = list.role === 'stay' ? STAY : this.scheme.bagOf(spanOf(run));
      const build = this.run(new ScheduledBuild(this, list, run, bag));
      return build && done.push(build) ? build.job.result : run;
    });
    // One replacement for all, since each would shift the blocks that follow.
    if (done.length > 0) list.replace(old, settled);
    for (const build of done) build.handOver();
    return settled.every((block) => block.built);
  }

  /** The same with the largest blocks allowed. All but the last then merge no more. */
  settleForGood(list: BlockList, position: number): void {
    this.settle(list, position);
    for (const block of list.blocks.slice(position, -1)) block.isFinal ||= block.built;
  }

  /** Lets a new block hold on to what it needs of its sources, before they are released. */
  keepFrom?(sources: Block[], result: Block): void;

  dropAll(list: BlockList): void {
    for (const build of this.running(list)) build.drop();
  }

  /** Ends the builds and the blocks of a list. */
  discard(list: BlockList): void {
    this.dropAll(list);
    this.events.noteBlocks('block-retired', list, list.blocks);
    releaseAll(list.all);
  }

  /** Announces blocks that come into use and that no running build has made. */
  announce(list: BlockList, blocks: Block[]): void {
    for (const block of blocks.filter(({ built, id }) => built || id > 0)) {
      block.id = this.nextId++;
      this.events.noteReadyMade(list, block);
    }
  }

  private run(build: ScheduledBuild): ScheduledBuild | undefined {
    if (this.scheduler.runNow(build.job)) return build;
    build.drop();
  }
}
