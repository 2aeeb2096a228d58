// Logarithmic rebuilding (Bentley and Saxe; Tao): the blocks are the digits of a counter.
//
// Invariants of the binary scheme:
// 1. Bag i holds at most one block, of at most 2^i buffers of live entries.
// 2. No job outlives the update that starts it.

import type { Shelf } from '../storage/shelf';
import { carry } from './carry';
import type { Method } from './method';
import type { Scheme } from './scheme';

export class Logarithmic implements Method {
  constructor(private readonly scheme: Scheme) {}

  afterInsert(shelf: Shelf): void {
    if (!shelf.bufferIsFull) return;
    const newest = shelf.blocks.length;
    shelf.sealBuffer();
    // A structure merges blocks, not buffers.
    if (shelf.workshop.builder.canMerge && !shelf.buildNow([shelf.blocks[newest]], 0, 1)) return;
    carry(shelf, newest, this.scheme);
  }

  afterLoad(shelf: Shelf, firstNew: number): void {
    carry(shelf, firstNew, this.scheme);
  }
}
