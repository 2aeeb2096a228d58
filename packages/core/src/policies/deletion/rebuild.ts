import type { Block } from '../../storage/block';
import type { BlockList, Place } from '../../storage/block-list';
import type { Builds } from '../builds';

/**
 * How a deleted entry is hidden from queries until a clean-up drops it. By itself this is the
 * strategy `'rebuild'`, which needs nothing from the structure: the entry's block is built again.
 * The other strategies extend it, and fall back on it for blocks that are not built, or are damaged.
 */
export class RebuildDeletion {
  /** Whether blocks go on answering for deleted entries. */
  readonly keepsDeleted: boolean = false;
  /** Blocks to rebuild when the update ends, so that a `load` rebuilds each only once. */
  private readonly damaged = new Map<Block, BlockList>();

  /** @param leavesBuildsToQuery Whether the method builds, before a query, all that is not built. */
  constructor(
    protected readonly builds: Builds,
    private readonly leavesBuildsToQuery = false,
  ) {}

  /** Whether a deleted entry may be what makes builds fail, and only a compaction would drop it. */
  get needsPurge(): boolean {
    return false;
  }

  /**
   * @param list Holds the entry in a block that answers queries.
   * @param copy Where a running clean-up has copied it to, if it has.
   */
  remove(list: BlockList, slot: number, copy?: Place): void {
    this.removeFrom(list, slot);
    if (copy) this.removeFrom(copy.list, copy.slot);
  }

  /** Follows the last removal of an update. */
  afterRemovals(): void {
    if (this.damaged.size === 0) return;
    for (const [block, list] of this.damaged) this.rebuild(list, block);
    this.damaged.clear();
  }

  /** Takes the place of `afterRemovals` if every block has been replaced since. */
  forgetRemovals(): void {
    this.damaged.clear();
  }

  /** The block's data, and whatever its successor has made so far, no longer match its rows. */
  noteDamage(list: BlockList, block: Block): void {
    block.built = false;
    if (!block.isBuffer) this.damaged.set(block, list);
  }

  protected removeFrom(list: BlockList, slot: number): void {
    const block = list.blockOf(slot);
    this.noteDamage(list, block);
    block.remove(slot);
    list.table.release(slot);
  }

  private rebuild(list: BlockList, block: Block): void {
    const { successor, isSuspect, isFinal } = block;
    // A block that never was built is about to be, unless that has failed.
    const wasDue = block.id > 0 || (isSuspect && list.role !== 'stay');
    let rebuilt;
    if (wasDue && !this.leavesBuildsToQuery) {
      block.successor = undefined;
      rebuilt = this.builds.now(list, [block], block.bag, true);
    }
    if (rebuilt) Object.assign(rebuilt, { isSuspect, isFinal });
    successor?.restart(block, rebuilt ?? block, !this.leavesBuildsToQuery && !isSuspect);
  }
}
