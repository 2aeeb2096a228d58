import type { ArraySource } from './arrays';
import type { Construction } from './construction';
import type { Pairs, TreePairs } from './pairs';
import type { Steps } from './steps';

/**
 * A build's input as flat arrays, which may be longer than `length` rows need. The block may keep
 * them. A build may reorder the rows, moving each id with its numbers, and changes nothing else.
 */
export interface Rows<Stored> {
  readonly length: number;
  /** `width` numbers for each row. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  /** The record behind an id. One that `prepare` did not make is gone once its item is deleted. */
  readonly records: { at(id: number): Stored };
  /** Read it through `arraysOf`. An index gives it to a structure that `reusesArrays`. */
  readonly arrays?: ArraySource;
  /**
   * A hint: the block that was last built over about these rows, whose order they still have. It
   * may be read during the build, and not after it.
   */
  readonly previous?: unknown;
}

/** In a packed structure, a position is the row where the build left a record. */
export interface PackedDefinition<Item, Stored, Block> extends Omit<
  Construction<Rows<Stored>, Block>,
  'build' | 'merge'
> {
  /** How many numbers describe an item. */
  readonly width: number;
  /** Checks an item and writes its `width` numbers. Runs once, inside `set`. */
  pack(item: Item, numbers: Float64Array): void;
  /** Copies what numbers cannot hold into a record. Without it the record is the item. */
  prepare?(item: Item): Stored;
  buildSteps(rows: Rows<Stored>): Steps<Block>;
  buildCost(n: number): number;
  /** A block that scans a few rows as they lie, for the insertion buffer. It changes nothing. */
  scan?(rows: Rows<Stored>): Block;
  /**
   * Readies the block for a live row to take new numbers and a new record, and returns true; the
   * index then writes them. Or it changes nothing and returns false.
   */
  moveInPlace?(block: Block, row: number, numbers: Float64Array, record: Stored): boolean;
  /** Promises that nothing reads a retired block's rows, or its arrays from `arraysOf(rows)`. */
  readonly reusesArrays?: boolean;
  /**
   * Promises that each id is beside its numbers whenever `buildSteps` yields or throws, as it is if
   * rows are only swapped. `load` and `refresh` then build without making a copy first.
   */
  readonly keepsRowsWhole?: boolean;
  readonly pairs?: Pairs<NoInfer<Block>> | TreePairs<NoInfer<Block>>;
}

export interface PackedPath {
  readonly definition: PackedDefinition<unknown, unknown, unknown>;
  /** The path is taken only while the structure's plain members are still these. */
  readonly standsFor: object;
}
