// What a clean-up and a compaction share: the next generation, and its STAY under construction.

import type { Builds } from '../building/builds';
import { STAY } from '../storage/block';
import { BlockList } from '../storage/block-list';
import type { Contents } from '../storage/contents';
import { isKey } from '../storage/entry-table';
import { Generation } from '../storage/generation';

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
    const { maxBlockSize, largestHere } = builds.scheme;
    const next = new Generation(format, current, size);
    const partSize = Math.ceil(size / Math.max(1, Math.ceil(size / maxBlockSize)));
    // A part gathers in blocks that could each be built on this thread.
    const sizeAt = (first: number) => Math.min(partSize - (first % partSize), largestHere);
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
    for (const old of contents.retiring.splice(0)) {
      for (const list of old.lists) builds.replaceAll(list);
    }
    next.stayEnd = this.end;
    for (const block of blocks) {
      block.successor?.drop();
      if (builds.putOff.has(block)) builds.putOff.set(block, next.main);
    }
    builds.install(next.main, [{ going: [], coming: blocks, bag: isWhole ? STAY : undefined }]);
  }
}

/**
 * A clean-up in one go, which takes the place of a running one. Nothing changes until STAY is built,
 * so a failure leaves the index as it was. Returns whether it has worked.
 */
export function compact(contents: Contents, builds: Builds, running?: { cancel(): void }): boolean {
  const { size, directory } = contents;
  const stay = new Stay(contents, builds);
  for (const generation of contents.generations) {
    const { main } = generation;
    let slot = 0;
    for (; slot < main.end && stay.end < size; slot++) {
      const key = generation.keyAt(slot);
      if (isKey(key)) stay.appendFrom(main, slot, key);
    }
    builds.context.meter.bookkeeping += slot;
  }
  stay.sealBuffer();

  if (!running) builds.events.noteCleanUp('clean-up-start', size);
  const hasWorked = builds.consolidate(stay, 0, stay.partSize);
  if (hasWorked) {
    contents.advanceTo(stay.next);
    for (let slot = 0; slot < size; slot++) {
      directory.set(stay.table.keys.at(slot)!, stay.next.handleOf(slot));
    }
    stay.putIntoUse(true);
    running?.cancel();
  } else {
    builds.replaceAll(stay);
  }
  if (!running) builds.events.noteCleanUp('clean-up-end', size);
  return hasWorked;
}
