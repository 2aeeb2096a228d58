import type { Key } from '../contract/keys';
import type { Contents } from '../storage/contents';
import { isKey } from '../storage/entry-table';
import type { Builds } from './builds';
import type { CleanUp } from './clean-up';
import { Stay } from './stay';

/** Checks an item, writes its numbers into `row` and returns its record. */
export interface Reader {
  readonly row: Float64Array;
  read(key: Key, item: unknown): unknown;
  /** Follows the last item, and comes before any change. */
  onRead(): void;
}

/**
 * A clean-up in one go, which takes the place of a running one. Nothing changes until STAY is built,
 * so a failure leaves the index as it was. Returns whether it has taken effect.
 * @param reader Reads each item again. That is an update, so it takes effect even if a build fails.
 */
export function compact(
  contents: Contents,
  builds: Builds,
  running: CleanUp | undefined,
  reader?: Reader,
): boolean {
  const { events } = builds;
  const { size, directory } = contents;
  const stay = new Stay(contents, builds);
  try {
    builds.context.meter.bookkeeping += copySurvivors(contents, stay, reader);
  } catch (error) {
    builds.discard(stay);
    throw error;
  }

  reader?.onRead();
  if (!running) events.noteCleanUp('clean-up-start', size);
  const isBuilt = builds.settle(stay, 0, stay.partSize);
  const takesEffect = isBuilt || reader !== undefined;
  if (takesEffect) {
    contents.advanceTo(stay.next);
    for (let slot = 0; slot < size; slot++) {
      directory.set(stay.table.keys.at(slot)!, stay.next.handleOf(slot));
    }
    // Blocks that are not built must go on merging, which is what retries their builds.
    stay.putIntoUse(isBuilt);
    running?.cancel();
  } else {
    builds.discard(stay);
  }
  if (!running) events.noteCleanUp('clean-up-end', size);
  return takesEffect;
}

/** Returns how many slots it went through. */
function copySurvivors(contents: Contents, stay: Stay, reader: Reader | undefined): number {
  let slots = 0;
  for (const generation of contents.generations) {
    const { main } = generation;
    for (let slot = 0; slot < main.end && stay.end < contents.size; slot++, slots++) {
      const key = generation.keyAt(slot);
      if (!isKey(key)) continue;
      const item = main.table.items.at(slot);
      if (reader) stay.append(key, item, reader.read(key, item), reader.row);
      else stay.appendFrom(main, slot, key);
    }
  }
  stay.sealBuffer();
  return slots;
}
