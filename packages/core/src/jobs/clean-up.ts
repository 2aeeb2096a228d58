// The clean-up of §3 and §4: the survivors of a retiring generation become STAY in the next.
// First they are moved to the new entry table, then STAY is built, in parts if builds are capped.
//
// Invariants:
// 1. The retiring generation answers queries until the end, and STAY none before it.
// 2. The directory names the new slot of an entry that has been moved, and else the old one.
//    `origins` leads back, so that a deletion reaches both copies.
// 3. It ends within n0 / (2 √pace) updates, before the next can be due (Lemma 3.1).

import type { KeyDirectory } from '../directory/key-directory';
import { STAY } from '../storage/block';
import { DELETED, GHOSTED } from '../storage/entry-table';
import { Generation } from '../storage/generation';
import { Shelf } from '../storage/shelf';
import { instalmentFor } from './build-job';

const MOVE_SHARE = 1 / 2;

export class CleanUp {
  readonly successor: Generation;
  readonly stay: Shelf;
  /** The old slot of each moved entry. */
  readonly origins: Int32Array;
  /** What each update pays. */
  readonly instalment: number;
  private moveProgress = 0;
  private nextSlot = 0;
  private partsBuilt = 0;

  constructor(
    readonly retiring: Generation,
    private readonly directory: KeyDirectory,
  ) {
    const { workshop } = retiring.main;
    const { maxBlockSize, pace } = workshop.settings;
    const n0 = directory.size;
    const partSize = Math.ceil(n0 / Math.max(1, Math.ceil(n0 / maxBlockSize)));
    this.successor = new Generation(workshop, 1 - retiring.parity, n0);
    this.stay = new Shelf(workshop, 'stay', this.successor.main.table, partSize);
    this.origins = new Int32Array(n0);
    // Haste gains little here, and this is the largest job of all.
    this.instalment = instalmentFor(Math.floor(n0 / 2 / Math.sqrt(pace)));
    workshop.journal.cleanUpStarted(n0);
    for (const shelf of retiring.shelves) {
      shelf.dropJobs();
      shelf.retiring = true;
    }
  }

  get done(): boolean {
    return this.moveProgress === 1 && this.partsBuilt === this.stay.blocks.length;
  }

  /** The fraction that is paid for. */
  get paid(): number {
    const parts = this.partsBuilt + (this.stay.jobs[0]?.paid ?? 0);
    const built = this.moveProgress < 1 ? 0 : parts / Math.max(1, this.stay.blocks.length);
    return MOVE_SHARE * this.moveProgress + (1 - MOVE_SHARE) * built;
  }

  /** Does a fraction of the whole. Returns false if a build failed. */
  pay(fraction: number): boolean {
    const moveUntil = this.moveProgress + fraction / MOVE_SHARE;
    if (this.moveProgress < 1) this.move(Math.min(moveUntil, 1));
    if (moveUntil <= 1) return true;
    const rest = (moveUntil - 1) * MOVE_SHARE;
    return this.build((rest / (1 - MOVE_SHARE)) * this.stay.blocks.length);
  }

  /** Puts STAY into use. Parts that are not built yet go in as they are. */
  end(): void {
    const { stay } = this;
    const { main } = this.successor;
    const { journal } = stay.workshop;
    this.move(1);
    stay.dropJobs();
    for (const block of stay.blocks) block.bag = STAY;
    this.successor.stayEnd = stay.end;
    main.blocks = stay.blocks.concat(main.blocks);
    for (const shelf of this.retiring.shelves) journal.replaced(shelf, shelf.blocks, []);
    journal.replaced(main, [], stay.blocks);
    journal.cleanUpEnded(this.origins.length);
  }

  private move(progress: number): void {
    const { stay, successor, origins, directory } = this;
    const { main, stayEnd, reserved } = this.retiring;
    const until = Math.ceil(progress * main.end);
    stay.workshop.bookkeeping += until - this.nextSlot;
    for (let slot = this.nextSlot; slot < until; slot++) {
      if (slot >= stayEnd && slot < reserved) continue;
      const key = main.table.keys.at(slot);
      if (key === DELETED) continue;
      const moved = stay.appendFrom(main, slot, key ?? DELETED);
      origins[moved] = slot;
      if (key !== GHOSTED) directory.set(key, successor.handleOf(moved));
      if (stay.bufferIsFull) stay.sealBuffer();
    }
    this.nextSlot = until;
    this.moveProgress = progress;
    if (progress === 1) stay.sealBuffer();
  }

  private build(parts: number): boolean {
    const { stay } = this;
    while (parts > 0 && !this.done) {
      const job = stay.jobs[0] ?? stay.startJob([stay.blocks[this.partsBuilt]], STAY, 0);
      const owed = 1 - job.paid;
      job.pay(parts >= owed ? 1 : parts);
      if (!job.done) return job.paid > 0;
      stay.install(job);
      this.partsBuilt++;
      parts -= owed;
    }
    return true;
  }
}
