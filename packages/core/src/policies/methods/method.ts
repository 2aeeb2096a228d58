import type { Builds } from '../../building/builds';
import type { BlockList } from '../../storage/block-list';
import type { CleanUp } from '../clean-up';

/** Which blocks there are, and when they are built. It is told of all that happens to a list. */
export abstract class Method {
  /** Whether it builds, before a query, all that is not built. */
  readonly leavesBuildsToQuery: boolean = false;
  /** Whether builds have been put off for the next query, which must call `catchUp` first. */
  isStale = false;

  constructor(protected readonly builds: Builds) {}

  /** @param mustBuild Whether even a few entries are to become a block, and not stay in the buffer. */
  afterAppends(list: BlockList, count: number, mustBuild = false): void {
    if (mustBuild || (count > 1 && count >= this.builds.scheme.bufferSize)) {
      list.sealBuffer();
      this.afterLoad(list, count);
    } else {
      this.afterInsert(list, count);
    }
  }

  /** Follows `count` appends, which have sealed at most one buffer. */
  protected abstract afterInsert(list: BlockList, count: number): void;
  /** Follows `count` appends, all of which are in blocks that they have sealed. */
  protected abstract afterLoad(list: BlockList, count: number): void;

  /** Follows a change of blocks that the method did not make itself. */
  afterChange?(list: BlockList): void;
  catchUp?(list: BlockList): void;

  /** Follows the last of `count` updates of any kind. They pay for the clean-up. */
  afterUpdates(count: number): void {
    const { scheduler } = this.builds;
    scheduler.tick(scheduler.clocks.stay, count);
  }

  /** Follows the start of a clean-up that updates have made due. */
  afterCleanUpStart(cleanUp: CleanUp): void {
    this.builds.scheduler.tick(cleanUp.clock, 0);
  }

  /** Follows each update after which the next clean-up is due, `times` over, while one still runs. */
  whenCleanUpIsLate?(cleanUp: CleanUp, times: number): void;
}
