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

interface Hints<Block, Empty, Answer> {
  query(block: Block, ...args: any[]): Answer;
  empty(...args: any[]): Empty;
  combine(a: Guide<Empty>, b: Guide<Empty>, ...args: any[]): unknown;
  subtract?(a: Guide<Empty>, b: Guide<Empty>, ...args: any[]): unknown;
}

/**
 * Gives each query's callbacks their parameter types, so that users need not write them. It refuses
 * arithmetic on a list or a string, which would not fail, but give nonsense such as `"01,2"`.
 */
export type QueryHints<Block, Empties> = {
  [Name in keyof Empties]:
    | (Hints<Block, Empties[Name], unknown> & { isArithmetic?: undefined })
    | Hints<Block, Empties[Name], number | boolean | null | undefined>;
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
