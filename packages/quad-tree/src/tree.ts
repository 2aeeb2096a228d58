// A pseudo quad-tree in flat arrays: Overmars and van Leeuwen, §2.2. Node 0 is the root. An inner
// node has a splitting point, which need not be an item's, and one child for each of its 2^d
// quadrants. The bits of a quadrant's number are 1 for the upper side, with axis 0 the highest.
//
// Invariants:
// 1. The rows of a subtree are consecutive, quadrant after quadrant.
// 2. Of an inner node's m rows, no quadrant has more than ⌈m / (d + 1)⌉ (Theorem 2.2.1).
// 3. Quadrants are closed: a point on a splitting plane may be on either side. That is what keeps
//    invariant 2 true when coordinates are equal.
// 4. A dummy has NaN as its first coordinate, and a node with no live row has NaN as the first
//    number of its box. Every comparison with either fails.

import type { Rows } from '@dyn/core';
import type { ItemSource } from '@dyn/geometry';

/** The first child of a node that has none. The root is no node's child. */
export const LEAF = 0;

/** How the nodes divide the rows. */
export class Partition {
  /** For each node, the child for quadrant 0, which the others follow; 0 for a leaf. */
  readonly firstChild: Int32Array;
  /** For each node, its first row and the row after its last. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** `dimensions` numbers for each node: its splitting point, unless it is a leaf. */
  readonly splits: Float64Array;

  constructor(
    readonly dimensions: number,
    nodeCount: number,
  ) {
    this.firstChild = new Int32Array(nodeCount);
    this.starts = new Int32Array(nodeCount);
    this.ends = new Int32Array(nodeCount);
    this.splits = new Float64Array(nodeCount * dimensions);
  }
}

export class QuadBlock<Item> extends Partition {
  /** `dimensions` coordinates for each row. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** For each node, every minimum and then every maximum of the points it was built with. */
  readonly boxes: Float64Array;
  /** For each node, its rows that are not dummies. */
  readonly live: Int32Array;

  /** @param depth Edges on the longest path. */
  constructor(
    rows: Rows<Item>,
    dimensions: number,
    readonly nodeCount: number,
    readonly depth: number,
  ) {
    super(dimensions, nodeCount);
    this.numbers = rows.numbers;
    this.ids = rows.ids;
    this.items = rows.records;
    this.boxes = new Float64Array(nodeCount * 2 * dimensions);
    this.live = new Int32Array(nodeCount);
  }

  /** The item in a live row. */
  at(row: number): Item {
    return this.items.at(this.ids[row]);
  }

  startOf(node: number): number {
    return this.starts[node];
  }

  endOf(node: number): number {
    return this.ends[node];
  }

  deleteRow(row: number): void {
    const { dimensions, firstChild, starts, live, boxes } = this;
    this.numbers[row * dimensions] = NaN;
    for (let node = 0; ;) {
      if (--live[node] === 0) boxes[node * 2 * dimensions] = NaN;
      node = firstChild[node];
      if (node === LEAF) return;
      for (let step = 1 << (dimensions - 1); step > 0; step >>= 1) {
        node += step * +(starts[node + step] <= row);
      }
    }
  }
}
