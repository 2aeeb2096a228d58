// Deletion that needs nothing from the structure: the block that held the entry is built again.
// The other strategies fall back on it for blocks that are not built, or whose build has failed.

import type { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import type { DeletionStrategy, Place } from './strategy';

export class RebuildDeletion implements DeletionStrategy {
  /** Blocks to rebuild when the update ends, so that a `load` rebuilds each only once. */
  private readonly damaged = new Map<Block, Shelf>();

  /** @param eager False leaves the rebuilding to the method's next query. */
  constructor(private readonly eager: boolean) {}

  remove(places: Place[]): void {
    for (const { shelf, slot } of places) {
      const block = shelf.blockOf(slot);
      block.remove(slot);
      shelf.table.release(slot);
      this.noteDamage(shelf, block);
    }
  }

  /** The block's data, and whatever its job has made so far, no longer match its rows. */
  noteDamage(shelf: Shelf, block: Block): void {
    block.job?.restart();
    block.built = false;
    block.data = undefined;
    if (this.eager && !block.isBuffer) this.damaged.set(block, shelf);
  }

  repair(): void {
    if (this.damaged.size === 0) return;
    for (const [block, shelf] of this.damaged) {
      const { job } = block;
      // A block that never was built is about to be, unless that has failed.
      const wasDue = block.id > 0 || (block.suspect && shelf.kind !== 'stay');
      if (wasDue) shelf.rebuild(block);
      job?.pay(0);
    }
    this.damaged.clear();
  }
}
