// What makes a searching problem decomposable, and a counting problem.

import fc from 'fast-check';
import { Finding } from '../fault';
import { forAllGroups, itemsOf, type Law } from '../law';

/** Its blocks are left for the next law, so that a harmful `disposeBlock` is not blamed on builds. */
export const buildsAndAnswers: Law = (subject, plan) =>
  forAllGroups('build', { ...plan, trial: (test) => test() }, 1, ([entries], questions) => {
    const built = subject.build(itemsOf(entries));
    for (const question of questions) {
      subject.empty(question);
      subject.ask(built, question);
    }
  });

export const answersAreNotShared: Law = (subject, plan) =>
  forAllGroups('shared-answer', plan, 2, (groups, questions) => {
    const [a, b] = groups.map((group) => subject.build(itemsOf(group)));
    for (const question of questions) {
      const sources = {
        empty: () => subject.empty(question),
        query: () => subject.ask(a, question),
      };
      for (const [member, answer] of Object.entries(sources)) {
        const first = answer();
        if (Object(first) !== first || first !== answer()) continue;
        const before = fc.stringify(first);
        subject.combine(first, subject.ask(b, question), question);
        if (fc.stringify(first) === before) continue;
        throw new Finding(
          `Query "${question.name}" returns one object from every ${member}, and combine changes it`,
          { A: a.items, B: b.items, arguments: question.args },
        );
      }
    }
  });

export const combineIsCommutative: Law = (subject, plan) =>
  forAllGroups('combine-order', plan, 2, (groups, questions) => {
    const [A, B] = groups.map(itemsOf);
    const [a, b] = [subject.build(A), subject.build(B)];
    for (const question of questions) {
      const [ab, ba] = [
        subject.combine(subject.ask(a, question), subject.ask(b, question), question),
        subject.combine(subject.ask(b, question), subject.ask(a, question), question),
      ];
      const answers = { 'combine(A, B)': ab, 'combine(B, A)': ba };
      subject.compare(DEPENDS_ON_ORDER, question, [...A, ...B], { A, B }, answers);
    }
  });

export const queriesDecompose: Law = (subject, plan) =>
  forAllGroups('decomposable', plan, 2, (groups, questions) => {
    const [A, B] = groups.map(itemsOf);
    const [a, b, whole] = [A, B, [...A, ...B]].map((items) => subject.build(items));
    for (const question of questions) {
      const combined = subject.combine(
        subject.ask(a, question),
        subject.ask(b, question),
        question,
      );
      const answers = { 'combine(A, B)': combined, 'as one block': subject.ask(whole, question) };
      subject.compare('is not decomposable', question, whole.items, { A, B }, answers);
    }
  });

export const combineIsAssociative: Law = (subject, plan) =>
  forAllGroups('combine-order', plan, 3, (groups, questions) => {
    const [A, B, C] = groups.map(itemsOf);
    const blocks = [A, B, C].map((items) => subject.build(items));
    for (const question of questions) {
      const over = (i: number) => subject.ask(blocks[i], question);
      const combine = (a: unknown, b: unknown) => subject.combine(a, b, question);
      const answers = {
        'combine(combine(A, B), C)': combine(combine(over(0), over(1)), over(2)),
        'combine(A, combine(B, C))': combine(over(0), combine(over(1), over(2))),
      };
      subject.compare(DEPENDS_ON_ORDER, question, [...A, ...B, ...C], { A, B, C }, answers);
    }
  });

export const emptyIsNeutral: Law = (subject, plan) =>
  forAllGroups('empty', plan, 1, ([entries], questions) => {
    const A = itemsOf(entries);
    const a = subject.build(A);
    for (const question of questions) {
      const combined = subject.combine(subject.empty(question), subject.ask(a, question), question);
      const answers = { 'combine(empty, A)': combined, 'A alone': subject.ask(a, question) };
      subject.compare('changes when combined with empty', question, A, { A }, answers);
    }
  });

export const subtractUndoesCombine: Law = (subject, plan) => {
  const { queries } = subject.structure;
  if (!Object.keys(plan.checks).some((name) => queries[name].subtract)) return;
  forAllGroups('subtract', plan, 1, ([entries], questions) => {
    const items = itemsOf(entries);
    const deleted = itemsOf(entries.filter((entry) => entry.deleted));
    const kept = itemsOf(entries.filter((entry) => !entry.deleted));
    const [whole, ghosts, rest] = [items, deleted, kept].map((each) => subject.build(each));
    for (const question of questions) {
      const query = queries[question.name];
      if (!query.subtract) continue;
      const [a, b] = [subject.ask(whole, question), subject.ask(ghosts, question)];
      const answers = {
        'subtract(items, deleted)': query.subtract(a, b, ...question.args),
        'the rest alone': subject.ask(rest, question),
      };
      subject.compare('has a wrong subtract', question, kept, { items, deleted }, answers);
    }
  });
};

const DEPENDS_ON_ORDER = 'has a combine that depends on order';
