// The baseline: updates only take notes, and the first query after one rebuilds the single block.
// Under `maxBlockSize` there are several blocks, and it rebuilds those that changed.

import type { BlockList } from '../../storage/block-list';
import type { CleanUp } from '../clean-up';
import { Method } from './method';

export class FullRebuild extends Method {
  override readonly leavesBuildsToQuery = true;

  protected afterInsert(): void {}

  /** A load builds only what it can pay for. */
  protected afterLoad(list: BlockList, count: number): void {
    if (2 * count >= list.end) this.builds.consolidate(list, 0);
  }

  override afterUpdates(count: number): void {
    this.isStale ||= count > 0;
  }

  override afterChange(): void {
    this.isStale = true;
  }

  override catchUp(list: BlockList): void {
    list.sealBuffer();
    this.builds.consolidate(list, 0);
    this.isStale = this.builds.context.failures.first !== undefined;
  }

  /** It only moves the survivors. Their build waits for a query like any other. */
  override afterCleanUpStart(cleanUp: CleanUp): void {
    cleanUp.end();
  }

  /** Updates do not pay for the one that `idle` has started. */
  override whenCleanUpIsLate(cleanUp: CleanUp): void {
    cleanUp.end();
  }
}
