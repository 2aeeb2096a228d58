// Disposing of a block changes no other block, and no answer that it gave.

import { runSteps } from '@dyn/core';
import { Finding, reasonOf, type Evidence } from '../fault';
import { forAllGroups, itemsOf, type Law } from '../law';
import type { Question } from '../options';
import type { Built, Subject } from '../subject';

/** In an index, a record is in an old block and its successor at once, and then in later ones. */
export const blocksOutliveEachOther: Law = (subject, plan) => {
  if (!subject.structure.disposeBlock) return;
  forAllGroups('dispose', plan, 2, (groups, questions) => {
    const [items, others] = groups.map(itemsOf);
    const records = subject.recordsOf(items);
    const build = () => subject.build(items, [...records]);
    const [old, successor] = [build(), build()];
    const eager = questions.filter(({ name }) => !subject.structure.queries[name].lazy);
    const checks = [
      watch(subject, successor, eager, 'has an answer that goes on reading its block', (q) => {
        const answer = subject.ask(old, q);
        return () => answer;
      }),
      watch(subject, successor, questions, 'reads what another block owned'),
      watch(subject, successor, questions, 'reads what an earlier block freed of a record', (q) => {
        return () => subject.ask(build(), q);
      }),
    ];
    disposeAndOverwrite(subject, [old], others);
    for (const check of checks) check({ items, 'built after the disposal': others });
  });
};

export const mergesOutliveTheirParts: Law = (subject, plan) => {
  const { structure } = subject;
  for (const member of ['merge', 'mergeSteps'] as const) {
    if (!structure.disposeBlock || !structure[member]) continue;
    forAllGroups('dispose', plan, 3, (groups, questions) => {
      const [others, ...parts] = groups.map(itemsOf);
      const sources = parts.map((items) => subject.build(items));
      const input = subject.mergeInput(sources);
      const block =
        member === 'merge' ? structure.merge!(...input) : runSteps(structure.mergeSteps!(...input));
      const problem = `reads the parts of a block from ${member}`;
      const check = watch(subject, { block, items: parts.flat() }, questions, problem);
      disposeAndOverwrite(subject, sources, others);
      check({ parts, 'built after the disposal': others });
    });
  }
};

/** Freed memory keeps its contents until something else is put there. */
function disposeAndOverwrite(subject: Subject, blocks: Built[], others: unknown[]): void {
  for (const { block } of blocks) subject.structure.disposeBlock!(block);
  blocks.forEach(() => subject.build(others));
}

/**
 * Notes a block's answers now, and returns a check that they are the same after a disposal.
 * @param source Called now. What it returns gives the answer afterwards.
 */
function watch(
  subject: Subject,
  built: Built,
  questions: Question[],
  problem: string,
  source = (question: Question) => () => subject.ask(built, question),
): (setting: Evidence) => void {
  const watched = questions
    .map((question) => {
      const read = (answer: () => unknown) => subject.settle(answer(), question);
      const before = read(() => subject.ask(built, question));
      const agrees = (answer: unknown) => subject.agree(answer, before, question, built.items);
      // An answer that differs with no disposal, as a random one may, shows nothing here.
      if (!agrees(read(source(question)))) return undefined;
      const answer = source(question);
      return { question, before, agrees, after: () => read(answer) };
    })
    .filter((each) => each !== undefined);

  return (setting) => {
    for (const { question, before, agrees, after } of watched) {
      const text = `Query "${question.name}" ${problem} after disposeBlock`;
      const evidence = { ...setting, arguments: question.args, before };
      let answer: unknown;
      try {
        answer = after();
        if (agrees(answer)) continue;
      } catch (cause) {
        throw new Finding(`${text}: ${reasonOf(cause)}`, evidence, { cause });
      }
      throw new Finding(text, { ...evidence, after: answer });
    }
  };
}
