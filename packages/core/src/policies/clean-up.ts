// The clean-up of §3 and §4: the survivors of a retiring generation become STAY in the next.
// First they are moved to the new entry table, then STAY is built, in parts if builds are capped.
//
// Invariants:
// 1. The retiring generation answers queries until the end, and STAY none before it.
// 2. The directory names the new slot of an entry that has been moved, and else the old one.
//    `origins` leads back, so that a deletion reaches both copies.
// 3. It ends within n0 / (2 √pace) updates, before the next can be due (Lemma 3.1). The move has
//    the first half of that time, and the parts share the second. So STAY's builds get shares that
//    are twice those of other builds, and 8/3 of the paper's.

import type { Builds, ScheduledBuild } from '../building/builds';
import { runJob } from '../jobs/job';
import { MoveJob } from '../jobs/move-job';
import { ScheduledJob } from '../scheduler/scheduled-job';
import { ArrayLease } from '../storage/array-pool';
import { spanOf, STAY } from '../storage/block';
import type { Contents } from '../storage/contents';
import { Stay } from './stay';

/** As a scheduled job it stands for the move. Each part of STAY is then scheduled by itself. */
export class CleanUp extends ScheduledJob {
  readonly job: MoveJob;
  readonly stay: Stay;
  /** The old slot of each moved entry. */
  readonly origins: Int32Array;
  private readonly arrays: ArrayLease;
  private part: ScheduledBuild | undefined = undefined;
  private partsBuilt = 0;
  /** The most slots in one build. */
  private largestBuild: number;

  constructor(
    contents: Contents,
    private readonly builds: Builds,
    pace: number | undefined,
    private readonly onEnd: () => void,
  ) {
    const { size, current } = contents;
    // There are about 2 n0 slots to go through, unless failures or a load have left more.
    const updates = Math.max(size / 2, current.main.end / 4) / Math.sqrt(pace ?? 1);
    super(builds.scheduler.clocks.stay, Math.max(1, Math.floor(updates)) / 2);
    this.waitsForDeadline = pace !== undefined;

    builds.events.noteCleanUp('clean-up-start', size);
    for (const list of current.lists) for (const build of builds.running(list)) build.drop();
    const stay = (this.stay = new Stay(contents, builds));
    contents.advanceTo(stay.next);
    this.largestBuild = Math.min(stay.partSize, builds.scheme.largestPiece);
    this.arrays = new ArrayLease(contents.format.pool);
    this.origins = this.arrays.int32(size);
    const isLarge = stay.partSize > builds.scheme.largestHere;
    this.job = new MoveJob(contents, stay, this.origins, builds.context.meter, isLarge);
    builds.scheduler.add(this);
  }

  /** From 0 to 1. */
  get overallProgress(): number {
    const { part } = this;
    if (!part) return this.shownProgress / 2;
    // Under the paper's deadlines only the time tells, so that every structure shows the same.
    const done = this.waitsForDeadline ? Math.min(part.timeGone, 1) : part.shownProgress;
    const { sources } = part.job;
    return (1 + (sources[0].first + Math.max(done, 0) * spanOf(sources)) / this.stay.end) / 2;
  }

  /** The move is done. */
  complete(): void {
    this.startPart(this.deadline);
  }

  /** Gives up a background build that is late, and builds the rest of STAY here, in small blocks. */
  stopWaiting(): void {
    const { part } = this;
    if (!part?.job.inBackground || !(part.job.isWaiting || part.job.isRetrying)) return;
    part.drop();
    this.largestBuild = this.builds.scheme.largestHere;
    this.startPart(this.clock.now);
  }

  /** Puts STAY into use now. Parts that are not built yet go in as they are. */
  end(): void {
    const { stay } = this;
    runJob(this.job);
    stay.putIntoUse(this.largestBuild === stay.partSize);
    this.close();
  }

  /** For whoever discards both generations. */
  cancel(): void {
    this.builds.replaceAll(this.stay);
    this.close();
  }

  /** Each part takes over where the time of the last one ends. */
  private startPart(start: number): void {
    const { stay, partsBuilt } = this;
    const { blocks } = stay;
    if (partsBuilt === blocks.length) return this.end();
    let end = partsBuilt + 1;
    while (blocks[end]?.end - blocks[partsBuilt].first <= this.largestBuild) end++;
    const sources = blocks.slice(partsBuilt, end);
    this.part = this.builds.schedule(stay, sources, STAY, {
      start,
      duration: (this.duration * spanOf(sources)) / stay.end,
      onInstalled: () => {
        this.partsBuilt++;
        this.startPart(this.part!.deadline);
      },
    });
  }

  private close(): void {
    this.builds.scheduler.remove(this);
    this.builds.events.noteCleanUp('clean-up-end', this.origins.length);
    this.arrays.end();
    this.onEnd();
  }
}
