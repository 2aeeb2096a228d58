// What follows a failed build. Its sources go on answering, and become *suspect*; a block that is
// built from them is sound again. The rule behind the rest: a deleted item must cause no error.
//
//   sound sources ── fail ────────────────────────────────▶ suspect, and the failure is reported
//   sound sources ── fail, with deletions since the start ─▶ probe: the same input is built again
//           probe ── passes, so the failure was chance ────▶ suspect, and the failure is reported
//           probe ── fails, maybe for a deleted item ──────▶ suspect, in silence
//         suspect ── fail, with deletions since the start ─▶ suspect, in silence
//         suspect ── fail ─────────────────────────────────▶ suspect, and the failure is reported
//
// Merges keep the entries of ghosts, so there a deletion cures nothing, and the index must compact:
//
//   calm ── suspect sources fail ──▶ purge-due ── no ghosts, or the compaction works ──▶ calm
//                                    purge-due ── the compaction fails too ────────────▶ stuck
//   stuck ── a suspect entry becomes a ghost, or a later compaction works ─────────────▶ calm

import type { Block } from '../storage/block';

export const areSuspect = (blocks: readonly Block[]): boolean =>
  blocks.some((block) => block.isSuspect);

export class Recovery {
  private state: 'calm' | 'purge-due' | 'stuck' = 'calm';

  get isPurgeDue(): boolean {
    return this.state === 'purge-due';
  }

  noteFailedBuild(sources: readonly Block[]): void {
    if (this.state === 'calm' && areSuspect(sources)) this.state = 'purge-due';
    for (const source of sources) source.isSuspect = true;
  }

  /** Follows a purge, or any other compaction. */
  notePurge(hasWorked: boolean): void {
    if (hasWorked) this.state = 'calm';
    else if (this.isPurgeDue) this.state = 'stuck';
  }

  noteSuspectGhost(): void {
    if (this.state === 'stuck') this.state = 'calm';
  }
}
