// §3's DELETE: the entry stays in its block, and is inserted into GHOST, whose answers are
// subtracted.
//
// Invariants:
// 1. Every ghost has its entry in exactly one block in use (Lemma 3.2), so merges keep the entry.
// 2. A clean-up drops the entries of the GHOST that it retires, and keeps those deleted since.

import type { Method } from '../methods/method';
import { DELETED, GHOSTED } from '../storage/entry-table';
import type { Shelf } from '../storage/shelf';
import type { RebuildDeletion } from './rebuild';
import type { DeletionStrategy, Place } from './strategy';

export class GhostDeletion implements DeletionStrategy {
  constructor(
    private readonly method: Method,
    private readonly fallback: RebuildDeletion,
  ) {}

  remove(places: Place[], ghosts: Shelf): void {
    const blocks = places.map(({ shelf, slot }) => shelf.blockOf(slot));
    const nothingIsBuilt = blocks.every((block) => !block.built && !block.job);
    // An item that makes builds fail must really go, or it would haunt GHOST's builds as well.
    if (nothingIsBuilt || blocks.some((block) => block.suspect)) {
      return this.fallback.remove(places);
    }

    const { shelf, slot } = places[0];
    ghosts.appendFrom(shelf, slot, shelf.table.keys.at(slot));
    shelf.table.keys.set(slot, shelf.retiring ? GHOSTED : DELETED);
    this.method.afterInsert(ghosts);
  }
}
