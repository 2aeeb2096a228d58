import { arraysOf, inSteps, type Layout, type Rows, type Steps } from '@dyn/core';
import {
  areLeafStarts,
  completeNodes,
  depthFor,
  fitBox,
  layoutInSteps,
  recoverCuts,
  refuseLayout,
  saveLeafStarts,
} from '@dyn/geometry/internal';
import { completeTree } from './build';
import { RBlock, type Shape } from './tree';

/** A tree with more than four times the usual leaves is better built again. */
const mostToSave = (n: number): number => 4 << depthFor(n);
/** Stored snapshots may have twice that. */
const mostToOpen = (n: number): number => 8 << depthFor(n);

/** A saved tree is only where its leaves start. */
export function boxLayout<Item>(name: string, shape: Shape): Layout<Rows<Item>, RBlock<Item>> {
  return layoutInSteps({
    tag: `${name}/1 dimensions=${shape.dimensions}${shape.cutsWidest ? ' widest' : ''}`,
    save: (tree, kept) => saveLeafStarts(tree.leafStarts, kept, mostToSave(kept.length)),
    *openSteps(arrays, rows) {
      if (!areLeafStarts(arrays, rows.length, mostToOpen(rows.length))) {
        refuseLayout('an R-tree', 'the leaves do not fit');
      }
      yield* inSteps(rows.length, (from, to) => requireBoxes(rows, shape.dimensions, from, to));
      const tree = new RBlock(rows, arrays[0].length - 1, shape);
      tree.leafStarts.set(arrays[0]);
      yield* completeTree(tree);
      yield* recoverHalvings(tree, rows);
      return tree;
    },
  });
}

function requireBoxes({ numbers }: Rows<unknown>, dimensions: number, from: number, to: number) {
  const width = 2 * dimensions;
  for (let at = width * from; at < width * to; at += width) {
    for (let min = at; min < at + dimensions; min++) {
      const isOrdered = numbers[min] <= numbers[min + dimensions];
      if (!isOrdered) refuseLayout('an R-tree', 'a row is not a box');
    }
  }
}

/** Searches go by the nodes' boxes, so halves that overlap cost time and give no wrong answer. */
function* recoverHalvings(tree: RBlock<unknown>, rows: Rows<unknown>): Steps<void> {
  const { leaves, leafStarts, width } = tree;
  // A row is taken as a point with `width` coordinates, and each half gets the box around those.
  const extents = arraysOf(rows).float64(4 * leaves * width);
  yield* completeNodes(1, 2 * leaves - 1, (half) => {
    const isLeaf = half >= leaves;
    const from = isLeaf ? leafStarts[half - leaves] : 4 * half;
    const to = isLeaf ? leafStarts[half - leaves + 1] : from + 4;
    const parts = isLeaf ? rows.numbers : extents;
    fitBox(extents, 2 * half * width, width, parts, from * width, to * width, width, 0);
    return 1 + to - from;
  });
  yield* recoverCuts(tree, extents, width);
  arraysOf(rows).release(extents);
}
