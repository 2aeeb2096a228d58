// One fresh block gives the answer that the user's linear scan gives.

import fc from 'fast-check';
import { Finding } from '../fault';
import { dropElements, faultOf, forAllGroups, itemsOf, type Law } from '../law';
import type { Plan, Question } from '../options';
import type { Subject } from '../subject';

export const answersAreExpected: Law = (subject, plan) => {
  if (!Object.values(plan.checks).some((check) => check.expected)) return;
  forAllGroups('expected', plan, 1, ([entries], questions) =>
    subject.compareWithExpected(itemsOf(entries), questions),
  );
};

/** These many choices nearly always include a given one of the 64 that six items allow. */
const SUBLISTS = 400;

/**
 * A block that is wrong only on rare inputs may pass the law above, and break a later one that is
 * not at fault. So this tries the blocks that the later law's counter-example could have made.
 */
export function blameBlocks(
  subject: Subject,
  { seed, capacity }: Plan,
  lists: unknown[][],
  questions: Question[],
): void {
  if (!questions.some(({ check }) => check.expected)) return;
  const test = ([items]: [unknown[]]) =>
    subject.ledger.trial(() => subject.compareWithExpected(items, questions));
  const all = lists.flat();
  const sublists = fc.sample(fc.noBias(fc.subarray(all)), { numRuns: SUBLISTS, seed });
  for (const items of [...lists, all, ...sublists]) {
    try {
      if (items.length > 0 && items.length <= capacity) test([items]);
    } catch (error) {
      if (!(error instanceof Finding)) continue;
      const { input, thrown } = dropElements<[unknown[]]>({ input: [items], thrown: error }, test);
      throw faultOf('expected', thrown, { items: input[0] });
    }
  }
}
