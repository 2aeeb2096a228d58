/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import type { Construction } from './construction';
import type { PackedPath } from './packed-definition';
import type { Pairs, TreePairs } from './pairs';
import type { Queries } from './query';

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
  /** Lets `dyn/join` find the pairs in an index of this structure. */
  readonly pairs?: Pairs<Block> | TreePairs<Block>;
  /** Fast path, filled in by `definePacked`. */
  readonly packed?: PackedPath;
}
