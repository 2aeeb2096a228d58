// §4's DELETE: the entry becomes a dummy in its block in use, and the job that is building that
// block's successor is told, and paid for the extra work.

import type { JobContext } from '../../jobs/context';
import type { BlockList, Place } from '../../storage/block-list';
import { removeEntry, type RebuildDeletion } from './rebuild';
import type { DeletionStrategy } from './strategy';

export class DummyDeletion implements DeletionStrategy {
  constructor(
    private readonly context: JobContext,
    private readonly fallback: RebuildDeletion,
  ) {}

  remove(list: BlockList, slot: number, copy?: Place): void {
    const block = list.blockOf(slot);
    const row = removeEntry(list, block, slot);
    try {
      if (block.built) this.context.builder.deleteAsDummy(block.data, row);
    } catch (error) {
      this.context.failures.note("The structure's deleteAsDummy", error);
      block.built = false;
    }
    if (block.built || block.id === 0) block.successor?.noteDummy(slot);
    else this.fallback.noteDamage(list, block);
    if (copy) this.remove(copy.list, copy.slot);
  }
}
