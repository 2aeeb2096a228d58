// One sentence for an update: the weightiest thing that its events tell of, and the reason.

import type { DynEvent, JobStats, Stats } from '@dyn/core';
import type { Update } from '../scene/script';
import { counted, dummiesIn, listed, numeral, percent, subjectOf } from './words';

export interface Happening {
  readonly update: Update;
  /** What an item is called. */
  readonly noun: string;
  readonly events: readonly DynEvent[];
  readonly before: Stats;
  readonly after: Stats;
  /** The slots spent since the last clean-up began, up to and with this update. */
  readonly spent: number;
}

function eventsOf<Type extends DynEvent['type']>({ events }: Happening, type: Type) {
  return events.filter((event): event is Extract<DynEvent, { type: Type }> => event.type === type);
}

export function narrate(happening: Happening): string {
  return `${subjectOf(happening.update, happening.noun)} ${deedOf(happening)}.`;
}

function deedOf(happening: Happening): string {
  const { update, noun, before, after } = happening;
  if (after.size === 0) return 'left nothing, so every block was discarded';
  if (after.method === 'full-rebuild') {
    return before.size === 0
      ? 'built nothing, so the next query made a block of 1'
      : `put the only block out of date, so the next query rebuilt it from ${counted(after.size, noun)}`;
  }
  const milestone = cleanUpMilestone(happening);
  if (milestone) return milestone;

  const insertion = after.method === 'worst-case' ? pacedInsertion : carry;
  const deed = update.type === 'insert' ? insertion(happening) : deletion(happening);
  if (!after.cleanUp) return deed;
  return `${deed}; it also paid toward STAY, now ${percent(after.cleanUp.progress)} done`;
}

/** One update may end a clean-up and begin the next. */
function cleanUpMilestone(happening: Happening): string | undefined {
  const { noun, before, after, spent } = happening;
  const begins = eventsOf(happening, 'clean-up-start').length > 0;
  const ends = before.cleanUp !== null && eventsOf(happening, 'clean-up-end').length > 0;
  const shortfall = ends ? shortfallOf(happening) : '';
  if (!begins) {
    return ends
      ? `paid the last instalment of the clean-up, so STAY replaced the old blocks${shortfall}`
      : undefined;
  }
  const reason = `made ${counted(spent, 'spent slot')} for ${counted(after.size, `live ${noun}`)}`;
  const survivors = counted(after.size, 'survivor');
  if (!after.cleanUp) return `${reason}, so STAY was built from the ${survivors} at once`;
  const dead =
    after.deletion === 'ghost' ? counted(after.ghosts, 'ghost') : dummiesIn(after.dummies);
  const oldBlocks = `the old blocks, with ${dead}, answer until`;
  if (shortfall) return `ended a clean-up and ${reason}, so the next began${shortfall}`;
  return ends
    ? `ended a clean-up and ${reason}, so the next began: ${oldBlocks} a new STAY is built`
    : `${reason}, so a clean-up began: ${oldBlocks} STAY is built from the ${survivors}`;
}

/** Why the STAY that has just come into use is smaller than was announced, if it is. */
function shortfallOf({ before, after }: Happening): string {
  const survivors = before.cleanUp!.size;
  const size = after.blocks.find(({ role }) => role === 'stay')?.size ?? 0;
  if (size === survivors) return '';
  return `; STAY holds ${numeral(size)} of the ${counted(survivors, 'survivor')}, as the rest were deleted before it read them`;
}

function carry(happening: Happening): string {
  const merged = eventsOf(happening, 'block-retired').map(({ block }) => block);
  if (merged.length === 0) return 'made a block of 1 and no more, because bag 0 was empty';
  const { block } = eventsOf(happening, 'block-in-use').at(-1)!;
  const full = merged.map(({ bag }) => bag!).reverse();
  const isRun = full.length > 2 && full.at(-1)! - full[0] === full.length - 1;
  const which = isRun ? `${full[0]} to ${full.at(-1)}` : listed(full);
  const found = `found ${full.length === 1 ? 'bag' : 'bags'} ${which} taken`;
  const built = `built a block of ${numeral(block.size)} in one go`;
  return block.size === 2 ** full.length && block.bag === full.length
    ? `${found}, so it carried like a binary counter and ${built}`
    : `${found}, but deletions had left room, so it ${built} for bag ${block.bag}`;
}

const pairFor = ({ bag }: JobStats): string =>
  `made a pair in bag ${bag! - 1}, so a merge began that may take ${counted(2 ** bag!, 'insertion')}`;

function pacedInsertion(happening: Happening): string {
  const largest = <Part extends { bag: number | null }>(parts: Part[]) =>
    parts.filter(({ bag }) => bag).sort((a, b) => b.bag! - a.bag!)[0];
  const finished = largest(eventsOf(happening, 'block-in-use').map(({ block }) => block));
  const started = largest(eventsOf(happening, 'build-start').map(({ job }) => job));

  if (finished) {
    const deed =
      finished.size === 0
        ? `ended a merge whose ${happening.noun}s had all been deleted: an empty block replaced its two sources`
        : `paid off a block of ${numeral(finished.size)}, which replaced its two sources`;
    return started?.bag === finished.bag! + 1
      ? `${deed} and ${pairFor(started)}`
      : `${deed} and now waits in bag ${finished.bag} for a partner`;
  }
  if (started) return pairFor(started);
  const running = happening.after.jobs.filter(({ role }) => role === 'main').length;
  return running === 0
    ? 'made a block of 1, which waits in bag 0 for a partner'
    : `made a block of 1 and paid an instalment on ${counted(running, 'merge')}, so that no later insertion has to pay in full`;
}

function deletion(happening: Happening): string {
  const { before, after } = happening;
  if (after.deletion === 'ghost') {
    return 'inserted it into GHOST and left its block alone, since a count can subtract it';
  }
  if (after.deletion === 'rebuild') {
    const [{ block }] = eventsOf(happening, 'block-in-use');
    return block.size === 0
      ? 'emptied its block, which keeps its place'
      : `rebuilt its block from the other ${numeral(block.size)}, since this strategy hides nothing`;
  }
  const block = after.blocks.find(({ dummies }, i) => dummies > before.blocks[i].dummies)!;
  const deed = `left a dummy in its block of ${numeral(block.size)}`;
  return after.jobs.some((job) => job.sources.includes(block.id))
    ? `${deed}, and the merge that reads that block will leave it out or hide it too`
    : `${deed}, since hiding it is far cheaper than a rebuild`;
}
