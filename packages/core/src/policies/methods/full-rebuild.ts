// The baseline: updates only take notes, and the first query after one rebuilds the single block.
// Under `maxBlockSize` there are several blocks, and it rebuilds those that changed.

import type { BlockList } from '../../storage/block-list';
import type { Builds } from '../builds';
import type { Method } from './method';

export class FullRebuild implements Method {
  constructor(private readonly builds: Builds) {}

  afterInsert(list: BlockList): void {
    list.takeFresh();
  }

  /** A load builds only what it can pay for. */
  afterLoad(list: BlockList, count: number): void {
    list.takeFresh();
    if (2 * count >= list.end) this.beforeQuery(list);
  }

  beforeQuery(list: BlockList): void {
    list.sealBuffer();
    list.takeFresh();
    this.builds.settleFrom(list, 0);
  }
}
