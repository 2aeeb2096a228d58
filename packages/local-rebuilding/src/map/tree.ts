import { DynError, type Steps } from '@dyn/core';
import type { Point } from '@dyn/geometry';
import type { Entries } from '../storage/entries';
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

/** A build may pause after each subtree of up to this many points. */
export const POINTS_PER_STEP = 512;

/** The counted work of one index. */
export class Tally {
  rebuilds = 0;
  rebuiltItems = 0;
  largestRebuild = 0;
  work = 0;

  /** Passes steps on, and counts their units as work. */
  *count<Result>(steps: Steps<Result>): Steps<Result> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      this.work += step.value;
      yield step.value;
    }
  }

  noteRebuild(size: number): void {
    this.rebuilds++;
    this.rebuiltItems += size;
    this.largestRebuild = Math.max(this.largestRebuild, size);
  }
}

/** A tree over the slots of an `Entries`. Only the last two members run users' code. */
export interface Tree<Item = unknown> {
  readonly depth: number;
  readonly pool: Pool & { readonly entries: Entries<Item> };
  readonly tally: Tally;
  /** About how many nodes a balanced tree of `size` items has. */
  nodesFor(size: number): number;
  insert(slot: number): void;
  /** The slot still has the coordinates that it was inserted with. */
  remove(slot: number): void;
  /** Forgets every node, and builds over the slots below `size`. It is no tree until the steps end. */
  build(size: number, reason: BuildReason): Steps<void>;
  /** Called once an update is whole. */
  finishUpdate?(): void;
  /** Does in steps, after `build`, what would make `finishUpdate` long. It leaves failures to that. */
  finishAhead?(): Steps<void>;
}

/** What is indexed of an item. */
export interface Accessors<Item> {
  point: (item: Item) => Point;
  value?: (item: Item) => unknown;
}

/** Makes an empty tree, and its queries. */
export type Planter<Item, Queries> = (tally: Tally) => [Tree<Item>, Queries & object];

/** The error for a callback that threw in `finishUpdate`. */
export function failedAfterUpdate(callback: string, cause: unknown, remedy: string): DynError {
  const reason = cause instanceof Error ? ` (${cause.message})` : '';
  const message = `${callback} failed${reason}. The update took effect and nothing is lost. ${remedy}`;
  return new DynError('BUILD_FAILED', message, { cause });
}
