import type { BlockList } from '../../storage/block-list';

/** How the blocks of a list are arranged. */
export interface Method {
  /** Follows `count` appends, which have filled at most one buffer. */
  afterInsert(list: BlockList, count: number): void;
  /** Follows `count` appends, all of which are in the list's fresh blocks. */
  afterLoad(list: BlockList, count: number): void;
  /** Starts the merges that are due, if the list's blocks have changed. */
  startMerges?(list: BlockList): void;
}
