// However a block came to be, it answers as a fresh build of its live items does.

import { runSteps, type Steps } from '@dyn/core';
import type { Evidence } from '../fault';
import { forAllGroups, itemsOf, type Entry, type Law } from '../law';
import type { Question } from '../options';
import type { Built, Subject } from '../subject';

export const dummiesAreHidden: Law = (subject, plan) => {
  if (!subject.structure.deleteAsDummy) return;
  forAllGroups('dummy', plan, 1, ([entries], questions) => {
    const items = itemsOf(entries);
    const built = subject.build(items);
    // Whatever the block remembers of these answers must not outlive the deletions.
    for (const question of questions) subject.ask(built, question);
    const thinned = subject.hide(built, (position) => entries[position].deleted);
    const setting = { items, 'deleted positions': positionsDeleted(entries) };
    subject.compareWithBuild(
      'still shows a dummy, or hides a live item',
      thinned,
      questions,
      setting,
    );
  });
};

export const buildsCanTakeTurns: Law = (subject, plan) => {
  const { structure } = subject;
  if (!structure.buildSteps) return;
  forAllGroups('build-steps', plan, 2, (groups, questions) => {
    const [A, B] = groups.map(itemsOf);
    const blocks = inTurns([A, B].map((items) => structure.buildSteps!(subject.recordsOf(items))));
    const problem = 'is wrong on a block from buildSteps, when the builds of A and B take turns';
    for (const [i, items] of [A, B].entries()) {
      subject.compareWithBuild(problem, { block: blocks[i], items }, questions, { A, B });
    }
  });
};

export const mergesEqualBuilds: Law = (subject, plan) => {
  for (const member of ['merge', 'mergeSteps'] as const) {
    if (!subject.structure[member]) continue;
    for (const count of [2, 3]) {
      forAllGroups('merge', plan, count, (groups, questions) =>
        checkMerge(subject, member, groups, questions),
      );
    }
  }
};

function checkMerge(
  subject: Subject,
  member: 'merge' | 'mergeSteps',
  groups: Entry[][],
  questions: Question[],
): void {
  const { structure } = subject;
  // No part is all dummies, so its first record is spared until the merge has begun.
  const isDeleted = (part: number, position: number) =>
    structure.deleteAsDummy !== undefined && groups[part][position].deleted;
  const isEarly = (part: number, position: number) => position > 0 && isDeleted(part, position);

  const sources = groups.map((group) => subject.build(itemsOf(group)));
  let parts = sources.map((source, part) => subject.hide(source, (i) => isEarly(part, i)));
  const items = parts.flatMap((part) => part.items);
  const input = subject.mergeInput(sources, isEarly);
  const late = input[0].flatMap(({ positions }, part) => (isDeleted(part, 0) ? positions[0] : []));
  const deleteLate = () => {
    parts = parts.map((each, part) => subject.hide(each, (i) => i === 0 && isDeleted(part, i)));
  };
  const block =
    member === 'merge'
      ? structure.merge!(...input)
      : withInterruption(structure.mergeSteps!(...input), deleteLate);

  const setting: Evidence = { parts: groups.map(itemsOf) };
  if (structure.deleteAsDummy) setting['deleted positions'] = groups.map(positionsDeleted);
  const compare = (problem: string, built: Built) =>
    subject.compareWithBuild(problem, built, questions, setting);
  const merged = subject.hide({ block, items }, (position) => late.includes(position));
  compare(`finds that ${member} differs from a build`, merged);
  for (const part of parts) compare(`finds that ${member} changes its parts`, part);
}

const positionsDeleted = (entries: Entry[]): number[] =>
  entries.flatMap(({ deleted }, position) => (deleted ? position : []));

/** Runs each a step at a time, in rotation, and returns their results. */
function inTurns(all: Steps<unknown>[]): unknown[] {
  let latest = all.map((steps) => steps.next());
  while (latest.some((step) => !step.done)) {
    latest = latest.map((step, i) => (step.done ? step : all[i].next()));
  }
  return latest.map((step) => step.value);
}

function withInterruption(steps: Steps<unknown>, afterFirstStep: () => void): unknown {
  const first = steps.next();
  afterFirstStep();
  return first.done ? first.value : runSteps(steps);
}
