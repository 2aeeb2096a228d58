import { STAY } from '../storage/block';
import type { Contents } from '../storage/contents';
import { DELETED } from '../storage/entry-table';
import type { Builds } from './builds';
import { prepareSuccessor, putStayIntoUse, type CleanUp } from './clean-up';

/**
 * A clean-up in one go, which takes the place of a running one. Nothing changes until STAY is built,
 * so a failure leaves the index as it was. Returns whether it succeeded.
 */
export function compact(contents: Contents, builds: Builds, running?: CleanUp): boolean {
  const { events, context } = builds;
  const { size, directory } = contents;
  const [next, stay] = prepareSuccessor(contents, builds);
  if (!running) events.noteCleanUp('clean-up-start', size);

  for (const generation of contents.generations) {
    const { main } = generation;
    let slot = 0;
    for (; slot < main.end && stay.end < size; slot++) {
      const key = generation.keyAt(slot) ?? DELETED;
      if (key !== DELETED) stay.appendFrom(main, slot, key);
    }
    context.meter.bookkeeping += slot;
  }
  stay.sealBuffer();

  const isBuilt = [...stay.blocks].every((part) => builds.now(stay, [part], STAY));
  if (isBuilt) {
    contents.advanceTo(next);
    for (let slot = 0; slot < size; slot++) {
      directory.set(stay.table.keys.at(slot)!, next.handleOf(slot));
    }
    putStayIntoUse(contents, builds, stay);
    running?.cancel();
    if (builds.keepsPieces) builds.settleFrom(next.main, 0);
  } else {
    builds.discard(stay);
  }
  if (!running) events.noteCleanUp('clean-up-end', size);
  return isBuilt;
}
