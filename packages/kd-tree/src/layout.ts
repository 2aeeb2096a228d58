import type { Layout, Rows } from '@dyn/core';
import {
  areLeafStarts,
  depthFor,
  layoutInSteps,
  recoverCuts,
  refuseLayout,
  requireFinite,
  saveLeafStarts,
} from '@dyn/geometry/internal';
import { completeTree } from './boxes';
import { KdBlock } from './tree';

/** A tree that deletions have left more than one level too deep is better built again. */
const mostLeaves = (n: number): number => 2 << depthFor(n);

const TREE = 'a k-d tree';
const refuseLeaves = () => refuseLayout(TREE, 'the leaves do not fit');

/** A saved tree is only where its leaves start. */
export function kdLayout<Item>(
  name: string,
  dimensions: number,
  width: number,
  cutsWidest: boolean,
): Layout<Rows<Item>, KdBlock<Item>> {
  return layoutInSteps({
    tag: `${name} ${dimensions}-D, layout 1${cutsWidest ? ', widest' : ''}`,
    save: (tree, kept) => saveLeafStarts(tree.leafStarts, kept, mostLeaves(kept.length)),
    *openSteps(arrays, rows) {
      if (!areLeafStarts(arrays, rows.length, mostLeaves(rows.length))) refuseLeaves();
      yield* requireFinite(TREE, rows, width);
      const depth = 31 - Math.clz32(arrays[0].length - 1);
      const tree = new KdBlock(rows, dimensions, width, depth, cutsWidest);
      tree.leafStarts.set(arrays[0]);
      yield* completeTree(tree);
      yield* recoverCuts(tree, tree.boxes, dimensions, refuseLeaves);
      return tree;
    },
  });
}
