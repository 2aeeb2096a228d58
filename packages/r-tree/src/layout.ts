import { runSteps, type Layout, type Rows } from '@dyn/core';
import { areLeafStarts, depthFor, refuseLayout, saveLeafStarts } from '@dyn/geometry/internal';
import { completeTree } from './build';
import { RBlock, type Shape } from './tree';

/** A tree with more than four times the usual leaves is better built again. */
const mostToSave = (n: number): number => 4 << depthFor(n);
/** Stored snapshots may have twice that. */
const mostToOpen = (n: number): number => 8 << depthFor(n);

/** A saved tree is only where its leaves start. */
export function boxLayout<Item>(name: string, shape: Shape): Layout<Rows<Item>, RBlock<Item>> {
  return {
    tag: `${name}/1 dimensions=${shape.dimensions}`,
    save: (tree, kept) => saveLeafStarts(tree.leafStarts, kept, mostToSave(kept.length)),
    open(arrays, rows) {
      if (!areLeafStarts(arrays, rows.length, mostToOpen(rows.length))) {
        refuseLayout('an R-tree', 'the leaves do not fit');
      }
      if (!areBoxes(rows, shape.dimensions)) refuseLayout('an R-tree', 'a row is not a box');
      const tree = new RBlock(rows, arrays[0].length - 1, shape);
      tree.leafStarts.set(arrays[0]);
      runSteps(completeTree(tree));
      deriveSplits(tree);
      return tree;
    },
  };
}

function areBoxes({ numbers, length }: Rows<unknown>, dimensions: number): boolean {
  const width = 2 * dimensions;
  for (let at = 0; at < width * length; at += width) {
    for (let min = at; min < at + dimensions; min++) {
      if (!(numbers[min] <= numbers[min + dimensions])) return false;
    }
  }
  return true;
}

/** A split is the least minimum of its upper half, or the greatest maximum of its lower half. */
function deriveSplits(tree: RBlock<unknown>): void {
  const { nodeBoxes, splits, columns, firstLeaf, width } = tree;
  for (let upper = 1; upper < tree.leaves; upper++) {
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
  }
}
