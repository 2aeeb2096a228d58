// §3's DELETE: the entry stays in its block, and is inserted into GHOST, whose answers are
// subtracted.
//
// Invariants:
// 1. Every ghost has its entry in exactly one block in use (Lemma 3.2), so merges keep the entry.
// 2. A clean-up drops the entries of the GHOST that it retires, and keeps those deleted since.

import { areSuspect } from '../../jobs/recovery';
import type { BlockList, Place } from '../../storage/block-list';
import type { Contents } from '../../storage/contents';
import { DELETED, GHOSTED } from '../../storage/entry-table';
import type { Builds } from '../builds';
import type { Method } from '../methods/method';
import { RebuildDeletion } from './rebuild';

export class GhostDeletion extends RebuildDeletion {
  override readonly keepsDeleted = true;
  /** Ghosts that this update has appended. */
  private appended = 0;

  constructor(
    builds: Builds,
    private readonly method: Method,
    private readonly contents: () => Contents,
  ) {
    super(builds);
  }

  /** With background builds it never does, since no update may build that much on this thread. */
  override get needsPurge(): boolean {
    return this.builds.context.asyncAbove === Infinity && this.contents().hasGhosts;
  }

  override remove(list: BlockList, slot: number, copy?: Place): void {
    const places = copy ? [{ list, slot }, copy] : [{ list, slot }];
    const blocks = places.map(({ list, slot }) => list.blockOf(slot));
    const isSuspect = areSuspect(blocks);
    // What is in no built block can really go. If it cannot even be built, it must.
    if (blocks.every((block) => !block.built && (isSuspect || !block.successor?.hasStarted))) {
      return super.remove(list, slot, copy);
    }
    if (isSuspect) this.builds.context.recovery.noteSuspectGhost();

    const key = list.table.keys.at(slot);
    for (const { list, slot } of places) {
      list.table.release(slot, true, list.retiring ? GHOSTED : DELETED);
    }
    this.contents().current.ghosts.appendFrom(list, slot, key);
    this.appended++;
  }

  override afterRemovals(): void {
    const { appended } = this;
    this.appended = 0;
    super.afterRemovals();
    if (appended > 0) this.method.afterAppends(this.contents().current.ghosts, appended);
  }

  override forgetRemovals(): void {
    this.appended = 0;
    super.forgetRemovals();
  }
}
