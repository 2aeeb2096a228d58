/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import type { Key } from '../contract/keys';
import type { DeletionName } from '../contract/reports';
import type { DynamizeOptions } from '../contract/settings';
import type { StaticStructure } from '../contract/structure';
import { checkStructureShape } from '../contract/validate';
import { DynamicIndex } from './dynamic-index';
import { resolveSettings } from './options';

type IsOffered<Query, Deletion> = [Deletion] extends ['ghost']
  ? Query extends { subtract: (...args: any[]) => unknown }
    ? true
    : false
  : true;

/** A structure's queries as an index offers them: without the block, and only those it can serve. */
export type IndexQueries<Q, Deletion = DeletionName> = {
  readonly [
    Name in keyof Q as IsOffered<Q[Name], Deletion> extends true ? Name : never
  ]: Q[Name] extends { query(block: any, ...args: infer Args): infer Answer }
    ? (...args: Args) => Answer
    : never;
};

/** The type of the index that `dynamize` makes of a structure, with keys of type `K`. */
export type IndexOf<Structure, K extends Key = Key, Deletion extends DeletionName = DeletionName> =
  Structure extends StaticStructure<infer Item, any, any, infer Q>
    ? DynamicIndex<Item, IndexQueries<Q, Deletion>, K>
    : never;

/** Turns a static search structure into a `Map` that also answers its queries. */
export function dynamize<
  Item,
  Stored,
  Block,
  Q,
  Deletion extends DeletionName = DeletionName,
  K extends Key = Key,
>(
  structure: StaticStructure<Item, Stored, Block, Q>,
  options: DynamizeOptions<Deletion> = {},
): DynamicIndex<Item, IndexQueries<Q, Deletion>, K> {
  checkStructureShape(structure);
  const checked = structure as StaticStructure;
  return new DynamicIndex(checked, resolveSettings(checked, options));
}
