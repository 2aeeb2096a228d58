// Starts builds, and puts their blocks in the place of their sources.
//
// Invariants:
// 1. A build's sources are neighbours in its list, and name it as their `successor`.
// 2. If a deletion may not rebuild a large block (`keepsPieces`), that block keeps the small ones
//    from which it was made, and nothing changes either.

import { BuildJob } from '../jobs/build-job';
import type { JobContext } from '../jobs/context';
import type { Scheduler } from '../scheduler/scheduler';
import { Ticket } from '../scheduler/ticket';
import { cutIntoRuns, liveIn, STAY, type Block, type Successor } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { asBuild } from './describe';
import type { EventLog } from './event-log';
import type { Scheme } from './scheme';

export const spanOf = (run: Block[]): number => run.at(-1)!.end - run[0].first;

/** A block under construction, and its deadline. */
export class Build extends Ticket implements Successor {
  readonly id: number;
  /** Follows the block's coming into its list. */
  onInstalled: (() => void) | undefined = undefined;

  constructor(
    private readonly builds: Builds,
    readonly job: BuildJob,
    readonly bag: number,
    duration: number,
    start?: number,
  ) {
    super(builds.scheduler.clocks[job.list.role], duration, start);
    this.id = builds.nextId++;
    for (const source of job.sources) {
      source.successor?.drop();
      source.successor = this;
    }
    builds.events.noteBuild('build-start', this);
  }

  get hasStarted(): boolean {
    return this.job.hasStarted;
  }

  complete(): void {
    const { list, sources, result, size } = this.job;
    const { events, scheme, keepsPieces, context } = this.builds;
    result.id = this.id;
    result.bag = this.bag;
    result.isFinal = this.bag === STAY || scheme.isFull(result.span);
    for (const source of sources) source.successor = undefined;
    if (keepsPieces && size > context.asyncAbove) {
      result.pieces = sources.flatMap((source) => source.pieces ?? source);
    } else {
      for (const source of sources) source.retire();
    }
    list.replace(sources, [result]);
    events.noteBlocks('block-retired', list, sources);
    events.noteBlocks('block-in-use', list, [result]);
    this.onInstalled?.();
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
    this.job.list.hasChanged = true;
  }
}

export class Builds {
  nextId = 1;

  constructor(
    readonly context: JobContext,
    readonly scheduler: Scheduler,
    readonly scheme: Scheme,
    readonly events: EventLog,
    readonly keepsPieces: boolean,
  ) {}

  /** The builds that the scheduler has for a list, oldest first. */
  running(list: BlockList): Build[] {
    return this.scheduler.queue.filter(
      (ticket): ticket is Build => ticket instanceof Build && ticket.job.list === list,
    );
  }

  /** Hands the scheduler a merge of neighbours, to be done within `duration` ticks from `start`. */
  start(list: BlockList, sources: Block[], bag: number, duration: number, start?: number): Build {
    const job = new BuildJob(this.context, list, sources, true);
    const build = new Build(this, job, bag, duration, start);
    this.scheduler.add(build);
    return build;
  }

  /** Merges neighbours in one go. If the build fails they stay, and the result is undefined. */
  now(list: BlockList, sources: Block[], bag: number, isQuiet = false): Block | undefined {
    const { asyncAbove } = this.context;
    if (this.keepsPieces && liveIn(sources) > asyncAbove) {
      const pieces = cutIntoRuns(sources, asyncAbove).map((run) => this.settle(list, run));
      if (pieces.includes(undefined)) return undefined;
      sources = pieces as Block[];
    }
    const build = new Build(this, new BuildJob(this.context, list, sources, false), bag, 1);
    build.job.isQuiet = isQuiet;
    if (!this.scheduler.runNow(build.job)) return void build.drop();
    build.complete();
    return build.job.result;
  }

  /** Makes a run one built block now, unless it is that already. */
  settle(list: BlockList, run: Block[], bag = this.scheme.bagOf(spanOf(run))): Block | undefined {
    return run.length === 1 && run[0].built ? run[0] : this.now(list, run, bag);
  }

  /** Makes the blocks from a position on as few as `maxBlockSize` allows, now. */
  settleFrom(list: BlockList, position: number): void {
    for (const run of cutIntoRuns(list.blocks.slice(position), this.scheme.maxBlockSize)) {
      const block = this.settle(list, run);
      if (block && block !== list.blocks.at(-1)) block.isFinal = true;
    }
  }

  /** Puts a large block's pieces back into use. */
  breakUp(list: BlockList, block: Block): void {
    const { events } = this;
    const pieces = block.pieces!;
    block.successor?.drop();
    list.replace([block], pieces);
    events.noteBlocks('block-retired', list, [block]);
    for (const piece of pieces.filter(({ id }) => id > 0)) {
      piece.id = this.nextId++;
      events.noteBuild('build-start', asBuild(list, piece));
    }
    events.noteBlocks('block-in-use', list, pieces);
  }

  dropAll(list: BlockList): void {
    for (const build of this.running(list)) build.drop();
  }

  /** Ends a list, with its builds and its blocks. */
  discard(list: BlockList): void {
    this.dropAll(list);
    this.events.noteBlocks('block-retired', list, list.blocks);
    list.retire();
  }
}
