import { liveIn, spanOf, type Block } from '../../storage/block';
import type { BlockList } from '../../storage/block-list';
import { WorstCase } from './worst-case';

/**
 * The amortized methods beside background builds. Neither a carry nor a query can wait for one, so
 * the blocks are kept in bags, and each merge that stays on this thread is done at once.
 */
export class EagerBags extends WorstCase {
  protected override merge(
    list: BlockList,
    sources: Block[],
    from: number,
    everywhere: boolean,
  ): boolean {
    const { scheme } = this.builds;
    if (liveIn(sources) > scheme.largestHere) return super.merge(list, sources, from, everywhere);
    return this.builds.mergeNow(list, sources, scheme.bagOf(spanOf(sources))) !== undefined;
  }
}
