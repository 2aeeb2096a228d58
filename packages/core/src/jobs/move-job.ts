import type { BlockList } from '../storage/block-list';
import type { Contents } from '../storage/contents';
import { DELETED, GHOSTED } from '../storage/entry-table';
import type { Job } from './job';
import type { Meter } from './meter';

/** Moving a slot touches the directory and both tables, so a step takes fewer than a gather's. */
const SLOTS_PER_STEP = 128;

/** Copies the survivors of the retiring generation to STAY, and points their keys there. */
export class MoveJob implements Job {
  readonly isWaiting = false;
  readonly isRetrying = false;
  private nextSlot = 0;
  private readonly end: number;

  /** @param origins Receives the old slot of each moved entry. */
  constructor(
    private readonly contents: Contents,
    private readonly stay: BlockList,
    private readonly origins: Int32Array,
    private readonly meter: Meter,
    readonly inBackground: boolean,
  ) {
    this.end = contents.retiring[0].main.end;
  }

  get progress(): number {
    return this.nextSlot / this.end;
  }

  get isDone(): boolean {
    return this.nextSlot === this.end;
  }

  step(): boolean {
    const { stay, origins } = this;
    const { directory, current } = this.contents;
    const [old] = this.contents.retiring;
    const until = Math.min(this.nextSlot + SLOTS_PER_STEP, this.end);
    for (let slot = this.nextSlot; slot < until; slot++) {
      const key = old.keyAt(slot);
      if (key === DELETED) continue;
      const moved = stay.end;
      stay.appendFrom(old.main, slot, key ?? DELETED);
      origins[moved] = slot;
      if (key !== GHOSTED) directory.set(key, current.handleOf(moved));
    }
    this.meter.bookkeeping += until - this.nextSlot;
    this.meter.moves += until - this.nextSlot;
    this.nextSlot = until;
    if (this.isDone) stay.sealBuffer();
    return true;
  }
}
