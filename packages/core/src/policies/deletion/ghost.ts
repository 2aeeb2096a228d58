// §3's DELETE: the entry stays in its block, and is inserted into GHOST, whose answers are
// subtracted.
//
// Invariants:
// 1. Every ghost has its entry in exactly one block in use (Lemma 3.2), so merges keep the entry.
// 2. A clean-up drops the entries of the GHOST that it retires, and keeps those deleted since.

import type { BlockList, Place } from '../../storage/block-list';
import type { Contents } from '../../storage/contents';
import { DELETED, GHOSTED } from '../../storage/entry-table';
import type { RebuildDeletion } from './rebuild';
import type { DeletionStrategy } from './strategy';

export class GhostDeletion implements DeletionStrategy {
  /** Whether some ghost's entry may be what makes builds fail. Only a compaction drops it. */
  mayHauntBuilds = true;

  constructor(
    private readonly contents: Contents,
    private readonly fallback: RebuildDeletion,
  ) {}

  remove(list: BlockList, slot: number, copy?: Place): void {
    const places = copy ? [{ list, slot }, copy] : [{ list, slot }];
    const blocks = places.map(({ list, slot }) => list.blockOf(slot));
    const hasFailed = blocks.some((block) => block.wasInFailedBuild);
    // What is in no built block can really go. If it cannot even be built, it must.
    if (blocks.every((block) => !block.built && (hasFailed || !block.successor?.hasStarted))) {
      return this.fallback.remove(list, slot, copy);
    }
    this.mayHauntBuilds ||= hasFailed;

    const key = list.table.keys.at(slot);
    for (const { list, slot } of places) {
      list.table.release(slot, true, list.retiring ? GHOSTED : DELETED);
    }
    this.contents.current.ghosts.appendFrom(list, slot, key);
  }
}
