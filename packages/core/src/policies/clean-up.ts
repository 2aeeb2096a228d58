// The clean-up of §3 and §4: the survivors of a retiring generation become STAY in the next.
// First they are moved to the new entry table, then STAY is built, in parts if builds are capped.
//
// Invariants:
// 1. The retiring generation answers queries until the end, and STAY none before it.
// 2. The directory names the new slot of an entry that has been moved, and else the old one.
//    `origins` leads back, so that a deletion reaches both copies.
// 3. It ends within n0 / (2 √pace) updates, before the next can be due (Lemma 3.1). The move has
//    the first half of that time, and the parts share the second.

import { MoveJob } from '../jobs/move-job';
import { Ticket } from '../scheduler/ticket';
import { ArrayLease } from '../storage/array-pool';
import { STAY } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import type { Contents } from '../storage/contents';
import { Generation } from '../storage/generation';
import type { Builds } from './builds';

/** The generation that follows the current one, and the list in which its STAY is made. */
export function prepareSuccessor(contents: Contents, builds: Builds): [Generation, BlockList] {
  const next = new Generation(contents.format, contents.current, contents.size);
  const largestPiece = builds.keepsPieces ? builds.context.asyncAbove : Infinity;
  return [next, next.newStay(Math.min(builds.scheme.maxBlockSize, largestPiece))];
}

/** Discards the retiring generations, and has STAY answer for them. */
export function putStayIntoUse(contents: Contents, builds: Builds, stay: BlockList): void {
  const { current } = contents;
  const { main } = current;
  contents.format.pool.isChurning &&= main.end > current.reserved;
  for (const old of contents.retiring.splice(0)) for (const list of old.lists) builds.discard(list);
  for (const block of stay.blocks) {
    // Pieces go on to merge, in the background.
    block.isFinal = !builds.keepsPieces;
    block.bag = block.isFinal ? STAY : builds.scheme.bagOf(block.span);
  }
  current.stayEnd = stay.end;
  main.blocks = stay.blocks.concat(main.blocks);
  main.hasChanged = true;
  builds.events.noteBlocks('block-in-use', main, stay.blocks);
}

/** As a ticket it stands for the move. Each part of STAY then has a ticket of its own. */
export class CleanUp extends Ticket {
  readonly job: MoveJob;
  readonly stay: BlockList;
  /** The old slot of each moved entry. */
  readonly origins: Int32Array;
  private readonly arrays: ArrayLease;
  private phase: Ticket = this;
  private partsBuilt = 0;

  constructor(
    private readonly contents: Contents,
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
    for (const list of current.lists) builds.dropAll(list);
    const [next, stay] = prepareSuccessor(contents, builds);
    contents.advanceTo(next);
    this.stay = stay;
    this.arrays = new ArrayLease(contents.format.pool);
    this.origins = this.arrays.int32(size);
    const { meter, asyncAbove } = builds.context;
    this.job = new MoveJob(contents, stay, this.origins, meter, size > asyncAbove);
    builds.scheduler.add(this);
  }

  /** From 0 to 1. */
  get overallProgress(): number {
    const { phase } = this;
    if (phase === this) return this.shownProgress / 2;
    // Under the paper's deadlines only the time tells, so that every structure shows the same.
    const part = this.waitsForDeadline ? Math.min(phase.timeGone, 1) : phase.shownProgress;
    return (1 + (this.partsBuilt + Math.max(part, 0)) / this.stay.blocks.length) / 2;
  }

  /** The move, or a part, is done. The next part takes over where its time ends. */
  complete(): void {
    const { stay, phase } = this;
    if (phase !== this) this.partsBuilt++;
    const part = stay.blocks[this.partsBuilt];
    if (!part) return this.end();
    const start = phase.job.setbacks > 0 ? this.clock.now : phase.deadline;
    const build = this.builds.start(stay, [part], STAY, this.duration / stay.blocks.length, start);
    build.onInstalled = () => this.complete();
    this.phase = build;
  }

  /** Puts STAY into use now. Parts that are not built yet go in as they are. */
  end(): void {
    this.builds.scheduler.runNow(this.job);
    this.builds.dropAll(this.stay);
    putStayIntoUse(this.contents, this.builds, this.stay);
    this.close();
  }

  /** For whoever discards both generations. */
  cancel(): void {
    this.builds.discard(this.stay);
    this.close();
  }

  private close(): void {
    this.builds.scheduler.remove(this);
    this.builds.events.noteCleanUp('clean-up-end', this.origins.length);
    this.arrays.end();
    this.onEnd();
  }
}
