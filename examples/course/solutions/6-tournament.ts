import { defineStructure } from '@dyn/core';

function replay(tree: number[], node: number): void {
  tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
}

/** The n scores are the leaves, from node n on. Each other node holds its better child. */
export const tournament = defineStructure({
  build(scores: readonly number[]) {
    const tree = [...scores, ...scores];
    for (let node = scores.length - 1; node > 0; node--) replay(tree, node);
    return tree;
  },
  // A dummy loses every match, so only the matches above it need to be played again.
  deleteAsDummy(tree, position) {
    const leaf = tree.length / 2 + position;
    tree[leaf] = -Infinity;
    for (let node = leaf >> 1; node > 0; node >>= 1) replay(tree, node);
  },
  queries: {
    best: {
      query: (tree) => tree[1],
      empty: () => -Infinity,
      combine: (a, b) => Math.max(a, b),
    },
  },
});
