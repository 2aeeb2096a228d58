import type { BlockStats, Stats } from '@dyn/core';
import type { Range } from '../scene/scene';
import type { Item, Update } from '../scene/script';
import type { Look } from './looks';

/** One dividing line of a partition. The root's have depth 0. */
export interface Cut {
  readonly line: Range;
  readonly depth: number;
}

/** What one build was given, and what it made. */
export interface Contents {
  readonly items: readonly Item[];
  /** In the order of deletion. It only grows, so a frame needs only to know how many there were. */
  readonly dummies: Item[];
  readonly cuts: readonly Cut[];
}

export interface BlockView extends BlockStats {
  /** GHOST's blocks have none: their points are drawn with the blocks that still hold them. */
  readonly look: Look | undefined;
  readonly contents: Contents;
}

export interface CellView {
  readonly range: Range;
  readonly depth: number;
  readonly items: readonly Item[];
}

interface Step {
  /** Live items. */
  readonly size: number;
  /** What the update cost, in the units of `buildCost`. */
  readonly work: number;
  /** What the update did, and why. */
  readonly sentence: string;
}

/** A dynamized index, just after one update. */
export interface BagsFrame extends Step {
  readonly kind: 'bags';
  readonly stats: Stats;
  readonly blocks: readonly BlockView[];
  /** The slots spent since the last clean-up began. The next is due when they reach `size`. */
  readonly spent: number;
  /** What the theorems allow the worst-case method to spend on this update. */
  readonly bound: number;
}

/** A tree that rebuilds locally, just after one update. */
export interface TreeFrame extends Step {
  readonly kind: 'tree';
  readonly depth: number;
  /** The greatest depth that δ allows at this size. */
  readonly depthLimit: number;
  readonly rebuilds: number;
  /** The cells that this update rebuilt. */
  readonly rebuilt: readonly Range[];
}

export type Frame = BagsFrame | TreeFrame;

export interface Answer {
  readonly text: string;
  readonly items: readonly Item[];
  /** Each block's own count, where it is not 0. GHOST's comes last, and is negative. */
  readonly shares?: readonly { look: Look | undefined; count: number }[];
}

/** A real index, and the means to watch it. */
export interface Machine {
  /** Without an update, it gives the frame of the empty index. */
  apply(update?: Update): Frame;
  range(range: Range): Answer;
  probe(x: number, y: number): Answer;
  /** A tree's cells are too many to keep in every frame. */
  cells?(): CellView[];
}

export interface Fates {
  readonly live: readonly Item[];
  readonly dummies: readonly Item[];
  /** Deleted, yet still counted by this block, and subtracted by GHOST. */
  readonly ghosts: readonly Item[];
}

/** The points of each block outside GHOST, by what has become of them. */
export function fatesIn({ blocks }: Pick<BagsFrame, 'blocks'>): Map<BlockView, Fates> {
  const inGhost = (block: BlockView) => block.role === 'ghost';
  const ghosts = new Set(blocks.filter(inGhost).flatMap((block) => block.contents.items));
  const fatesOf = ({ contents, dummies: count }: BlockView): Fates => {
    if (count === 0 && ghosts.size === 0) return { live: contents.items, dummies: [], ghosts: [] };
    const dummies = new Set(contents.dummies.slice(0, count));
    return {
      live: contents.items.filter((item) => !dummies.has(item) && !ghosts.has(item)),
      dummies: [...dummies],
      ghosts: contents.items.filter((item) => ghosts.has(item)),
    };
  };
  return new Map(blocks.filter((block) => !inGhost(block)).map((block) => [block, fatesOf(block)]));
}

/** The block with that id if it is in use, and else the largest. */
export function chosenIn({ blocks }: BagsFrame, id: number | undefined): BlockView | undefined {
  return (
    blocks.find((block) => block.id === id) ??
    blocks.filter((block) => block.look).sort((a, b) => b.size - a.size)[0]
  );
}
