/** A block for an index that cannot delete: the index, its records, and a mark on each dummy. */
export class WrappedBlock<Index, Stored> {
  private readonly isDummy: Uint8Array;
  private dummies = 0;

  /** @param records As `build` received them, so that positions are the index's own. */
  constructor(
    readonly index: Index,
    readonly records: readonly Stored[],
  ) {
    this.isDummy = new Uint8Array(records.length);
  }

  /** Bound, so that it can be handed to a library as a filter. */
  readonly isLive = (position: number): boolean => this.isDummy[position] === 0;

  /** What the structure's `deleteAsDummy` calls. */
  markDeleted(position: number): void {
    this.dummies += 1 - this.isDummy[position];
    this.isDummy[position] = 1;
  }

  /** The records at these positions, without the dummies. */
  recordsAt(positions: Iterable<number>): Stored[] {
    const found: Stored[] = [];
    for (const position of positions) if (this.isLive(position)) found.push(this.records[position]);
    return found;
  }

  /**
   * The k nearest hits that are not dummies. While dummies crowd them out, it asks for twice as many.
   * @param find The library's search for `count` hits, nearest first. `count` is from 1 to its size.
   */
  nearest<Hit>(k: number, find: (count: number) => Hit[], positionOf: (hit: Hit) => number): Hit[] {
    const enough = Math.min(k + this.dummies, this.records.length);
    for (let count = Math.min(k, enough); count > 0; count = Math.min(2 * count, enough)) {
      const hits = find(count);
      const live = hits.filter((hit) => this.isLive(positionOf(hit)));
      if (live.length >= k || hits.length < count || count === enough) return live.slice(0, k);
    }
    return [];
  }
}
