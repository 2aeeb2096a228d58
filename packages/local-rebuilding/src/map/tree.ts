import { DynError } from '@dyn/core';
import type { Pool } from '../storage/pool';

export interface TreeStats {
  size: number;
  /** Edges on the longest path from the root. */
  depth: number;
  /** Nodes in memory, in trees of every dimension. A leaf of one point takes none. */
  nodes: number;
  /** Subtrees rebuilt so far. Building the whole tree counts as one. */
  rebuilds: number;
  /** The items in them, in all. */
  rebuiltItems: number;
  /** The items in the largest of them. */
  largestRebuild: number;
  /** One unit for each node that an update passes, and for each point under each node it builds. */
  work: number;
}

/** Why the whole tree is built: `'compact'` also stands for giving back memory after deletions. */
export type BuildReason = 'load' | 'compact';

/** The counted work of one tree. */
export class Tally {
  rebuilds = 0;
  rebuiltItems = 0;
  largestRebuild = 0;
  work = 0;

  noteRebuild(size: number): void {
    this.rebuilds++;
    this.rebuiltItems += size;
    this.largestRebuild = Math.max(this.largestRebuild, size);
  }
}

/** A tree over the slots of an `Entries`. Only `finishUpdate` runs users' code, or throws. */
export interface Tree {
  readonly depth: number;
  readonly pool: Pool;
  readonly tally: Tally;
  /** About how many nodes a balanced tree of `size` items has. */
  nodesFor(size: number): number;
  insert(slot: number): void;
  /** The slot still has the coordinates that it was inserted with. */
  remove(slot: number): void;
  /** Forgets every node, and builds over the slots below `size`. */
  build(size: number, reason: BuildReason): void;
  /** Called once an update is whole. */
  finishUpdate?(): void;
}

/** The error for a callback that threw in `finishUpdate`. */
export function failedAfterUpdate(callback: string, cause: unknown, remedy: string): DynError {
  const reason = cause instanceof Error ? ` (${cause.message})` : '';
  const message = `${callback} failed${reason}. The update took effect and nothing is lost. ${remedy}`;
  return new DynError('BUILD_FAILED', message, { cause });
}
