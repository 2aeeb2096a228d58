/* eslint-disable @typescript-eslint/no-explicit-any -- contextual types for the user's callbacks */
import type { Construction } from './construction';
import type { Pairs, TreePairs } from './pairs';
import type { StaticStructure } from './structure';
import { checkStructureShape } from './validate';

/** What `empty` returns is a guide to the answer's type, unless it is `[]`, `null` or the like. */
type Guide<Empty> = unknown extends Empty
  ? any
  : [Empty] extends [null | undefined]
    ? any
    : [Empty] extends [readonly never[]]
      ? any[]
      : Empty;

/** Marks operators that do arithmetic. The member is only in the type. */
export type Arithmetic = { readonly isArithmetic?: true };

/** Marks a `combine` that ranks entries by a field. The member is only in the type. */
export type Ranks<Field> = { readonly ranksBy?: Field };

interface Hints<Block, Empty, Answer, Combined = unknown, Field = undefined> {
  query(block: Block, ...args: any[]): Answer;
  empty(...args: any[]): Empty;
  combine: Operator<Guide<Empty>, Combined> & Ranks<Field>;
  subtract?: Operator<Guide<Empty>, unknown>;
}

/** As a method, it also takes a function whose parameters are declared narrower. */
type Operator<Answer, Result> = { call(a: Answer, b: Answer, ...args: any[]): Result }['call'];

type Ranked<Block, Empty, Field extends string> = Hints<
  Block,
  Empty,
  readonly Partial<Record<Field, unknown>>[],
  readonly unknown[],
  Field
>;

type NoRecord = {
  empty(...args: any[]): Iterable<unknown> | number | bigint | boolean | null | void;
};

type SameFields<Empty> =
  | Empty
  | { [Name in keyof Empty as number extends Empty[Name] ? Name : never]: unknown }
  | null
  | void;

/**
 * Gives each query's callbacks their parameter types, so that users need not write them. It refuses
 * what would not fail, but give nonsense: arithmetic on a list or a string, such as `"01,2"`, ranking
 * by a field that the entries lack, and a `combine` that loses a numeric field of what `empty` returns.
 */
export type QueryHints<Block, Empties> = {
  [Name in keyof Empties]:
    | (Hints<Block, Empties[Name], unknown> & NoRecord & { isArithmetic?: undefined })
    | (Hints<Block, Empties[Name], unknown, SameFields<NoInfer<Empties[Name]>>> & {
        isArithmetic?: undefined;
      })
    | Hints<Block, Empties[Name], number | boolean | null | undefined>
    | Ranked<Block, Empties[Name], 'distance'>
    | Ranked<Block, Empties[Name], 'score'>;
};

/** Checks that a structure is complete, and infers its item, block, argument and answer types. */
export function defineStructure<Stored, Block, Empties, Q, Item = Stored>(
  structure: Construction<readonly Stored[], Block> & {
    prepare?(item: Item): Stored;
    buildAsync?(records: readonly Stored[], options: { signal: AbortSignal }): Promise<Block>;
    moveInPlace?(block: NoInfer<Block>, position: number, record: Stored): boolean;
    pairs?: Pairs<NoInfer<Block>> | TreePairs<NoInfer<Block>>;
    queries: Q & QueryHints<NoInfer<Block>, Empties>;
  },
): StaticStructure<Item, Stored, Block, Q> {
  checkStructureShape(structure);
  return structure;
}
