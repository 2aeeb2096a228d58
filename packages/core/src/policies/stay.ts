// What a clean-up and a compaction share: the next generation, and its STAY under construction.

import { STAY } from '../storage/block';
import { BlockList } from '../storage/block-list';
import type { Contents } from '../storage/contents';
import { Generation } from '../storage/generation';
import type { Builds } from './builds';

/** The list in which the survivors of `contents` gather, in the slots that `next` reserves. */
export class Stay extends BlockList {
  readonly next: Generation;
  /** STAY is cut into equal *parts* of this many slots, as few as `maxBlockSize` allows. */
  readonly partSize: number;

  constructor(
    private readonly contents: Contents,
    private readonly builds: Builds,
  ) {
    const { format, current, size } = contents;
    const next = new Generation(format, current, size);
    const partSize = Math.ceil(size / Math.max(1, Math.ceil(size / builds.scheme.maxBlockSize)));
    // A part gathers in blocks that could each be built on this thread.
    const sizeAt = (first: number) =>
      Math.min(partSize - (first % partSize), builds.context.asyncAbove);
    super(format, 'stay', next.main.table, 0, sizeAt);
    this.next = next;
    this.partSize = partSize;
  }

  /**
   * Discards the retiring generations, and has STAY answer for them.
   * @param isWhole False if its blocks are smaller than parts, and are to go on merging.
   */
  putIntoUse(isWhole: boolean): void {
    const { contents, builds, blocks, next } = this;
    contents.format.pool.follow(contents.size, contents.spentSlots);
    for (const old of contents.retiring.splice(0)) old.lists.forEach(builds.discard, builds);
    for (const block of blocks) {
      block.isFinal = isWhole;
      block.bag = isWhole ? STAY : builds.scheme.bagOf(block.span);
    }
    next.stayEnd = this.end;
    next.main.blocks = blocks.concat(next.main.blocks);
    builds.events.noteBlocks('block-in-use', next.main, blocks);
  }
}
