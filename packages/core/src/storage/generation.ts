import type { Workshop } from '../jobs/workshop';
import { EntryTable } from './entry-table';
import { Shelf } from './shelf';

/** Everything that one clean-up starts and the next retires: STAY and MAIN, and GHOST. */
export class Generation {
  readonly main: Shelf;
  /** Empty unless deletions are by ghosts. */
  readonly ghosts: Shelf;
  /** STAY uses the reserved slots below this: entries deleted before their move need none. */
  stayEnd = 0;

  /**
   * @param parity Tells this generation's handles from those of the one before.
   * @param reserved How many slots to keep for STAY.
   */
  constructor(
    workshop: Workshop,
    readonly parity: number,
    readonly reserved: number,
  ) {
    const { bufferSize } = workshop.settings;
    const { hasRecords } = workshop.builder;
    const table = new EntryTable(hasRecords, reserved);
    this.main = new Shelf(workshop, 'main', table, bufferSize, reserved);
    this.ghosts = new Shelf(workshop, 'ghost', new EntryTable(hasRecords), bufferSize);
  }

  get shelves(): Shelf[] {
    return [this.main, this.ghosts];
  }

  /** What the directory stores for an entry. */
  handleOf(slot: number): number {
    return (slot << 1) | this.parity;
  }
}

export const slotOf = (handle: number): number => handle >> 1;
export const parityOf = (handle: number): number => handle & 1;
