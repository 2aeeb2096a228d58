import type { Settings } from '../contract/settings';
import { STAY, type Block } from '../storage/block';

/**
 * All that decides the size of a block or a build. At its heart is the number system behind the bags
 * (Mehlhorn and Overmars, §5). A block enters bag i with base^i buffers of entries, and `base` of
 * those make one block of the next bag. To favour updates, they wait side by side and merge once. To
 * favour queries, each merges into the bag's one block as it arrives. In base 2 the two are the same.
 */
export class Scheme {
  readonly base: number;
  /** How many blocks one merge within a bag takes. */
  readonly group: number;
  readonly favorsUpdates: boolean;
  /** How many builds an entry goes through, on average, while its block doubles. */
  readonly buildsPerDoubling: number;
  readonly bufferSize: number;
  readonly maxBlockSize: number;
  /** The most entries that an update or a query may build on this thread. */
  readonly largestHere: number;
  /**
   * The most entries that may become one block without having been smaller built blocks first. A
   * deletion by `'rebuild'` builds on this thread, so a larger block keeps those, as its *pieces*.
   */
  readonly largestPiece: number;

  constructor({ tradeOff, bufferSize, maxBlockSize, asyncAbove, deletion }: Settings) {
    const { favor, base } = tradeOff;
    this.base = base;
    this.favorsUpdates = favor === 'updates' && base > 2;
    this.group = this.favorsUpdates ? base : 2;
    const buildsPerBag = this.favorsUpdates ? 1 : ((base + 2) * (base - 1)) / (2 * base);
    this.buildsPerDoubling = buildsPerBag / Math.log2(base);
    this.bufferSize = bufferSize;
    this.maxBlockSize = maxBlockSize;
    this.largestHere = Math.min(asyncAbove, maxBlockSize);
    this.largestPiece = deletion === 'rebuild' ? this.largestHere : maxBlockSize;
  }

  /** The entries with which a block enters a bag. */
  unitOf(bag: number): number {
    return this.bufferSize * this.base ** bag;
  }

  bagOf(entries: number): number {
    let bag = 0;
    for (let unit = this.bufferSize * this.base; unit <= entries; unit *= this.base) bag++;
    return bag;
  }

  /** Whether these entries leave no room for the next block of their bag. */
  isFull(entries: number, bag = this.bagOf(entries)): boolean {
    return entries + this.unitOf(bag) > this.maxBlockSize;
  }

  /** Whether methods merge a block no more: it is STAY, or the cap leaves it nothing to merge with. */
  isFinal(blocks: readonly Block[], position: number): boolean {
    const { bag, span } = blocks[position];
    if (bag === STAY || this.maxBlockSize === Infinity) return bag === STAY;
    return this.isFull(span) || span + (blocks[position + 1]?.span ?? 0) > this.maxBlockSize;
  }
}
