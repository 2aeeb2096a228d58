// How a tree that halves its rows again and again records its cuts. Node 1 is the root, and node i
// has the halves 2i and 2i + 1.
//
// The columns of a row take turns to be cut, in a cycle. A node takes the turn after its parent's,
// and skips those of the columns in which its rows are all equal. A range's side cannot cross such
// a node, so the bound on ranges is that of strict turns, as long as the rows stay equal there.

import { inSteps, oneOf, optional, type OptionRule, type Steps } from '@dyn/core';

/** How a tree chooses the axis of a cut: each in turn, or the one along which a node is widest. */
export type Split = 'alternate' | 'widest';

export const splitRule = (): OptionRule => optional(oneOf('alternate', 'widest'));

export interface HalvedTree {
  /** How many numbers a row has. */
  readonly width: number;
  /** The column that each turn cuts. */
  readonly columns: readonly number[];
  readonly cutsWidest: boolean;
  /** The first row of each leaf, then the number of rows. */
  readonly leafStarts: Int32Array;
  /** For each inner node, its turn. Cell 0 has the turn before the root's. */
  readonly turns: Int32Array;
  /** How many nodes have another turn than the one after their parent's. */
  skips: number;
  /** For each inner node, a value that no row of its lower half is above, nor any of its upper below. */
  readonly splits: Float64Array;
}

/** Follows the choice of a node's turn. */
export function countSkip(tree: HalvedTree, node: number): void {
  const { turns, columns } = tree;
  if (turns[node] !== (turns[node >> 1] + 1) % columns.length) tree.skips++;
}

/**
 * Whether the row that starts at `at` in `rows` may take new numbers and stay in its leaf.
 * @param leaf Counting from 0.
 */
// prettier-ignore
export function staysInCell(
  { columns, cutsWidest, turns, splits }: HalvedTree,
  leaf: number, rows: Float64Array, at: number, moved: Float64Array,
): boolean {
  let strays = 0;
  for (let half = splits.length + leaf; half > 1; half >>= 1) {
    const turn = turns[half >> 1];
    // The sign stands in for a branch on the side, which could not be predicted.
    strays |= +((splits[half >> 1] - moved[columns[turn]]) * (2 * (half & 1) - 1) > 0);
    for (let skipped = turns[half >> 2]; !cutsWidest; ) {
      if (++skipped === columns.length) skipped = 0;
      if (skipped === turn) break;
      strays |= +(moved[columns[skipped]] !== rows[at + columns[skipped]]);
    }
  }
  return strays === 0;
}

/**
 * Finds the turns and splits of a saved tree. A node gets the first turn that parts its halves, and
 * one with a spread goes before one without.
 * @param extents For each node, `size` least values of its columns, and then as many greatest.
 * @param onOverlap Runs for a node whose halves no column parts.
 */
export function recoverCuts(
  tree: HalvedTree,
  extents: Float64Array,
  size: number,
  onOverlap?: () => void,
): Steps<void> {
  const { columns, turns, splits } = tree;
  const recover = (from: number, to: number) => {
    for (let node = from + 1; node <= to; node++) {
      let best = -1;
      for (let step = 1; step <= columns.length && best < 2; step++) {
        const turn = (turns[node >> 1] + step) % columns.length;
        const min = 2 * node * size + columns[turn];
        const lowerMax = extents[min + (2 * node + 1) * size];
        const overlaps = extents[min + (2 * node + 2) * size] < lowerMax;
        const merit = overlaps ? 0 : 1 + +(extents[min] < extents[min + size]);
        if (merit <= best) continue;
        best = merit;
        turns[node] = turn;
        splits[node] = Number.isNaN(lowerMax) ? -Number.MAX_VALUE : lowerMax;
      }
      if (best === 0) onOverlap?.();
      countSkip(tree, node);
    }
  };
  return inSteps(splits.length - 1, recover);
}
