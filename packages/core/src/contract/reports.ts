export type MethodName = 'worst-case' | 'logarithmic' | 'full-rebuild';
export type DeletionName = 'dummy' | 'ghost' | 'rebuild';

/** The paper's name for the structure that a block belongs to. */
export type Role = 'main' | 'ghost' | 'stay';

export interface BlockStats {
  /** Unique in its index. A block that has never been built has 0. */
  id: number;
  role: Role;
  /** Whether the running clean-up will discard it: the paper's S, M and G. */
  retiring: boolean;
  /** `null` for STAY. */
  bag: number | null;
  /** Records, dummies included. */
  size: number;
  dummies: number;
}

export interface JobStats {
  /** The id that its block will have. */
  id: number;
  role: Role;
  /** The bag that its block will enter; `null` for STAY. */
  bag: number | null;
  size: number;
  /** The ids of the blocks in use that it merges. */
  sources: number[];
  /** How far it is, from 0 to 1: its time, or its work if that ends it sooner. */
  progress: number;
  /** Deletions that wait for the block: the paper's BUF. */
  pendingDeletions: number;
}

export interface Stats {
  size: number;
  method: MethodName;
  deletion: DeletionName;
  /** The blocks in use, oldest first. */
  blocks: BlockStats[];
  /** The blocks under construction. */
  jobs: JobStats[];
  /** The running clean-up: the items live when it began, and how far it is, from 0 to 1. */
  cleanUp: { size: number; progress: number } | null;
  /** Items in insertion buffers. */
  buffered: number;
  dummies: number;
  ghosts: number;
  /** Builds and merges so far. */
  builds: number;
  /** The units they yielded. One that runs in a single call counts its stated cost, or else n. */
  work: number;
  /** Rows that the index itself has gathered, indexed or moved. */
  bookkeeping: number;
  /** Builds and merges that yielded more than their stated cost. */
  overruns: number;
}

export type DynEvent =
  | { type: 'build-start'; job: JobStats }
  /** Its block will never come into use: the build failed, or a later change made it pointless. */
  | { type: 'build-dropped'; job: JobStats }
  | { type: 'block-in-use'; block: BlockStats }
  | { type: 'block-retired'; block: BlockStats }
  | { type: 'clean-up-start'; size: number }
  | { type: 'clean-up-end'; size: number };
