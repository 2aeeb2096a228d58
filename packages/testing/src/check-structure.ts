import { dynamize, type StaticStructure } from '@dyn/core';
import { nothingChecked } from './fault';
import type { Law, Trials } from './law';
import { backgroundBuildsEqualBuilds } from './laws/background';
import { buildsCanTakeTurns, dummiesAreHidden, mergesEqualBuilds } from './laws/blocks';
import { costsAreBounds } from './laws/costs';
import { blocksOutliveEachOther, mergesOutliveTheirParts } from './laws/disposal';
import { answersAreExpected, blameBlocks } from './laws/expected';
import { worksInAnIndex } from './laws/in-an-index';
import { joinsFindAllPairs } from './laws/pairs';
import { layoutsRoundTrip, movesEqualBuilds } from './laws/positions';
import * as queries from './laws/queries';
import { rulesAcceptOwnRecords } from './laws/record-rules';
import { arraysCanBeReused } from './laws/reuse';
import { rowsStayWhole } from './laws/whole-rows';
import { checkMemberNames } from './members';
import { planOf, type CheckOptions, type Plan } from './options';
import { Subject } from './subject';

/** Each law relies on those before it, so the first that fails names the cause. */
const LAWS: Law[] = [
  queries.buildsAndAnswers,
  blocksOutliveEachOther,
  queries.answersAreNotShared,
  answersAreExpected,
  queries.combineIsCommutative,
  queries.queriesDecompose,
  queries.combineIsAssociative,
  queries.emptyIsNeutral,
  queries.subtractUndoesCombine,
  dummiesAreHidden,
  buildsCanTakeTurns,
  mergesEqualBuilds,
  mergesOutliveTheirParts,
  movesEqualBuilds,
  arraysCanBeReused,
  rowsStayWhole,
  rulesAcceptOwnRecords,
  layoutsRoundTrip,
  costsAreBounds,
  worksInAnIndex,
  joinsFindAllPairs,
];

/** With `buildAsync`, the check ends with that member's law, and must be awaited. */
export function checkStructure<Item, Stored, Block, Q>(
  structure: StaticStructure<Item, Stored, Block, Q> & { buildAsync: object },
  options: NoInfer<CheckOptions<Item, Q>>,
): Promise<void>;
/**
 * Tries a structure on random inputs, and throws a `StructureFault` with a shrunk counter-example
 * if it breaks the contract. It works in any test runner or none. It is synchronous, unless the
 * structure has `buildAsync`: then it returns a promise, so await it.
 */
export function checkStructure<Item, Stored, Block, Q>(
  structure: StaticStructure<Item, Stored, Block, Q>,
  options: NoInfer<CheckOptions<Item, Q>>,
): void;
export function checkStructure(
  structure: StaticStructure,
  options: CheckOptions,
): Promise<void> | void {
  // An incomplete structure is refused in the words that an index would use.
  dynamize(structure);
  checkMemberNames(structure);
  const subject = new Subject(structure);
  const { ledger } = subject;
  const plan: Trials = {
    ...planOf(structure, options),
    trial: (test) => ledger.trial(test),
    blameBlocks: (...suspects) => blameBlocks(subject, plan, ...suspects),
  };
  ledger.trial(() => LAWS.forEach((law) => law(subject, plan)));
  reportGaps(subject, plan);
  if (!structure.buildAsync) return;
  return backgroundBuildsEqualBuilds(subject, plan).finally(() => ledger.close());
}

/** Every law holds for a query that finds nothing, so such a pass would mean nothing. */
function reportGaps({ fruitful, gaps }: Subject, plan: Plan): void {
  const barren = Object.keys(plan.checks)
    .filter((name) => !fruitful.has(name))
    .map((name) => `query "${name}" matched no item, and gave its empty answer every time`);
  const advice = 'Draw items and arguments from the same small range';
  if (fruitful.size === 0) throw nothingChecked(`${barren.join('; ')}. ${advice}`);
  const all = [...barren, ...gaps];
  if (all.length > 0)
    console.warn(`checkStructure left a part unchecked: ${all.join('; ')}. ${advice}.`);
}
