import type { Settings } from '../contract/settings';

/**
 * The number system behind the bags (Mehlhorn and Overmars, §5). A block enters bag i with base^i
 * buffers of entries, and `base` of those make one block of the next bag. To favour updates, they
 * wait side by side and merge once. To favour queries, each merges into the bag's one block as it
 * arrives. In base 2 the two are the same.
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

  constructor({ tradeOff: { favor, base }, bufferSize, maxBlockSize }: Settings) {
    this.base = base;
    this.favorsUpdates = favor === 'updates' && base > 2;
    this.group = this.favorsUpdates ? base : 2;
    const buildsPerBag = this.favorsUpdates ? 1 : ((base + 2) * (base - 1)) / (2 * base);
    this.buildsPerDoubling = buildsPerBag / Math.log2(base);
    this.bufferSize = bufferSize;
    this.maxBlockSize = maxBlockSize;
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
}
