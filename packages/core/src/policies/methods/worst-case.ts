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

import type { Builds } from '../../building/builds';
import { cutIntoRuns, spanOf, type Block } from '../../storage/block';
import type { BlockList } from '../../storage/block-list';
import type { CleanUp } from '../clean-up';
import { Method } from './method';

/** A job that keeps failing must not block its bag, and failing jobs must not pile up. */
const MOST_JOBS_PER_BAG = 2;

/** A load rebuilds all blocks that still merge, if they hold up to this many entries for each new one. */
const LOAD_REBUILDS_UP_TO = 4;

/** A clean-up waits for its background build until the next has been due this many times over. */
const PATIENCE = 8;

export class WorstCase extends Method {
  /** Blocks of a load that its insertions have not yet paid for. */
  private readonly unpaid = new Set<Block>();

  constructor(
    builds: Builds,
    private readonly pace: number | undefined,
  ) {
    super(builds);
  }

  /** The paper's INSERT. */
  protected afterInsert(list: BlockList, count: number): void {
    // Work on the blocks under construction, and use those whose time has come.
    if (!list.hasSealed(count)) return this.pay(list, count);
    const afterFilling = list.buffer?.span ?? 0;
    this.pay(list, count - afterFilling);
    // A full buffer becomes a block of bag 0, which may then have a second block to merge.
    this.builds.mergeNow(list, list.blocks.slice(-1), 0);
    this.afterArrival(list);
    this.pay(list, afterFilling);
  }

  /**
   * Builds the new entries, with the O(count) in lower bags, straight into blocks of the bag that
   * `count` calls for. Each then arrives as if its entries had been inserted one by one.
   */
  protected afterLoad(list: BlockList, count: number): void {
    const { builds } = this;
    const { scheme } = builds;
    const { blocks } = list;
    const oldest = blocks.findLast((_, i) => i === 0 || scheme.isFinal(blocks, i - 1))!;
    const rebuildsAll = list.end - oldest.first <= LOAD_REBUILDS_UP_TO * count;
    const bag = rebuildsAll ? Infinity : scheme.bagOf(count);
    let start = list.firstSealed(count);
    while (start > 0 && !scheme.isFinal(blocks, start - 1) && blocks[start - 1].bag < bag) start--;
    if (rebuildsAll) {
      builds.consolidate(list, start);
      this.afterArrival(list);
      return this.pay(list, count);
    }
    builds.consolidate(list, start, Math.min(2 * scheme.unitOf(bag) - 1, scheme.maxBlockSize));
    for (const block of blocks.slice(start)) this.unpaid.add(block);
    for (const block of this.unpaid) {
      this.pay(list, block.span);
      this.unpaid.delete(block);
      this.afterArrival(list);
    }
  }

  override afterChange(list: BlockList): void {
    this.startMerges(list, true);
  }

  override whenCleanUpIsLate(cleanUp: CleanUp, times: number): void {
    if (times >= PATIENCE) cleanUp.stopWaiting();
  }

  /** A block that awaits its first build, from the update that sealed it or from a query, is not free. */
  private isFree(blocks: readonly Block[], position: number): boolean {
    const block = blocks[position];
    if (!block || block.successor || this.builds.scheme.isFinal(blocks, position)) return false;
    return (block.state !== 'unbuilt' || block.isSuspect) && !this.unpaid.has(block);
  }

  /** A new block may start merges, and the budget follows the size of the list. */
  private afterArrival(list: BlockList): void {
    const { scheme, scheduler } = this.builds;
    this.startMerges(list, false);
    if (this.pace !== undefined) return;
    const largest = Math.min(list.end, scheme.maxBlockSize);
    const perDoubling = scheduler.budget.reprice(scheme.bufferSize, largest);
    scheduler.clocks[list.role].budget = scheme.buildsPerDoubling * perDoubling;
  }

  /** Lets insertions pay, in runs during which no job needs attention. */
  private pay(list: BlockList, insertions: number): void {
    const { scheduler } = this.builds;
    const clock = scheduler.clocks[list.role];
    for (let left = insertions; left > 0;) {
      const ticks =
        left === 1 ? 1 : Math.min(Math.max(1, Math.ceil(clock.nextDue - clock.now)), left);
      scheduler.tick(clock, ticks);
      left -= ticks;
    }
  }

  /**
   * Each bag that has enough free blocks starts building for the next bag.
   * @param looksEverywhere If false, it stops at the newest final block, since those may be many.
   */
  private startMerges(list: BlockList, looksEverywhere: boolean): void {
    const { blocks } = list;
    for (let end = blocks.length; end > 0;) {
      if (!looksEverywhere && this.builds.scheme.isFinal(blocks, end - 1)) return;
      end = this.isFree(blocks, end - 1) ? this.mergeBag(list, end, looksEverywhere) : end - 1;
    }
  }

  /**
   * Merges the free blocks of one bag that end before `end`, if they are enough. Older blocks that
   * the result would outgrow go with them. Returns where to look next.
   */
  private mergeBag(list: BlockList, end: number, looksEverywhere: boolean): number {
    const { builds } = this;
    const { scheme } = builds;
    const { blocks } = list;
    const { bag } = blocks[end - 1];
    let start = end - 1;
    let peers = 1;
    let endOfSmaller;
    const span = () => blocks[end - 1].end - blocks[start].first;
    for (; this.isFree(blocks, start - 1); start--) {
      const older = blocks[start - 1];
      if (older.bag > bag && older.bag >= scheme.bagOf(span())) break;
      if (older.bag >= bag) peers++;
      else endOfSmaller ??= start;
    }
    const areEnough = peers >= scheme.group || (peers > 1 && scheme.isFull(span(), bag));
    if (!areEnough) return endOfSmaller ?? start;

    const rivals = builds.running(list).filter(({ job }) => job.sources.at(-1)!.bag === bag);
    if (rivals.length >= MOST_JOBS_PER_BAG || rivals.some(({ job }) => job.inBackground)) {
      return start;
    }

    const [sources] = cutIntoRuns(blocks.slice(start, end), scheme.maxBlockSize);
    return this.merge(list, sources, bag, looksEverywhere) ? blocks.length : start;
  }

  /** Returns whether the merged block is in use already. */
  protected merge(
    list: BlockList,
    sources: Block[],
    from: number,
    looksEverywhere: boolean,
  ): boolean {
    const { scheme } = this.builds;
    const span = spanOf(sources);
    const bag = scheme.bagOf(span);
    // The job has until its bag has received the blocks for another, or longer if it is oversize.
    const arrivals = bag > from || scheme.favorsUpdates ? scheme.group : 1;
    const insertions = Math.max(arrivals * scheme.unitOf(from), span / scheme.base);
    const build = this.builds.schedule(list, sources, bag, {
      duration: Math.ceil(insertions / (this.pace ?? 1)),
      // A background build holds up its whole bag, wherever in the list those blocks are.
      onInstalled: () => this.startMerges(list, looksEverywhere || build.job.inBackground),
    });
    build.waitsForDeadline = this.pace !== undefined && !build.job.inBackground;
    return false;
  }
}
