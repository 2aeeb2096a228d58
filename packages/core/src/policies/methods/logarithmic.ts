// Logarithmic rebuilding (Bentley and Saxe; Tao): the blocks are the digits of a counter.
//
// Invariants of the binary scheme:
// 1. Bag i holds at most one block, of at most 2^i buffers of live entries.
// 2. No build outlives the update that starts it.

import type { Block } from '../../storage/block';
import type { BlockList } from '../../storage/block-list';
import type { CleanUp } from '../clean-up';
import { Method } from './method';

/** A block's index has a cell for each slot, so slots count for something even when dead. */
const LARGEST_SPAN_PER_ROW = 4;

const sizeOf = (block: Block): number =>
  Math.max(block.live, Math.floor(block.span / LARGEST_SPAN_PER_ROW));

export class Logarithmic extends Method {
  protected afterInsert(list: BlockList, count: number): void {
    if (!list.hasSealed(count)) return;
    const newest = list.blocks.length - 1;
    // A structure merges blocks, not buffers.
    const { builds } = this;
    if (builds.context.canMerge && !builds.mergeNow(list, [list.blocks[newest]], 0)) return;
    this.carry(list, newest);
  }

  protected afterLoad(list: BlockList, count: number): void {
    this.carry(list, list.firstSealed(count));
  }

  /** Global rebuilding, unless no update may do more than `maxBlockSize` allows. */
  override afterCleanUpStart(cleanUp: CleanUp): void {
    if (this.builds.scheme.maxBlockSize === Infinity) cleanUp.makeOverdue();
    super.afterCleanUpStart(cleanUp);
  }

  /**
   * The carry of a binary counter, as Tao states it for blocks with dummies: find the first bag that
   * can hold the new entries (from block `start` on) and everything up to it, and build all that.
   */
  private carry(list: BlockList, start: number): void {
    const { builds } = this;
    const { scheme } = builds;
    const { blocks } = list;
    const mayJoin = (bag: number) =>
      start > 0 && !scheme.isFinal(blocks, start - 1) && blocks[start - 1].bag <= bag;
    let size = blocks.slice(start).reduce((sum, block) => sum + sizeOf(block), 0);

    for (let bag = 0; ; bag++) {
      const unit = scheme.unitOf(bag);
      const above = { start, size };
      while (mayJoin(bag)) size += sizeOf(blocks[--start]);
      if (scheme.isFull(size, bag)) break;

      const fits = scheme.favorsUpdates
        ? above.start - start < scheme.base - 1 && above.size <= unit
        : size <= (scheme.base - 1) * unit;
      if (!fits) continue;
      const run = blocks.slice(scheme.favorsUpdates ? above.start : start);
      if (run.length > 1 || run[0].state !== 'built') builds.mergeNow(list, run, bag);
      return;
    }
    while (mayJoin(Infinity)) start--;
    builds.consolidate(list, start);
  }
}
