import type { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import type { Scheme } from './scheme';

/** A block's index has a cell for each slot, so slots count for something even when dead. */
const LARGEST_SPAN_PER_ROW = 4;

const sizeOf = (block: Block): number =>
  Math.max(block.live, Math.floor(block.span / LARGEST_SPAN_PER_ROW));

/**
 * The carry of a binary counter, as Tao states it for blocks with dummies: find the first bag that
 * can hold the new entries (from block `firstNew` on) and everything up to it, and build all that.
 */
export function carry(shelf: Shelf, firstNew: number, scheme: Scheme): void {
  const { blocks, bufferSize } = shelf;
  // Where nothing ever merges, a part-filled block would stay small for good.
  if (scheme.topBag > 0) shelf.sealBuffer();
  let start = firstNew;
  let size = blocks.slice(start).reduce((sum, block) => sum + sizeOf(block), 0);

  for (let bag = 0; bag < scheme.topBag; bag++) {
    const unit = scheme.unitOf(bag);
    const above = { start, size };
    while (start > 0 && blocks[start - 1].bag === bag) size += sizeOf(blocks[--start]);

    if (scheme.favorsUpdates) {
      const hasRoom = above.start - start < scheme.base - 1 && above.size <= unit * bufferSize;
      if (hasRoom) return settle(shelf, blocks.slice(above.start), bag, unit);
    } else {
      const units = Math.max(1, Math.ceil(size / (unit * bufferSize)));
      if (units < scheme.base) return settle(shelf, blocks.slice(start), bag, units * unit);
    }
  }
  for (const run of runsWithinCap(shelf, start)) {
    settle(shelf, run, scheme.topBag, scheme.unitOf(scheme.topBag));
  }
}

/** Makes a run of blocks one built block, unless it is that already. */
export function settle(shelf: Shelf, run: Block[], bag: number, weight: number): void {
  if (run.length > 1 || !run[0].built) shelf.buildNow(run, bag, weight);
}

/** Cuts the blocks from `start` on into few runs, none of more than `maxBlockSize` entries. */
export function runsWithinCap(shelf: Shelf, start: number): Block[][] {
  const runs: Block[][] = [];
  let room = -1;
  for (const block of shelf.blocks.slice(start)) {
    if (block.live > room) {
      runs.push([]);
      room = shelf.workshop.settings.maxBlockSize;
    }
    runs.at(-1)!.push(block);
    room -= block.live;
  }
  return runs;
}
