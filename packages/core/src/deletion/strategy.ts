import type { Shelf } from '../storage/shelf';

/** Where an entry is kept. */
export interface Place {
  readonly shelf: Shelf;
  readonly slot: number;
}

/** How a deleted entry is hidden from queries until a clean-up drops it. */
export interface DeletionStrategy {
  /**
   * @param places The place that the directory named, then the entry's old place if a running
   *   clean-up has moved it.
   * @param ghosts The current GHOST.
   */
  remove(places: Place[], ghosts: Shelf): void;
}
