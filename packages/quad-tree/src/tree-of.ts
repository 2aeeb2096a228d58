import type { LinkedTree } from '@dyn/geometry';
import type { QuadBlock } from './tree';

/** A block as `dyn/join` reads it. */
export const quadTreeOf = (tree: QuadBlock<unknown>): LinkedTree => ({
  length: tree.ends[0],
  numbers: tree.numbers,
  ids: tree.ids,
  items: tree.items,
  boxes: tree.boxes,
  firstTop: 0,
  fanOut: 2 ** tree.dimensions,
  firstChildOf: (node) => tree.firstChild[node],
  startOf: (leaf) => tree.starts[leaf],
  endOf: (leaf) => tree.ends[leaf],
});
