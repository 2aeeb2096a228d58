// Deletion that needs nothing from the structure: the block that held the entry is built again.
// The other strategies fall back on it for blocks that are not built, or that they have broken.

import type { Block } from '../../storage/block';
import type { BlockList, Place } from '../../storage/block-list';
import type { Builds } from '../builds';
import type { DeletionStrategy } from './strategy';

/** Takes an entry out of its block's rows and lets go of it. Returns the row that it had. */
export function removeEntry(list: BlockList, block: Block, slot: number): number {
  // A packed structure finds its records in the table, and may go on reading those of dummies.
  const { width, hasRecords } = list.format;
  const isRead = block.built || block.successor?.hasStarted === true;
  list.table.release(slot, width > 0 && hasRecords && isRead);
  return block.remove(slot);
}

export class RebuildDeletion implements DeletionStrategy {
  /** Blocks to rebuild when the update ends, so that a `load` rebuilds each only once. */
  readonly damaged = new Map<Block, BlockList>();

  /** @param isLazy Leaves the rebuilding to the next query. */
  constructor(
    private readonly builds: Builds,
    private readonly isLazy: boolean,
  ) {}

  remove(list: BlockList, slot: number, copy?: Place): void {
    if (list.blockOf(slot).pieces) this.builds.breakUp(list, list.blockOf(slot));
    const block = list.blockOf(slot);
    this.noteDamage(list, block);
    removeEntry(list, block, slot);
    if (copy) this.remove(copy.list, copy.slot);
  }

  /** The block's data, and whatever its successor has made so far, no longer match its rows. */
  noteDamage(list: BlockList, block: Block): void {
    block.built = false;
    block.data = undefined;
    if (!block.isBuffer) this.damaged.set(block, list);
  }

  repair(): void {
    if (this.damaged.size === 0) return;
    for (const [block, list] of this.damaged) {
      const { successor, wasInFailedBuild, isFinal } = block;
      // A block that never was built is about to be, unless that has failed.
      const wasDue = block.id > 0 || (wasInFailedBuild && list.role !== 'stay');
      let rebuilt;
      if (wasDue && !this.isLazy) {
        block.successor = undefined;
        rebuilt = this.builds.now(list, [block], block.bag, wasInFailedBuild);
      }
      if (rebuilt) Object.assign(rebuilt, { wasInFailedBuild, isFinal });
      successor?.restart(block, rebuilt ?? block, !this.isLazy && !wasInFailedBuild);
    }
    this.damaged.clear();
  }
}
