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
// 5. A node's box lies in its cell: the space that the splits above it leave to it. A point moves
//    only within its leaf's cell, so boxes never overlap, however far they widen.

import { arraysOf, type ArraySource, type Rows } from '@dyn/core';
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
    arrays: ArraySource,
  ) {
    this.firstChild = arrays.int32(nodeCount);
    this.starts = arrays.int32(nodeCount);
    this.ends = arrays.int32(nodeCount);
    this.splits = arrays.float64(nodeCount * dimensions);
  }
}

export class QuadBlock<Item> extends Partition {
  /** `dimensions` coordinates for each row. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** For each node, every minimum and then every maximum of a box around its live points. */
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
    const arrays = arraysOf(rows);
    super(dimensions, nodeCount, arrays);
    this.numbers = rows.numbers;
    this.ids = rows.ids;
    this.items = rows.records;
    this.boxes = arrays.float64(nodeCount * 2 * dimensions);
    this.live = arrays.int32(nodeCount);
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
    const { dimensions, live, boxes } = this;
    this.numbers[row * dimensions] = NaN;
    for (let node = 0; ; node = this.childWith(node, row)) {
      if (--live[node] === 0) boxes[node * 2 * dimensions] = NaN;
      if (this.firstChild[node] === LEAF) return;
    }
  }

  /** Widens the boxes above a live row to hold a point, unless that is outside its leaf's cell. */
  makeRoom(row: number, point: Float64Array): boolean {
    const { dimensions, firstChild, splits } = this;
    let node = 0;
    while (firstChild[node] !== LEAF) {
      const child = this.childWith(node, row);
      const quadrant = child - firstChild[node];
      let strays = 0;
      for (let axis = 0; axis < dimensions; axis++) {
        const isUpper = (quadrant >> (dimensions - 1 - axis)) & 1;
        const split = splits[node * dimensions + axis];
        strays |= (isUpper & +(point[axis] < split)) | (~isUpper & +(point[axis] > split));
      }
      if (strays !== 0) return false;
      node = child;
    }
    if (!this.widen(node, point)) return true;
    for (let above = 0; above !== node; above = this.childWith(above, row))
      this.widen(above, point);
    return true;
  }

  /** The child of an inner node that has a row. */
  private childWith(node: number, row: number): number {
    const { starts } = this;
    let child = this.firstChild[node];
    for (let step = 1 << (this.dimensions - 1); step > 0; step >>= 1) {
      child += step * +(starts[child + step] <= row);
    }
    return child;
  }

  /** Returns whether the box changed. */
  private widen(node: number, point: Float64Array): boolean {
    const { dimensions, boxes } = this;
    let changed = false;
    for (let axis = 0, min = 2 * node * dimensions; axis < dimensions; axis++, min++) {
      if (point[axis] < boxes[min]) boxes[min] = point[axis];
      else if (point[axis] > boxes[min + dimensions]) boxes[min + dimensions] = point[axis];
      else continue;
      changed = true;
    }
    return changed;
  }
}
