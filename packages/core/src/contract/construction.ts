import type { Layout, RecordRules } from './layout';
import type { Steps } from './steps';

/** One of the blocks that a merge starts from. */
export interface MergePart<Block> {
  readonly block: Block;
  /** For each position in `block`, its position in the merged block, or -1 if it is left out. */
  readonly positions: Int32Array;
}

/** The members that mean the same whether a build's `Input` is an array or packed rows. */
export interface Construction<Input, Block> {
  /** Builds a block in one go. It is never called with no records. */
  build?(records: Input): Block;
  /** The same in steps, which the worst-case method spreads over many updates. */
  buildSteps?(records: Input): Steps<Block>;
  /** An upper bound on the sum of what `buildSteps` yields for `n` records. */
  buildCost?(n: number): number;

  /**
   * Makes what `build(records)` would, faster, from two or more blocks (oldest first) that hold
   * those records. The parts stay in use, so it must not change them. Records are left out only
   * if the structure has `deleteAsDummy`.
   */
  merge?(parts: readonly MergePart<Block>[], records: Input): Block;
  /**
   * The same in steps. A part may gain dummies between steps; keep those records, since
   * `deleteAsDummy` is called for them on the merged block too.
   */
  mergeSteps?(parts: readonly MergePart<Block>[], records: Input): Steps<Block>;
  /** An upper bound on the sum of what `mergeSteps` yields for `n` records in all. */
  mergeCost?(n: number, parts: number): number;

  /** Makes the record at `position` invisible to every query. Called at most once for each. */
  deleteAsDummy?(block: Block, position: number): void;
  /** The cost of one `deleteAsDummy` in `buildCost`'s units. Default: `buildCost(n) / n`. */
  deleteCost?(n: number): number;

  /**
   * Frees what a block owns. Called exactly once for each block that a build, a merge, `buildAsync`
   * or `layout.open` returned, once nothing will read it.
   */
  disposeBlock?(block: Block): void;

  /** Lets a snapshot hold built blocks. */
  readonly layout?: Layout<Input, Block>;
  /**
   * Names what the structure copies from an item. `restore` keeps a snapshot's records and numbers
   * if they were saved under the same tag, and otherwise takes them from the items again.
   */
  readonly recordTag?: string;
  readonly recordRules?: RecordRules;

  /** The most items that an index may hold, and why. Past it, `set` is refused. */
  readonly capacity?: { readonly items: number; readonly reason: string };
}
