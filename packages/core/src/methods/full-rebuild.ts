// The baseline: updates only take notes, and the first query after one rebuilds the single block.
// Under `maxBlockSize` there are several blocks, and it rebuilds those that changed.

import type { Shelf } from '../storage/shelf';
import { runsWithinCap, settle } from './carry';
import type { Method } from './method';

export class FullRebuild implements Method {
  afterInsert(shelf: Shelf): void {
    if (shelf.bufferIsFull) shelf.sealBuffer();
  }

  afterLoad(shelf: Shelf): void {
    this.beforeQuery(shelf);
  }

  beforeQuery(shelf: Shelf): void {
    shelf.sealBuffer();
    for (const run of runsWithinCap(shelf, 0)) settle(shelf, run, 0, 1);
  }
}
