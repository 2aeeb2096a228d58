import type { Settings } from '../facade/options';

/**
 * The number system behind the bags (Mehlhorn and Overmars, §5). Sizes are weights: whole buffers.
 * A block enters bag i with weight base^i, and `base` of those make one block of the next bag.
 * To favour updates, they wait side by side and merge once. To favour queries, each merges into
 * the bag's one block as it arrives. In base 2 the two are the same.
 */
export class Scheme {
  readonly base: number;
  /** How many blocks one merge within a bag takes. */
  readonly group: number;
  /** The last bag whose blocks fit `maxBlockSize`. They merge no further. */
  readonly topBag: number;

  constructor({ tradeOff, bufferSize, maxBlockSize }: Settings) {
    this.base = tradeOff.base;
    this.group = tradeOff.favor === 'updates' ? tradeOff.base : 2;
    this.topBag = this.bagOf(Math.min(maxBlockSize, 2 ** 40) / bufferSize);
  }

  get favorsUpdates(): boolean {
    return this.group > 2;
  }

  /** The weight with which a block enters a bag. */
  unitOf(bag: number): number {
    return this.base ** bag;
  }

  bagOf(weight: number): number {
    let bag = 0;
    while (this.unitOf(bag + 1) <= weight) bag++;
    return bag;
  }
}
