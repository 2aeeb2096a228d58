// §4's DELETE: the entry becomes a dummy in its block in use, and the job that is building that
// block's successor is told, and paid for the extra work.

import type { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import type { RebuildDeletion } from './rebuild';
import type { DeletionStrategy, Place } from './strategy';

export class DummyDeletion implements DeletionStrategy {
  constructor(private readonly fallback: RebuildDeletion) {}

  remove(places: Place[]): void {
    for (const { shelf, slot } of places) {
      const block = shelf.blockOf(slot);
      const row = block.remove(slot);
      shelf.table.release(slot);
      if (this.hide(shelf, block, row)) {
        block.job?.noteDummy(slot);
        block.job?.pay(0);
      } else {
        this.fallback.noteDamage(shelf, block);
      }
    }
  }

  /** Returns false if the block has to be rebuilt instead. */
  private hide({ workshop, kind }: Shelf, block: Block, row: number): boolean {
    if (!block.built) return kind === 'stay' || !block.suspect;
    try {
      workshop.builder.deleteAsDummy(block.data, row);
      return true;
    } catch (error) {
      workshop.noteFailure("The structure's deleteAsDummy", error);
      return false;
    }
  }
}
