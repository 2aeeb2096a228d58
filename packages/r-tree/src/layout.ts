// A saved tree is only where its leaves start. Boxes and splits are derived from the kept rows, so
// a deleted box leaves no trace, and no saved number can make an answer wrong.

import { runSteps, type Layout, type Rows, type SavedArray } from '@dyn/core';
import { completeNodes, leavesFor } from './build';
import { RBlock, type Shape } from './tree';

/** A tree with more than this many times the leaves of a new one is better built again. */
const MOST_SPARE_LEAVES = 4;
/** Well above what any build makes. An update may read a whole leaf. */
const LARGEST_LEAF = 2048;

export function boxLayout<Item>(shape: Shape): Layout<Rows<Item>, RBlock<Item>> {
  return {
    tag: `rTree/1 dimensions=${shape.dimensions}`,
    save(tree, kept) {
      let before = 0;
      const starts = tree.leafStarts.map((start) => {
        while (before < kept.length && kept[before] < start) before++;
        return before;
      });
      return faultOf(starts, kept.length) ? undefined : [starts];
    },
    open(arrays, rows) {
      const fault = arrays.length === 1 ? faultOf(arrays[0], rows.length) : 'it is not one array';
      if (fault) refuse(fault);
      if (!areBoxes(rows, shape.dimensions)) refuse('a row is not a box');
      const tree = new RBlock(rows, arrays[0].length - 1, shape);
      tree.leafStarts.set(arrays[0]);
      runSteps(completeNodes(tree));
      deriveSplits(tree);
      return tree;
    },
  };
}

function refuse(fault: string): never {
  throw new TypeError(`A saved rTree block is unsound: ${fault}`);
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

function faultOf(starts: SavedArray, n: number): string | undefined {
  const leaves = starts.length - 1;
  if (!(starts instanceof Int32Array)) return 'its leaves are not given as 32-bit integers';
  if (leaves < 1 || (leaves & (leaves - 1)) !== 0 || leaves > MOST_SPARE_LEAVES * leavesFor(n)) {
    return `${n} rows cannot have ${leaves} leaves`;
  }
  if (starts[0] !== 0 || starts[leaves] !== n) return `its leaves do not hold its ${n} rows`;
  for (let leaf = 0; leaf < leaves; leaf++) {
    const size = starts[leaf + 1] - starts[leaf];
    if (size < 0 || size > LARGEST_LEAF) return `a leaf has ${size} rows`;
  }
  return undefined;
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
