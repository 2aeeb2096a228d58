// §3's DELETE: the entry stays in its block, and is inserted into GHOST, whose answers are
// subtracted.
//
// Invariants:
// 1. Every ghost has its entry in exactly one block in use (Lemma 3.2), so merges keep the entry.
// 2. A clean-up drops the entries of the GHOST that it retires, and keeps those deleted since.

import type { Builds } from '../../building/builds';
import { areSuspect } from '../../jobs/recovery';
import type { BlockList, Place } from '../../storage/block-list';
import type { Contents } from '../../storage/contents';
import { DELETED, GHOSTED } from '../../storage/entry-table';
import type { Method } from '../methods/method';
import { RebuildDeletion } from './rebuild';

export class GhostDeletion extends RebuildDeletion {
  /** Ghosts that this update has appended. */
  private appended = 0;

  constructor(
    builds: Builds,
    method: Method,
    private readonly contents: () => Contents,
  ) {
    super(builds, method);
  }

  override remove(
    list: BlockList,
    slot: number,
    copy: Place | undefined,
    keepsRecord: boolean,
  ): void {
    const places = copy ? [{ list, slot }, copy] : [{ list, slot }];
    const blocks = places.map(({ list, slot }) => list.blockOf(slot));
    const isSuspect = areSuspect(blocks);
    // What is in no built block can really go. If it cannot even be built, it must.
    if (
      blocks.every(
        (block) => block.state !== 'built' && (isSuspect || !block.successor?.hasStarted),
      )
    ) {
      return super.remove(list, slot, copy, keepsRecord);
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
    const { ghosts } = this.contents().current;
    this.appended = 0;
    // A compaction may have dropped them since.
    if (appended > 0 && ghosts.end > 0) this.method.afterAppends(ghosts, appended);
  }
}
