// An R-tree in flat arrays. Nodes are numbered level by level, starting with the root's children.
// Every inner node has `FAN_OUT` children, and all leaves are at one depth.
//
// Invariants:
// 1. The rows of a subtree are consecutive.
// 2. A node's box covers the boxes of its rows.
// 3. A dummy, and a node that deletions have emptied, has NaN as its first number, and touches nothing.

import type { Rows } from '@dyn/core';
import type { ItemSource } from '@dyn/geometry';

export const FAN_OUT = 8;

export class RBlock<Item> {
  /** How many numbers make a box: every minimum, then every maximum. */
  readonly width: number;
  /** A box for each row. */
  readonly rowBoxes: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** How many children the root has. The root itself is not stored. */
  readonly topNodes: number;
  readonly firstLeaf: number;
  /** The first row of each leaf, then the number of rows. */
  readonly leafStarts: Int32Array;
  readonly nodeBoxes: Float64Array;
  /** For each node, its rows that are not dummies. */
  readonly live: Int32Array;

  /** @param leaves A power of two. */
  constructor(
    rows: Rows<Item>,
    readonly leaves: number,
    readonly dimensions: number,
  ) {
    this.width = 2 * dimensions;
    this.rowBoxes = rows.numbers;
    this.ids = rows.ids;
    this.items = rows.records;
    let topNodes = leaves;
    while (topNodes > FAN_OUT) topNodes /= FAN_OUT;
    this.topNodes = topNodes | 0;
    this.firstLeaf = ((leaves - topNodes) / (FAN_OUT - 1)) | 0;
    this.leafStarts = new Int32Array(leaves + 1);
    this.leafStarts[leaves] = rows.length;
    this.nodeBoxes = new Float64Array(this.width * (this.firstLeaf + leaves));
    this.live = new Int32Array(this.firstLeaf + leaves);
  }

  /** The item in a live row. */
  at(row: number): Item {
    return this.items.at(this.ids[row]);
  }

  firstChildOf(node: number): number {
    return this.topNodes + FAN_OUT * node;
  }

  startOf(node: number): number {
    while (node < this.firstLeaf) node = this.firstChildOf(node);
    return this.leafStarts[node - this.firstLeaf];
  }

  endOf(node: number): number {
    while (node < this.firstLeaf) node = this.firstChildOf(node) + FAN_OUT - 1;
    return this.leafStarts[node - this.firstLeaf + 1];
  }

  deleteRow(row: number): void {
    const { leafStarts, live, nodeBoxes, topNodes, width } = this;
    this.rowBoxes[width * row] = NaN;
    let leaf = 0;
    for (let step = this.leaves >> 1; step > 0; step >>= 1) {
      leaf += step * +(leafStarts[leaf + step] <= row);
    }
    for (let node = this.firstLeaf + leaf; ; node = ((node - topNodes) / FAN_OUT) | 0) {
      if (--live[node] === 0) nodeBoxes[width * node] = NaN;
      if (node < topNodes) return;
    }
  }
}
