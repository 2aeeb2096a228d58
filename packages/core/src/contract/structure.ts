/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import type { Layout } from './layout';
import type { PackedPath } from './packed';
import type { SearchPath } from './search';
import type { Steps } from './steps';

/** A decomposable searching problem: the answer over a union follows from those over its parts. */
export interface Query<Block = any, Args extends unknown[] = any[], Answer = any> {
  /** The answer over one block. */
  query(block: Block, ...args: Args): Answer;
  /** The answer over no items. It runs first in every query, so it is the place to check `args`. */
  empty(...args: Args): Answer;
  /** Associative and commutative. It may reuse `a`. */
  combine(a: Answer, b: Answer, ...args: Args): Answer;
  /** The answer `a` without the items behind `b`. With it, GHOST can serve the query. */
  subtract?(a: Answer, b: Answer, ...args: Args): Answer;
  /**
   * Says that the answer is an iterator that goes on reading the blocks. After an update, the index
   * makes its next step throw `INDEX_CHANGED`.
   */
  readonly lazy?: boolean;
  /** Fast path, filled in by `defineSearch`. */
  readonly search?: SearchPath<Block, Args, Answer>;
}

export type Queries<Block = any> = Record<string, Query<Block>>;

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

  /** Lets a snapshot hold built blocks. */
  readonly layout?: Layout<Input, Block>;
  /**
   * Names what the structure copies from an item. `restore` keeps a snapshot's records and numbers
   * if they were saved under the same tag, and otherwise takes them from the items again.
   */
  readonly recordTag?: string;

  /** The most items that an index may hold, and why. Past it, `set` is refused. */
  readonly capacity?: { readonly items: number; readonly reason: string };
}

/** A search structure that is built once and then only queried. `dynamize` adds the updates. */
export interface StaticStructure<
  Item = any,
  Stored = any,
  Block = any,
  Q = Queries<Block>,
> extends Construction<readonly Stored[], Block> {
  /** Checks an item and copies what is indexed into a record. Without it the record is the item. */
  prepare?(item: Item): Stored;
  /**
   * Resolves to what `build(records)` returns, having worked off the caller's thread. `signal`
   * aborts a build that is no longer wanted.
   */
  buildAsync?(records: readonly Stored[], options: { signal: AbortSignal }): Promise<Block>;
  /**
   * Puts `record` in the place of the live record at `position`, so that every query sees the new
   * one, and returns true. Or it changes nothing and returns false.
   */
  moveInPlace?(block: Block, position: number, record: Stored): boolean;
  readonly queries: Q;
  /** Fast path, filled in by `definePacked`. */
  readonly packed?: PackedPath;
}
