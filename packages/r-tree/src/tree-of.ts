import type { EvenTree } from '@dyn/geometry';
import type { RBlock } from './tree';

/** A block as `dyn/join` reads it. */
export const rTreeOf = (tree: RBlock<unknown>): EvenTree => ({
  length: tree.length,
  numbers: tree.rowBoxes,
  ids: tree.ids,
  items: tree.items,
  boxes: tree.nodeBoxes,
  firstTop: 0,
  tops: tree.topNodes,
  fanOut: tree.childCountOf(0),
  firstLeaf: tree.firstLeaf,
  leafStarts: tree.leafStarts,
});
