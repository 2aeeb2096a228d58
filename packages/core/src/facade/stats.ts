import type { BuildJob } from '../jobs/build-job';
import { STAY, type Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import type { Store } from '../store';
import type { DeletionName, MethodName } from './options';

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
  /** How much of its time is gone, from 0 to 1. */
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
  /** The running clean-up: the items live when it began, and how much of its time is gone. */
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

function placeIn(shelf: Shelf, bag: number): { role: Role; bag: number | null } {
  return bag === STAY ? { role: 'stay', bag: null } : { role: shelf.kind, bag };
}

export function describeBlock(shelf: Shelf, block: Block): BlockStats {
  const { id, length, live } = block;
  const { retiring } = shelf;
  return { id, ...placeIn(shelf, block.bag), retiring, size: length, dummies: length - live };
}

export function describeJob(job: BuildJob): JobStats {
  return {
    id: job.id,
    ...placeIn(job.shelf, job.bag),
    size: job.size,
    sources: job.sources.map((source) => source.id).filter((id) => id > 0),
    progress: Math.min(job.paid, 1),
    pendingDeletions: job.pending,
  };
}

export function statsOf({ generations, cleanUp, directory, workshop }: Store): Stats {
  const shelves = generations.flatMap((generation) => generation.shelves);
  const blocks = shelves.flatMap((shelf) =>
    shelf.blocks.map((block) => describeBlock(shelf, block)),
  );
  const jobs = [...shelves, ...(cleanUp ? [cleanUp.stay] : [])].flatMap((shelf) => shelf.jobs);
  const { settings, builds, work, bookkeeping, overruns } = workshop;
  return {
    size: directory.size,
    method: settings.method,
    deletion: settings.deletion,
    blocks,
    jobs: jobs.map(describeJob),
    cleanUp: cleanUp ? { size: cleanUp.origins.length, progress: cleanUp.paid } : null,
    buffered: generations.reduce((sum, { main }) => sum + (main.buffer?.live ?? 0), 0),
    dummies: blocks.reduce((sum, block) => sum + block.dummies, 0),
    ghosts: generations.reduce((sum, { ghosts }) => sum + ghosts.end, 0),
    builds,
    work,
    bookkeeping,
    overruns,
  };
}
