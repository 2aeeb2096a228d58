// `buildAsync` resolves to what `build` returns. This is the one law that cannot be synchronous.

import fc from 'fast-check';
import { Finding } from '../fault';
import { describeGroups, faultOf, groupsOf, itemsOf, requireRuns } from '../law';
import type { Entry, Trials } from '../law';
import type { Question } from '../options';
import type { Built, Subject } from '../subject';

/** Few, since each failure may cost the start of a worker. */
const MOST_SHRINKS = 200;

export async function backgroundBuildsEqualBuilds(subject: Subject, plan: Trials): Promise<void> {
  // A `buildAsync` that never works is reported at once, and not after a wait for every shrink.
  const items = fc.sample(plan.item, { numRuns: 1, seed: plan.seed });
  await subject.ledger.trialAsync(buildAfterAbort(subject, items)).catch((thrown) => {
    throw faultOf('build-async', thrown, { items });
  });

  const inputs = groupsOf(plan, 2) ?? groupsOf(plan, 1)!;
  const property = fc.asyncProperty(
    fc.limitShrink(inputs, MOST_SHRINKS),
    ([questions, ...groups]) =>
      subject.ledger.trialAsync(checkTogether(subject, groups, questions)),
  );
  const outcome = await fc.check(property, { numRuns: plan.runs, seed: plan.seed });
  if (!outcome.counterexample) return requireRuns('build-async', outcome);
  const [questions, ...groups] = outcome.counterexample[0];
  const fault = faultOf(
    'build-async',
    outcome.errorInstance,
    describeGroups([questions, ...groups]),
  );
  plan.blameBlocks(groups.map(itemsOf), questions);
  throw fault;
}

async function buildAsync(
  subject: Subject,
  items: unknown[],
  signal = new AbortController().signal,
): Promise<Built> {
  const promise = subject.structure.buildAsync!(subject.recordsOf(items), { signal });
  if (typeof promise?.then !== 'function') {
    throw new Finding('buildAsync must return a promise', { items });
  }
  const block = await promise;
  if (block === undefined) throw new Finding('buildAsync must resolve to the block', { items });
  return { block, items };
}

/** An aborted build may end in any way, or not at all. The next must work. */
async function buildAfterAbort(subject: Subject, items: unknown[]): Promise<void> {
  const controller = new AbortController();
  buildAsync(subject, items, controller.signal).catch(() => {});
  controller.abort();
  await buildAsync(subject, items);
}

async function checkTogether(
  subject: Subject,
  groups: Entry[][],
  questions: Question[],
): Promise<void> {
  const blocks = await Promise.all(groups.map((group) => buildAsync(subject, itemsOf(group))));
  const setting = { 'built at the same time': groups.map(itemsOf) };
  for (const [i, built] of blocks.entries()) {
    subject.compareWithBuild('is wrong on a block from buildAsync', built, questions, setting);
    if (!subject.structure.deleteAsDummy) continue;
    const thinned = subject.hide(built, (position) => groups[i][position].deleted);
    const problem = 'finds that buildAsync puts records at other positions than build';
    subject.compareWithBuild(problem, thinned, questions, setting);
  }
}
