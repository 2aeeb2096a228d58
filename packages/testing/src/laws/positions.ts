// A block that was changed in place, or saved and opened, answers as a fresh build does.

import { runSteps, type Layout, type SavedArray } from '@dyn/core';
import { Finding, type Evidence } from '../fault';
import { forAllGroups, itemsOf, type Entry, type Law } from '../law';
import type { Question } from '../options';
import { kindOf } from '../same-answer';
import { layoutOf, membersOf, specimenOf, type Specimen } from '../specimen';
import type { Subject } from '../subject';

/** A move may decline, so each new item is offered to this many positions. */
const OFFERS = 8;

export const movesEqualBuilds: Law = (subject, plan) => {
  if (!membersOf(subject.structure).moveInPlace) return;
  let accepted = 0;
  forAllGroups('move', plan, 2, (groups, questions) => {
    const { specimen, setting, moves } = wornBlock(subject, groups, questions);
    accepted += moves;
    const compare = (when: string) =>
      subject.compareWithBuild(`is wrong after ${when}`, specimen, questions, setting);
    compare('moveInPlace');
    deleteEveryOther(specimen);
    compare('moveInPlace and then deleteAsDummy');
  });
  if (accepted === 0) subject.gaps.push('moveInPlace declined every move');
};

export const layoutsRoundTrip: Law = (subject, plan) => {
  const layout = layoutOf(subject.structure);
  if (!layout) return;
  let saves = 0;
  forAllGroups('layout', plan, 2, (groups, questions) => {
    if (typeof layout.tag !== 'string' || !layout.tag) {
      throw new Finding('layout.tag must be a string that names the layout', { tag: layout.tag });
    }
    const { specimen, setting } = wornBlock(subject, groups, questions);
    const arrays = save(layout, specimen, setting);
    const compare = (problem: string, block: Specimen) =>
      subject.compareWithBuild(problem, block, questions, setting);
    compare('finds that layout.save changes its block', specimen);
    if (!arrays) return;
    saves++;

    for (const [member, make] of openersOf(layout)) {
      const open = (given: SavedArray[]) =>
        specimenOf(subject, specimen.items, (input) => make(given, input));
      const opened = open(arrays.map((array) => array.slice()));
      compare(`is wrong on a block from ${member}`, opened);
      deleteEveryOther(opened);
      compare(`is wrong after ${member} and then deleteAsDummy`, opened);
      for (const damage of DAMAGES) {
        checkDamaged(subject, member, open, arrays.map(damage), questions, setting);
      }
    }
  });
  if (saves === 0) subject.gaps.push('layout.save declined every block');
};

function openersOf(layout: Layout<unknown, unknown>): Map<string, (typeof layout)['open']> {
  const openers = new Map([['layout.open', layout.open.bind(layout)]]);
  if (!layout.openSteps) return openers;
  return openers.set('layout.openSteps', (...input) => runSteps(layout.openSteps!(...input)));
}

/** A block of the first group's items, after its deletions and then moves to the second group's. */
function wornBlock(subject: Subject, [entries, targets]: Entry[][], questions: Question[]) {
  const items = itemsOf(entries);
  const specimen = specimenOf(subject, items);
  // Whatever the block remembers of these answers must not outlive the changes.
  for (const question of questions) subject.ask(specimen, question);
  for (const [position, { deleted }] of entries.entries()) {
    if (deleted && position > 0) specimen.delete(position);
  }
  const live = specimen.livePositions;
  const setting: Evidence = { items, 'live positions': live };
  if (!membersOf(subject.structure).moveInPlace) return { specimen, setting, moves: 0 };

  const offers: [position: number, item: unknown, result: unknown][] = [];
  setting['moves (position, item, result)'] = offers;
  for (const { item } of targets) {
    for (let i = 0, result: unknown; !result && i < Math.min(OFFERS, live.length); i++) {
      // A prime stride spreads the offers over the block.
      const position = live[(offers.length * 151) % live.length];
      result = specimen.move(position, item);
      offers.push([position, item, result]);
      if (typeof result !== 'boolean') {
        throw new Finding('moveInPlace must return true or false', setting);
      }
    }
  }
  return { specimen, setting, moves: offers.filter(([, , result]) => result).length };
}

function deleteEveryOther(specimen: Specimen): void {
  for (const [i, position] of specimen.livePositions.entries()) {
    if (i % 2 === 0) specimen.delete(position);
  }
}

const SAVED_KINDS = ['Uint8Array', 'Int32Array', 'Float64Array'];

function save(layout: Layout<unknown, unknown>, specimen: Specimen, setting: Evidence) {
  const saved = layout.save(specimen.block, Int32Array.from(specimen.livePositions));
  const isSound = Array.isArray(saved) && saved.every((each) => SAVED_KINDS.includes(kindOf(each)));
  if (isSound || saved === undefined) return saved as SavedArray[] | undefined;
  const problem = `layout.save must return undefined, or a list of ${SAVED_KINDS.join(', ')}`;
  throw new Finding(problem, { ...setting, saved });
}

const DAMAGES: ((array: SavedArray) => SavedArray)[] = [
  (array) => array.slice(0, array.length >> 1),
  (array) => array.slice().fill(-1),
];

/** `open` may refuse the arrays. If it takes them, queries may be wrong, but they must run. */
function checkDamaged(
  subject: Subject,
  member: string,
  open: (arrays: SavedArray[]) => Specimen,
  arrays: SavedArray[],
  questions: Question[],
  setting: Evidence,
): void {
  let opened: Specimen | undefined;
  try {
    opened = open(arrays);
    for (const question of questions) subject.ask(opened, question);
  } catch (error) {
    if (!opened) return;
    const problem = `${member} takes damaged arrays, on which a query then throws`;
    throw new Finding(problem, { ...setting, arrays, error });
  }
}
