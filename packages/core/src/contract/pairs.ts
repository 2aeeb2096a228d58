/* eslint-disable @typescript-eslint/no-explicit-any -- only the structure knows what its places are */

/** How a structure takes part in `dyn/join`. A place is whatever distances are measured between. */
export interface Pairs<Block> {
  /**
   * Two indexes can be joined only if their spaces are the same. Give any name; or give the
   * `dimensions` and `metric` of a bundled structure, if places are points or boxes in its space.
   */
  readonly space: string | { readonly dimensions: number; readonly metric?: object };
  /** Visits each live record: its item, its position in the block, and its place. */
  each(block: Block, visit: (item: unknown, position: number, place: any) => void): void;
  /** Visits each live record that is at most `distance` from a place. */
  near(
    block: Block,
    place: any,
    distance: number,
    visit: (item: unknown, position: number) => void,
  ): void;
}

/**
 * The fast path, for blocks that are trees of boxes over rows of numbers. `dyn/join` walks two such
 * trees together. `dyn/geometry` has the types of the space and the tree.
 */
export interface TreePairs<Block> {
  readonly space: object;
  treeOf(block: Block): object;
}
