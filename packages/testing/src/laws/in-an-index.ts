// The structure inside `dynamize`, which takes the fast paths that the plain contract leaves out.

import { dynamize, type DeletionName, type DynamizeOptions, type StaticStructure } from '@dyn/core';
import fc from 'fast-check';
import { Finding } from '../fault';
import { callsOf, forAll, listOf, type Law } from '../law';
import type { Plan, Question } from '../options';
import type { Subject } from '../subject';

type Update = ['set', key: number, item: unknown] | ['delete', key: number] | ['compact'];

/** Answers are compared this many times in a run, counted back from its last update. */
const CHECKPOINTS = 4;

export const worksInAnIndex: Law = (subject, plan) =>
  forAll(
    'index',
    plan,
    fc.tuple(plan.questions, updatesOf(plan), optionsFor(subject.structure)),
    ([questions, updates, options]) => replay(subject, { ...options }, updates, questions),
    ([questions, updates, options]) => ({
      options: { ...options },
      updates,
      queries: callsOf(questions),
    }),
    ([questions, updates]) => [[updates.flatMap((update) => update.slice(2))], questions],
  );

function updatesOf({ item, maxItems }: Plan): fc.Arbitrary<Update[]> {
  const overKeys = (count: number) => {
    const key = fc.nat(Math.min(count, maxItems) - 1);
    const update: fc.Arbitrary<Update> = fc.oneof(
      { weight: 40, arbitrary: fc.tuple(fc.constant('set'), key, item) },
      { weight: 20, arbitrary: fc.tuple(fc.constant('delete'), key) },
      { weight: 1, arbitrary: fc.tuple(fc.constant('compact')) },
    );
    return listOf(update, 2 * maxItems);
  };
  // Few keys make for many deletions and clean-ups, and many keys for large blocks.
  return fc.oneof(overKeys(8), overKeys(maxItems));
}

function optionsFor(structure: StaticStructure): fc.Arbitrary<DynamizeOptions> {
  const deletions: DeletionName[] = ['rebuild'];
  if (Object.values(structure.queries).some((query) => query.subtract)) deletions.unshift('ghost');
  if (structure.deleteAsDummy) deletions.unshift('dummy');
  return fc.record({
    method: fc.constantFrom('worst-case', 'logarithmic'),
    deletion: fc.constantFrom(...deletions),
    bufferSize: fc.constantFrom(1, 4, 64),
    // The slowest pace lets deletions land during builds.
    pace: fc.constant(1),
    ...(!structure.buildSteps && { maxBlockSize: fc.constant(128) }),
  });
}

function replay(
  subject: Subject,
  options: DynamizeOptions,
  updates: Update[],
  questions: Question[],
): void {
  const index = dynamize(subject.structure, options);
  const live = new Map<number, unknown>();
  const stride = Math.ceil(updates.length / CHECKPOINTS);
  for (const [i, update] of updates.entries()) {
    if (update[0] === 'compact') index.compact();
    else if (update[0] === 'set') for (const each of [index, live]) each.set(update[1], update[2]);
    else for (const each of [index, live]) each.delete(update[1]);
    if ((updates.length - 1 - i) % stride !== 0) continue;

    const fresh = subject.build([...live.values()]);
    const setting = { options, updates: updates.slice(0, i + 1) };
    // Under 'ghost', only the queries with `subtract` are offered.
    for (const question of questions.filter(({ name }) => name in index.query)) {
      subject.compare('is wrong in an index', question, fresh.items, setting, {
        answer: index.query[question.name](...question.args),
        'fresh build': subject.ask(fresh, question),
      });
    }
  }
  if (index.stats().overruns === 0) return;
  throw new Finding('buildCost or mergeCost is too low in an index', { options, updates });
}
