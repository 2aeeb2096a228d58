import fc from 'fast-check';
import { Finding, Misuse, nothingChecked, reasonOf, StructureFault } from './fault';
import type { Evidence, LawName } from './fault';
import type { Plan, Question } from './options';
import type { Subject } from './subject';

/** A plan, and what surrounds the trials of every law. */
export interface Trials extends Plan {
  /** Runs one trial, and disposes of what it built. */
  trial(test: () => void): void;
  /** After a fault, throws a more basic one if a block of some of these items is simply wrong. */
  blameBlocks(lists: unknown[][], questions: Question[]): void;
}

/** Throws a `StructureFault` if the structure breaks it. */
export type Law = (subject: Subject, plan: Trials) => void;

/** A fault that needs a large input could otherwise be shrunk for minutes. */
const MOST_SHRINKS = 3000;
const FEW = 6;

/** Short lists show faults that an answer over many items hides; long ones reach deep blocks. */
export function listOf<T>(element: fc.Arbitrary<T>, longest: number): fc.Arbitrary<T[]> {
  const upTo = (maxLength: number) => fc.array(element, { minLength: 1, maxLength, size: 'max' });
  return fc.oneof(upTo(Math.min(FEW, longest)), upTo(longest));
}

/**
 * Runs `test` on random inputs, and reports the smallest on which it throws.
 * @param suspectsIn The lists of items and the questions of that input, for `blameBlocks`.
 */
export function forAll<Input extends unknown[]>(
  law: LawName,
  { runs, seed, trial, blameBlocks }: Trials,
  inputs: fc.Arbitrary<Input>,
  test: (input: Input) => void,
  describe: (input: Input) => Evidence,
  suspectsIn?: (input: Input) => Parameters<Trials['blameBlocks']>,
): void {
  const tried = (input: Input) => trial(() => test(input));
  const property = fc.property(fc.limitShrink(inputs, MOST_SHRINKS), tried);
  const outcome = fc.check(property, { numRuns: runs, seed });
  const { counterexample, errorInstance } = outcome;
  if (!counterexample) return requireRuns(law, outcome);
  const { input, thrown } = dropElements(
    { input: counterexample[0], thrown: errorInstance },
    tried,
  );
  const fault = faultOf(law, thrown, describe(input));
  if (suspectsIn && !['dispose', 'expected'].includes(fault.law)) blameBlocks(...suspectsIn(input));
  throw fault;
}

export function requireRuns(law: LawName, { numRuns }: { numRuns: number }): void {
  if (numRuns > 0) return;
  const remedy = "Loosen the fc.pre that rejects them, or fast-check's global time limit";
  throw nothingChecked(`every run of the law "${law}" was skipped. ${remedy}`);
}

/** fast-check shortens a list from its front. This tries each list of a tuple without each element. */
export function dropElements<Input extends unknown[]>(
  failure: { input: Input; thrown: unknown },
  test: (input: Input) => void,
): typeof failure {
  for (const [at, original] of failure.input.entries()) {
    if (!Array.isArray(original)) continue;
    for (let i = original.length - 1; i >= 0; i--) {
      const shorter = (failure.input[at] as unknown[]).filter((_, other) => other !== i);
      const input = failure.input.map((part, other) => (other === at ? shorter : part)) as Input;
      try {
        if (shorter.length > 0) test(input);
      } catch (thrown) {
        if (!fc.PreconditionFailure.isFailure(thrown)) failure = { input, thrown };
      }
    }
  }
  return failure;
}

/** @param input Shown if what was thrown is the structure's own error, and not a finding. */
export function faultOf(law: LawName, thrown: unknown, input: Evidence): StructureFault {
  if (thrown instanceof Misuse) throw thrown;
  if (thrown instanceof Finding) {
    const { problem, evidence = input, options } = thrown;
    return new StructureFault(options.law ?? law, problem, evidence, options);
  }
  const problem = `The check of "${law}" met an error: ${reasonOf(thrown)}`;
  return new StructureFault(law, problem, input, { cause: thrown });
}

export const callsOf = (questions: Question[]): unknown[][] =>
  questions.map(({ name, args }) => [name, ...args]);

/** An item of a trial, and whether a law that deletes is to delete it. */
export interface Entry {
  readonly item: unknown;
  readonly deleted: boolean;
}

export const itemsOf = (entries: Entry[]): unknown[] => entries.map(({ item }) => item);

type Groups = [questions: Question[], ...groups: Entry[][]];

/** Some questions and `count` non-empty groups of entries, if an index could hold that many. */
export function groupsOf(plan: Plan, count: number): fc.Arbitrary<Groups> | undefined {
  if (plan.capacity < count) return undefined;
  const entry = fc.record({ item: plan.item, deleted: fc.boolean() });
  const group = listOf(entry, Math.max(1, Math.floor(plan.maxItems / count)));
  return fc.tuple(plan.questions, ...Array.from({ length: count }, () => group));
}

export const describeGroups = ([questions, ...groups]: Groups): Evidence => ({
  blocks: groups.map(itemsOf),
  queries: callsOf(questions),
});

export function forAllGroups(
  law: LawName,
  plan: Trials,
  count: number,
  test: (groups: Entry[][], questions: Question[]) => void,
): void {
  const inputs = groupsOf(plan, count);
  if (!inputs) return;
  forAll(
    law,
    plan,
    inputs,
    ([questions, ...groups]) => test(groups, questions),
    describeGroups,
    ([questions, ...groups]) => [groups.map(itemsOf), questions],
  );
}
