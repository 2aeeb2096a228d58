// A k-d tree in flat arrays. Node 1 is the root, node i has children 2i and 2i + 1, and all leaves
// are at one depth.
//
// Invariants:
// 1. The rows of a subtree are consecutive.
// 2. The splits above a node enclose its cell. Its box bounds its points, and lies within that cell.
// 3. A dummy's coordinates are NaN, and so is the box of a node with no live row. Every comparison
//    with either fails.

import { arraysOf, type PagedArray, type Rows } from '@dyn/core';
import { erase, leafOfRow, type HalvedTree, type ItemSource } from '@dyn/geometry/internal';

export class KdBlock<Item> implements HalvedTree {
  /** `width` numbers for each row, of which the first `dimensions` are its point. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** A large block's own list of items, in which neighbours lie side by side. */
  itemsByRow: PagedArray<Item | undefined> | undefined = undefined;
  /** Also the number of leaves. */
  readonly firstLeaf: number;
  /** The first row of each leaf, then the number of rows. */
  readonly leafStarts: Int32Array;
  /** For each node, every minimum and then every maximum. */
  readonly boxes: Float64Array;
  /** The axes, in the order of their turns. */
  readonly columns: readonly number[];
  /** For each inner node, the axis of its split. */
  readonly turns: Int32Array;
  skips = 0;
  /** For each inner node, a value on its axis that no point on the left is above, nor any on the right below. */
  readonly splits: Float64Array;
  /** For each node, its rows that are not dummies. */
  readonly live: Int32Array;

  constructor(
    rows: Rows<Item>,
    readonly dimensions: number,
    readonly width: number,
    readonly depth: number,
    readonly cutsWidest = false,
  ) {
    this.numbers = rows.numbers;
    this.ids = rows.ids;
    this.items = rows.records;
    this.firstLeaf = 1 << depth;
    const arrays = arraysOf(rows);
    this.leafStarts = arrays.int32(this.firstLeaf + 1);
    this.leafStarts[0] = 0;
    this.leafStarts[this.firstLeaf] = rows.length;
    this.boxes = arrays.float64(2 * this.firstLeaf * 2 * dimensions);
    this.columns = [...Array(dimensions).keys()];
    this.turns = arrays.int32(this.firstLeaf);
    this.turns[0] = dimensions - 1;
    this.splits = arrays.float64(this.firstLeaf);
    this.live = arrays.int32(2 * this.firstLeaf);
  }

  /** The item in a live row. */
  at(row: number): Item {
    return this.itemsByRow ? (this.itemsByRow.at(row) as Item) : this.items.at(this.ids[row]);
  }

  /** Edges from a node down to its leaves. */
  heightOf(node: number): number {
    return Math.clz32(node) - 31 + this.depth;
  }

  startOf(node: number): number {
    return this.leafStarts[(node << this.heightOf(node)) - this.firstLeaf];
  }

  endOf(node: number): number {
    return this.leafStarts[((node + 1) << this.heightOf(node)) - this.firstLeaf];
  }

  deleteRow(row: number): void {
    const { leafStarts, live, boxes, firstLeaf, dimensions } = this;
    erase(this.numbers, row * this.width, dimensions);
    this.itemsByRow?.set(row, undefined);
    for (let node = firstLeaf + leafOfRow(leafStarts, firstLeaf, row); node > 0; node >>= 1) {
      if (--live[node] === 0) erase(boxes, 2 * dimensions * node, 2 * dimensions);
    }
  }
}
