// Bags and blocks: Overmars and van Leeuwen, §2. A block in bag i holds 2^i buffers of entries.
//
// Invariants of the binary scheme, under insertions with a given `pace`:
// 1. Every entry is in exactly one block in use (Lemma 2.1), of its bag's size (Lemma 2.2).
// 2. A bag holds at most three blocks in use (Lemma 2.3).
// 3. A bag with two or more has one job, which merges the oldest two (Corollary 2.4).
// 4. A job for bag i is installed exactly 2^i * bufferSize / pace insertions after it starts.
//
// Under the level budget a job is installed when it is done, which is no later. A load may leave
// blocks of up to twice their bag's size. Failures, `idle` and background builds leave blocks of any
// size in any order, and the same rule for merging evens them out.

import { cutIntoRuns, type Block } from '../../storage/block';
import type { BlockList } from '../../storage/block-list';
import { spanOf, type Builds } from '../builds';
import type { Method } from './method';

/** A job that keeps failing must not block its bag, and failing jobs must not pile up. */
const MOST_JOBS_PER_BAG = 2;

/** A load rebuilds all blocks that still merge, if they hold up to this many entries for each new one. */
const LOAD_REBUILDS_UP_TO = 4;

const isFree = (block: Block | undefined): block is Block =>
  block !== undefined && !block.isFinal && !block.successor;

export class WorstCase implements Method {
  /** @param isEager Whether merges that stay on this thread are done at once, as amortized ones are. */
  constructor(
    private readonly builds: Builds,
    private readonly pace: number | undefined,
    private readonly isEager: boolean,
  ) {}

  /** The paper's INSERT. */
  afterInsert(list: BlockList, count: number): void {
    const afterFilling = list.fresh > 0 ? (list.buffer?.span ?? 0) : 0;
    // Work on the blocks under construction, and use those whose time has come.
    this.pay(list, count - afterFilling);
    if (list.fresh === 0) return;
    // A full buffer becomes a block of bag 0, which may then have a second block to merge.
    this.builds.now(list, list.blocks.slice(list.takeFresh()), 0);
    this.pay(list, afterFilling);
  }

  /**
   * Builds the new entries, with the O(count) in lower bags, straight into blocks of the bag that
   * `count` calls for. Each then arrives as if its entries had been inserted one by one.
   */
  afterLoad(list: BlockList, count: number): void {
    const { builds } = this;
    const { scheme } = builds;
    const { blocks } = list;
    let start = list.takeFresh();
    const reachBack = (bag: number) => {
      while (start > 0 && !blocks[start - 1].isFinal && blocks[start - 1].bag < bag) start--;
    };
    const oldest = blocks.findLast((block, i) => i === 0 || blocks[i - 1].isFinal)!;
    if (list.end - oldest.first <= LOAD_REBUILDS_UP_TO * count) {
      reachBack(Infinity);
      builds.settleFrom(list, start);
      return this.pay(list, count);
    }
    const bag = scheme.bagOf(count);
    reachBack(bag);
    const most = Math.min(2 * scheme.unitOf(bag) - 1, scheme.maxBlockSize);
    for (const run of cutIntoRuns(blocks.slice(start), most)) builds.settle(list, run);
    list.fresh = blocks.length - start;
    for (const { span } of blocks.slice(start)) {
      this.pay(list, span);
      list.fresh--;
      list.hasChanged = true;
    }
    this.startMerges(list);
  }

  /** Each bag that has enough free blocks starts building for the next bag. */
  startMerges(list: BlockList): void {
    if (!list.hasChanged) return;
    const { scheme, scheduler } = this.builds;
    const clock = scheduler.clocks[list.role];
    while (list.hasChanged) {
      list.hasChanged = false;
      const { blocks } = list;
      for (let end = blocks.length - list.fresh; end > 0 && !blocks[end - 1].isFinal;) {
        end = blocks[end - 1].successor ? end - 1 : this.mergeBag(list, end);
      }
      if (this.isEager) scheduler.tick(clock, 0);
    }
    if (this.pace !== undefined) return;
    const largest = Math.min(list.end, scheme.maxBlockSize);
    clock.budget = scheme.buildsPerDoubling * scheduler.budget.reprice(scheme.bufferSize, largest);
  }

  /** Lets insertions pay, in runs during which no job needs attention. */
  private pay(list: BlockList, insertions: number): void {
    const { scheduler } = this.builds;
    const clock = scheduler.clocks[list.role];
    this.startMerges(list);
    for (let left = insertions; left > 0;) {
      const ticks =
        left === 1 ? 1 : Math.min(Math.max(1, Math.ceil(clock.nextDue - clock.now)), left);
      scheduler.tick(clock, ticks);
      this.startMerges(list);
      left -= ticks;
    }
  }

  /**
   * Merges the free blocks of one bag that end before `end`, if they are enough. Older blocks that
   * the result would outgrow go with them. Returns where to look next.
   */
  private mergeBag(list: BlockList, end: number): number {
    const { scheme } = this.builds;
    const { blocks } = list;
    const { bag } = blocks[end - 1];
    let start = end - 1;
    let peers = 1;
    const span = () => blocks[end - 1].end - blocks[start].first;
    for (; isFree(blocks[start - 1]); start--) {
      const older = blocks[start - 1];
      if (older.bag > bag && older.bag >= scheme.bagOf(span())) break;
      if (older.bag >= bag) peers++;
    }
    if (peers < scheme.group && !(peers > 1 && scheme.isFull(span(), bag))) return start;

    const rivals = this.builds.running(list).filter(({ job }) => job.sources.at(-1)!.bag === bag);
    if (rivals.length >= MOST_JOBS_PER_BAG || rivals.some(({ job }) => job.inBackground))
      return start;

    const [sources] = cutIntoRuns(blocks.slice(start, end), scheme.maxBlockSize);
    if (sources.length > 1) this.startMerge(list, sources, bag);
    else sources[0].isFinal = list.hasChanged = true;
    return start;
  }

  private startMerge(list: BlockList, sources: Block[], fromBag: number): void {
    const { scheme } = this.builds;
    const span = spanOf(sources);
    const bag = scheme.bagOf(span);
    // The job has until its bag has received the blocks for another, or longer if it is oversize.
    const arrivals = bag > fromBag || scheme.favorsUpdates ? scheme.group : 1;
    const insertions = Math.max(arrivals * scheme.unitOf(fromBag), span / scheme.base);
    const build = this.builds.start(list, sources, bag, Math.ceil(insertions / (this.pace ?? 1)));
    if (build.job.inBackground) return;
    if (this.isEager) build.makeOverdue();
    build.waitsForDeadline = this.pace !== undefined;
  }
}
