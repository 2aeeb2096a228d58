// A block that is not built gets its build in one of two ways. A deletion has it built when the update
// or the batch ends. A query builds a copy, which is installed once nothing reads the block.

import type { Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import type { Builds } from './builds';

/** The block's data, and whatever its successor has made so far, no longer match its rows. */
export function noteDamage(builds: Builds, list: BlockList, block: Block): void {
  block.markStale();
  block.successor?.pause();
  if (block.state !== 'buffer') builds.putOff.set(block, list);
}

/**
 * Installs the copies that queries have built. Returns whether there were any.
 * @param others What becomes of the other blocks: they are built, wait on, or are left to a query.
 */
export function buildPutOff(builds: Builds, others: 'build' | 'wait' | 'leave'): boolean {
  let hadCopies = false;
  for (const [block, list] of builds.putOff) {
    const { successor, bag, isSuspect } = block;
    let rebuilt = block.standIn?.copy?.hold();
    if (!rebuilt && others === 'wait') continue;
    const isStale = block.state === 'stale';
    builds.putOff.delete(block);
    block.successor = undefined;
    if (rebuilt) {
      builds.install(list, [{ going: [block], coming: [rebuilt], bag }]);
      hadCopies = true;
    } else if (others === 'build' && (isStale || (isSuspect && list.role !== 'stay'))) {
      // A block that never was built is about to be, or waits for a query, unless that has failed.
      rebuilt = builds.mergeNow(list, [block], bag, { followsDeletion: true });
    }
    successor?.resume(block, rebuilt ?? block, others === 'build' && !isSuspect);
  }
  return hadCopies;
}
