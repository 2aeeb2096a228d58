import { dynamize, type StaticStructure } from '@dyn/core';
import type { Law } from './law';
import { buildsCanTakeTurns, dummiesAreHidden, mergesEqualBuilds } from './laws/blocks';
import { costsAreBounds } from './laws/costs';
import { worksInAnIndex } from './laws/in-an-index';
import * as queries from './laws/queries';
import { planOf, type CheckOptions } from './options';
import { Subject } from './subject';

/** Each law relies on those before it, so the first that fails names the cause. */
const LAWS: Law[] = [
  queries.buildsAndAnswers,
  queries.answersAreNotShared,
  queries.answersAreExpected,
  queries.combineIsCommutative,
  queries.queriesDecompose,
  queries.combineIsAssociative,
  queries.emptyIsNeutral,
  queries.subtractUndoesCombine,
  dummiesAreHidden,
  buildsCanTakeTurns,
  mergesEqualBuilds,
  costsAreBounds,
  worksInAnIndex,
];

/**
 * Tries a structure on random inputs, and throws a `StructureFault` with a shrunk counter-example
 * if it breaks the contract. It is synchronous, and works in any test runner or none.
 */
export function checkStructure<Item, Stored, Block, Q>(
  structure: StaticStructure<Item, Stored, Block, Q>,
  options: NoInfer<CheckOptions<Item, Q>>,
): void {
  // An incomplete structure is refused in the words that an index would use.
  dynamize(structure);
  const subject = new Subject(structure as StaticStructure);
  const plan = planOf(subject.structure, options as CheckOptions);
  for (const law of LAWS) law(subject, plan);
}
