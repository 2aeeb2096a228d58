// §4's DELETE: the entry becomes a dummy in its block in use, and the job that is building that
// block's successor is told, and paid for the extra work.

import type { BlockList } from '../../storage/block-list';
import { RebuildDeletion } from './rebuild';

export class DummyDeletion extends RebuildDeletion {
  protected override removeFrom(list: BlockList, slot: number): void {
    const { builder, failures } = this.builds.context;
    const block = list.blockOf(slot);
    const row = block.remove(slot);
    block.records?.keep(slot);
    try {
      if (block.built) builder.deleteAsDummy(block.data, row);
    } catch (error) {
      failures.note("The structure's deleteAsDummy", error);
      block.built = false;
    }
    if (block.built || block.id === 0) block.successor?.noteDummy(slot);
    else this.noteDamage(list, block);
    list.table.release(slot);
  }
}
