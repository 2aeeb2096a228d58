import type { Builds } from '../../building/builds';
import { noteDamage } from '../../building/put-off';
import type { Block } from '../../storage/block';
import type { BlockList, Place } from '../../storage/block-list';
import type { Method } from '../methods/method';

/**
 * How a deleted entry is hidden from queries until a clean-up drops it. By itself this is the
 * strategy `'rebuild'`, which needs nothing from the structure: the entry's block is built again.
 * The other strategies extend it, and fall back on it for blocks that are not built, or are damaged.
 */
export class RebuildDeletion {
  /** Lists in which pieces have come back into use. */
  private readonly brokenUp = new Set<BlockList>();

  constructor(
    protected readonly builds: Builds,
    protected readonly method: Method,
  ) {}

  /**
   * @param list Holds the entry in a block that answers queries.
   * @param copy Where a running clean-up has copied it to, if it has.
   * @param keepsRecord Whether a view goes on reading its record.
   */
  remove(list: BlockList, slot: number, copy: Place | undefined, keepsRecord: boolean): void {
    this.hide(list, list.blockOf(slot), slot);
    list.table.release(slot, keepsRecord);
    if (!copy) return;
    this.hide(copy.list, copy.list.blockOf(copy.slot), copy.slot);
    copy.list.table.release(copy.slot);
  }

  /** Follows the last removal of an update, and the builds that it has caused. */
  afterRemovals(): void {
    if (this.brokenUp.size === 0 || this.builds.putOff.size > 0) return;
    for (const list of this.brokenUp) if (!list.retiring) this.method.afterChange?.(list);
    this.brokenUp.clear();
  }

  protected hide(list: BlockList, block: Block, slot: number): void {
    // It is too large to build here. Its pieces answer again, and merge again in the background.
    if (block.pieces) {
      this.builds.install(list, [
        { going: [block], coming: block.pieces.map((piece) => piece.hold()) },
      ]);
      this.brokenUp.add(list);
      block = list.blockOf(slot);
    }
    noteDamage(this.builds, list, block);
    block.remove(slot);
  }
}
