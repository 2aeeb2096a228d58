// The blocks of the bundled structures, each seen as a tree of boxes over rows.

import type { ItemSource } from '@dyn/geometry';
import type { KdBlock } from '@dyn/kd-tree';
import type { QuadBlock } from '@dyn/quad-tree';
import type { RBlock } from '@dyn/r-tree';
import type { SegmentBlock } from '@dyn/segment-tree';

/**
 * A box is every minimum, then every maximum. A dummy, and a node with no live row, has a NaN among
 * its numbers on the first axis. Siblings have consecutive numbers, and a leaf consecutive rows.
 */
export interface Tree {
  /** How many rows it has, dummies included. */
  readonly size: number;
  /** `width` numbers for each row. Its maxima start at `maxAt`, which is 0 for a point. */
  readonly rows: Float64Array;
  readonly width: number;
  readonly maxAt: number;
  /** Whether a row's maximum is left out of it. Such a tree has no empty row. */
  readonly isHalfOpen?: boolean;
  /** A live row's item is `items.at(ids[row])`. */
  readonly ids: Int32Array;
  readonly items: ItemSource<unknown>;
  readonly boxes: Float64Array;
  /** The nodes from which a walk starts. */
  readonly firstTop: number;
  readonly tops: number;
  /** How many children an inner node has. */
  readonly fanOut: number;
  /** `LEAF` if it has none. */
  firstChildOf(node: number): number;
  /** Where a node's box is in `boxes`. It may be there only until the next call but one. */
  boxOf(node: number): number;
  startOf(leaf: number): number;
  endOf(leaf: number): number;
}

export const LEAF = -1;

/** A k-d tree or an R-tree: all leaves are at one depth, and nodes are numbered level by level. */
class EvenTree implements Tree {
  readonly size: number;
  readonly width: number;
  readonly ids: Int32Array;
  readonly items: ItemSource<unknown>;
  private readonly boxWidth: number;
  private readonly firstLeaf: number;
  private readonly leafStarts: Int32Array;

  constructor(
    block: KdBlock<unknown> | RBlock<unknown>,
    readonly rows: Float64Array,
    readonly maxAt: number,
    readonly boxes: Float64Array,
    readonly firstTop: number,
    readonly tops: number,
    readonly fanOut: number,
  ) {
    this.width = block.width;
    this.ids = block.ids;
    this.items = block.items;
    this.boxWidth = 2 * block.dimensions;
    this.firstLeaf = block.firstLeaf;
    this.leafStarts = block.leafStarts;
    this.size = block.endOf(firstTop + tops - 1);
  }

  firstChildOf(node: number): number {
    const { firstTop } = this;
    return node < this.firstLeaf ? firstTop + this.tops + this.fanOut * (node - firstTop) : LEAF;
  }

  boxOf(node: number): number {
    return this.boxWidth * node;
  }

  startOf(leaf: number): number {
    return this.leafStarts[leaf - this.firstLeaf];
  }

  endOf(leaf: number): number {
    return this.leafStarts[leaf - this.firstLeaf + 1];
  }
}

export const kdView = (block: KdBlock<unknown>): Tree =>
  new EvenTree(block, block.numbers, 0, block.boxes, 1, 1, 2);

export function rView(block: RBlock<unknown>): Tree {
  const { rowBoxes, dimensions, nodeBoxes, topNodes } = block;
  return new EvenTree(block, rowBoxes, dimensions, nodeBoxes, 0, topNodes, block.childCountOf(0));
}

export function quadView(block: QuadBlock<unknown>): Tree {
  const { dimensions, firstChild, starts, ends } = block;
  return {
    size: ends[0],
    rows: block.numbers,
    width: dimensions,
    maxAt: 0,
    ids: block.ids,
    items: block.items,
    boxes: block.boxes,
    firstTop: 0,
    tops: 1,
    fanOut: 2 ** dimensions,
    firstChildOf: (node) => firstChild[node] || LEAF,
    boxOf: (node) => 2 * dimensions * node,
    startOf: (leaf) => starts[leaf],
    endOf: (leaf) => ends[leaf],
  };
}

/** The rows in a leaf of a segment block's `reach`. */
const SEGMENT_LEAF = 16;

/** A node stores only its highest end. Rows are sorted by low end, so the lowest is its first row's. */
export function segmentView(block: SegmentBlock<unknown>, isHalfOpen?: boolean): Tree {
  const { numbers } = block;
  const { firstLeaf, reaches, length } = block.reach;
  const boxes = new Float64Array(4);
  const startOf = (leaf: number) => SEGMENT_LEAF * (leaf - firstLeaf);
  let at = 0;
  return {
    size: length,
    rows: numbers,
    width: 2,
    maxAt: 1,
    isHalfOpen,
    ids: block.ids,
    items: block.items,
    boxes,
    firstTop: 1,
    tops: Math.min(length, 1),
    fanOut: 2,
    firstChildOf: (node) => (node < firstLeaf ? 2 * node : LEAF),
    boxOf(node) {
      let left = node;
      let right = node;
      while (left < firstLeaf) left = 2 * left;
      while (right < firstLeaf) right = 2 * right + 1;
      at = 2 - at;
      // Leaves are at two depths. A node that has some of each has the last leaf, and then the first.
      boxes[at] = numbers[right < left ? 0 : 2 * startOf(left)];
      boxes[at + 1] = reaches[node];
      return at;
    },
    startOf,
    endOf: (leaf) => Math.min(startOf(leaf + 1), length),
  };
}
