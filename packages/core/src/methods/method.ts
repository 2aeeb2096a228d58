import type { Shelf } from '../storage/shelf';

/** How the blocks of a shelf are arranged. */
export interface Method {
  /** Follows each `append`. It must leave the buffer with room. */
  afterInsert(shelf: Shelf): void;
  /** Follows many appends, whose buffers were sealed and are the blocks from `firstNew` on. */
  afterLoad(shelf: Shelf, firstNew: number): void;
  /** A method that has this builds nothing during updates, and catches up here. */
  beforeQuery?(shelf: Shelf): void;
}
