// One sentence for an update: the weightiest thing that its events tell of, and the reason.

import type { DynEvent, Stats } from '@dyn/core';
import type { Update } from '../scene/script';
import { counted, listed, numeral } from './words';

export interface Happening {
  readonly update: Update;
  /** What an item is called. */
  readonly noun: string;
  readonly events: readonly DynEvent[];
  readonly before: Stats;
  readonly after: Stats;
}

function eventsOf<Type extends DynEvent['type']>({ events }: Happening, type: Type) {
  return events.filter((event): event is Extract<DynEvent, { type: Type }> => event.type === type);
}

export function narrate(happening: Happening): string {
  const { update, noun, after } = happening;
  const subject = `${update.type === 'insert' ? 'Inserting' : 'Deleting'} ${noun} ${update.item.key}`;
  if (after.size === 0) return `${subject} left nothing, so every block was discarded.`;
  if (after.method === 'full-rebuild') {
    return `${subject} put the only block out of date, so the next query rebuilt it from ${counted(after.size, noun)}.`;
  }
  const milestone = cleanUpMilestone(happening);
  if (milestone) return `${subject} ${milestone}.`;

  const insertion = after.method === 'worst-case' ? pacedInsertion : carry;
  const deed = update.type === 'insert' ? insertion(happening) : deletion(happening);
  const payment = after.cleanUp
    ? `; it also paid toward STAY, now ${Math.round(100 * after.cleanUp.progress)}% done`
    : '';
  return `${subject} ${deed}${payment}.`;
}

function cleanUpMilestone(happening: Happening): string | undefined {
  const [started] = eventsOf(happening, 'clean-up-start');
  const [ended] = eventsOf(happening, 'clean-up-end');
  if (started) {
    const survivors = counted(started.size, 'survivor');
    const reason = `left as many dead ${happening.noun}s as live ones`;
    return happening.after.cleanUp
      ? `${reason}, so a clean-up began: the old blocks keep answering while STAY is built from the ${survivors}`
      : `${reason}, so STAY was built from the ${survivors} at once`;
  }
  if (!ended) return undefined;
  return 'paid the last instalment of the clean-up, so STAY came into use and the retiring blocks were discarded';
}

function carry(happening: Happening): string {
  const merged = eventsOf(happening, 'block-retired').map(({ block }) => block);
  if (merged.length === 0) return 'made a block of 1 and no more, because bag 0 was empty';
  const { block } = eventsOf(happening, 'block-in-use').at(-1)!;
  const bags = merged.length === 1 ? 'bag' : 'bags';
  const full = merged.map(({ bag }) => bag!).reverse();
  const isRun = full.length > 2 && full.at(-1)! - full[0] === full.length - 1;
  const which = isRun ? `${full[0]} to ${full.at(-1)}` : listed(full);
  return `found ${bags} ${which} taken, so it carried like a binary counter and built a block of ${numeral(block.size)} in one go`;
}

function pacedInsertion(happening: Happening): string {
  const largest = <Part extends { bag: number | null }>(parts: Part[]) =>
    parts.filter(({ bag }) => bag).sort((a, b) => b.bag! - a.bag!)[0];
  const finished = largest(eventsOf(happening, 'block-in-use').map(({ block }) => block));
  const started = largest(eventsOf(happening, 'build-start').map(({ job }) => job));

  if (finished) {
    const deed = `paid off a block of ${numeral(finished.size)}, which replaced its two sources`;
    return started?.bag === finished.bag! + 1
      ? `${deed} and made a pair in bag ${finished.bag}, so a merge began that may take ${counted(2 ** started.bag, 'insertion')}`
      : `${deed} and now waits in bag ${finished.bag} for a partner`;
  }
  if (started) {
    return `made a pair in bag ${started.bag! - 1}, so a merge began that may take ${counted(2 ** started.bag!, 'insertion')}`;
  }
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
      ? 'emptied its block, which keeps its place in the bag'
      : `rebuilt its block from the other ${numeral(block.size)}, since this strategy hides nothing`;
  }
  const block = after.blocks.find(({ dummies }, i) => dummies > before.blocks[i].dummies)!;
  const deed = `left a dummy in its block of ${numeral(block.size)}`;
  return after.jobs.some((job) => job.sources.includes(block.id))
    ? `${deed}, and the merge that reads that block will leave it out or hide it too`
    : `${deed}, since hiding it is far cheaper than a rebuild`;
}
