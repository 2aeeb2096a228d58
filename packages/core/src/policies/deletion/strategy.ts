import type { BlockList, Place } from '../../storage/block-list';

/** How a deleted entry is hidden from queries until a clean-up drops it. */
export interface DeletionStrategy {
  /**
   * @param list Holds the entry in a block that answers queries.
   * @param copy Where a running clean-up has copied it to, if it has.
   */
  remove(list: BlockList, slot: number, copy?: Place): void;
}
