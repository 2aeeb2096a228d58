// §4's DELETE: the entry becomes a dummy in its block in use, and the job that is building that
// block's successor is told, and paid for the extra work.

import { noteDamage } from '../../building/put-off';
import type { Block } from '../../storage/block';
import type { BlockList } from '../../storage/block-list';
import { RebuildDeletion } from './rebuild';

export class DummyDeletion extends RebuildDeletion {
  protected override hide(list: BlockList, block: Block, slot: number): void {
    const { form, failures } = this.builds.context;
    const row = block.remove(slot);
    block.records?.keep(slot);
    try {
      if (block.state === 'built') form.members.deleteAsDummy!(block.data, row);
    } catch (error) {
      failures.note("The structure's deleteAsDummy", error);
      block.markStale();
    }
    if (block.state === 'stale') noteDamage(this.builds, list, block);
    else block.successor?.noteDummy(slot);
  }
}
