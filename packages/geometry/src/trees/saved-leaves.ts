// A snapshot holds only how a tree's rows are divided. Boxes and splits come from the rows again,
// so they tell nothing of deleted items, and need not be trusted.

import { inSteps, runSteps, type Layout, type Rows, type SavedArray, type Steps } from '@dyn/core';
import { areFinite } from '../input/row-kinds';

/** Well above what any build makes. An update may read a whole leaf. */
const LARGEST_LEAF = 2048;

/** Gives a layout that opens in steps its `open`. */
export function layoutInSteps<Input, Block>(
  layout: Required<Omit<Layout<Input, Block>, 'open'>>,
): Layout<Input, Block> {
  return { ...layout, open: (arrays, rows) => runSteps(layout.openSteps(arrays, rows)) };
}

/** What `layout.open` throws. @param tree Such as 'a k-d tree'. */
export function refuseLayout(tree: string, fault: string): never {
  throw new RangeError(`its rows and leaves do not make ${tree}: ${fault}`);
}

/**
 * Where each leaf starts once all but the `kept` rows are gone, as `layout.save` returns it.
 * It declines a tree that `areLeafStarts` would refuse, which is better built again.
 */
export function saveLeafStarts(
  leafStarts: Int32Array,
  kept: Int32Array,
  mostLeaves: number,
): SavedArray[] | undefined {
  const starts = leafStarts.slice();
  const hasLostRows = starts.at(-1)! > kept.length;
  // Counting the rows that are gone, and not those that are kept, spares a pass over all.
  for (let leaf = 1, gone = 0; hasLostRows && leaf < starts.length; leaf++) {
    const start = starts[leaf];
    gone = Math.max(gone, start - kept.length);
    while (gone < start && kept[start - gone - 1] >= start) gone++;
    starts[leaf] -= gone;
  }
  const saved = [starts];
  return areLeafStarts(saved, kept.length, mostLeaves) ? saved : undefined;
}

/** Whether saved arrays divide `length` rows among leaves whose number is a power of two. */
export function areLeafStarts(
  [starts, extra]: readonly SavedArray[],
  length: number,
  mostLeaves: number,
): boolean {
  if (!(starts instanceof Int32Array) || extra) return false;
  const leaves = starts.length - 1;
  for (let leaf = 0; leaf < leaves; leaf++) {
    const size = starts[leaf + 1] - starts[leaf];
    if (size < 0 || size > LARGEST_LEAF) return false;
  }
  const isWhole = starts[0] === 0 && starts[leaves] === length;
  return isWhole && leaves <= mostLeaves && Number.isInteger(Math.log2(leaves));
}

/** Refuses a layout unless all the numbers of the rows are finite, as those of points must be. */
export function requireFinite(tree: string, rows: Rows<unknown>, width: number): Steps<void> {
  return inSteps(rows.length * width, (from, to) => {
    if (!areFinite(rows.numbers, from, to - from)) refuseLayout(tree, 'a coordinate is not finite');
  });
}
