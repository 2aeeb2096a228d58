import { runSteps, type Layout, type Rows } from '@dyn/core';
import {
  areFinite,
  areLeafStarts,
  depthFor,
  refuseLayout,
  saveLeafStarts,
} from '@dyn/geometry/internal';
import { completeTree } from './boxes';
import { KdBlock } from './tree';

/** A tree that deletions have left more than one level too deep is better built again. */
const mostLeaves = (n: number): number => 2 << depthFor(n);

function demand(condition: boolean, fault: string): void {
  if (!condition) refuseLayout('a k-d tree', fault);
}

/** A saved tree is only where its leaves start. */
export function kdLayout<Item>(
  name: string,
  dimensions: number,
  width: number,
): Layout<Rows<Item>, KdBlock<Item>> {
  return {
    tag: `${name} ${dimensions}-D, layout 1`,
    save: (tree, kept) => saveLeafStarts(tree.leafStarts, kept, mostLeaves(kept.length)),
    open(arrays, rows) {
      demand(areLeafStarts(arrays, rows.length, mostLeaves(rows.length)), 'the leaves do not fit');
      demand(areFinite(rows, width), 'a coordinate is not finite');
      const tree = new KdBlock(rows, dimensions, width, 31 - Math.clz32(arrays[0].length - 1));
      const { boxes, live } = tree;
      tree.leafStarts.set(arrays[0]);
      runSteps(completeTree(tree));
      for (let node = 1; node < tree.firstLeaf; node++) {
        const leftMax = (4 * node + 1) * dimensions + ((31 - Math.clz32(node)) % dimensions);
        const split = (tree.splits[node] = live[2 * node] ? boxes[leftMax] : -Number.MAX_VALUE);
        demand(!(boxes[leftMax + dimensions] < split), 'the leaves do not fit');
      }
      return tree;
    },
  };
}
