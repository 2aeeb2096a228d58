import { inSteps, type Layout, type Rows } from '@dyn/core';
import {
  areLeafStarts,
  completeNodes,
  depthFor,
  layoutInSteps,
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
    tag: `${name}/1 dimensions=${shape.dimensions}`,
    save: (tree, kept) => saveLeafStarts(tree.leafStarts, kept, mostToSave(kept.length)),
    *openSteps(arrays, rows) {
      if (!areLeafStarts(arrays, rows.length, mostToOpen(rows.length))) {
        refuseLayout('an R-tree', 'the leaves do not fit');
      }
      yield* inSteps(rows.length, (from, to) => requireBoxes(rows, shape.dimensions, from, to));
      const tree = new RBlock(rows, arrays[0].length - 1, shape);
      tree.leafStarts.set(arrays[0]);
      yield* completeTree(tree);
      yield* completeNodes(1, tree.leaves - 1, (upper) => deriveSplit(tree, upper));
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

/**
 * A split is the least minimum of its upper half, or the greatest maximum of its lower half. Returns
 * how many leaves it read.
 */
function deriveSplit(tree: RBlock<unknown>, upper: number): number {
  const { nodeBoxes, splits, columns, firstLeaf, width } = tree;
  const span = upper & -upper;
  const column = columns[31 - Math.clz32(span)];
  const sign = column < tree.dimensions ? 1 : -1;
  const first = firstLeaf + (sign > 0 ? upper : upper - span);
  let least = Infinity;
  for (let leaf = first; leaf < first + span; leaf++) {
    const value = sign * nodeBoxes[width * leaf + column];
    if (value < least) least = value;
  }
  splits[upper] = sign * least;
  return span;
}
