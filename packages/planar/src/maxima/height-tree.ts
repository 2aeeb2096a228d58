// A tournament over points sorted by x, then y. Node 1 is the root and node i has children 2i and
// 2i + 1. Each holds the largest y among its live points, or -Infinity.
//
// A point dominates a query just when it sorts after the query and is at least as high.

import { arraysOf, inSteps, type Rows, type Steps } from '@dyn/core';
import { heightFor } from '../arithmetic/tree-height';

export class HeightTree {
  private readonly points: Float64Array;
  private readonly length: number;
  /** Also the number of leaves. */
  private readonly firstLeaf: number;
  private readonly heights: Float64Array;

  private constructor(rows: Rows<unknown>) {
    this.points = rows.numbers;
    this.length = rows.length;
    this.firstLeaf = 1 << heightFor(rows.length);
    this.heights = arraysOf(rows).float64(2 * this.firstLeaf);
  }

  static cost(n: number): number {
    return 4 * n;
  }

  static *build(sorted: Rows<unknown>): Steps<HeightTree> {
    const tree = new HeightTree(sorted);
    const { points, length, firstLeaf, heights } = tree;
    const lastNode = 2 * firstLeaf - 1;
    yield* inSteps(lastNode, (from, to) => {
      for (let node = lastNode - from; node > lastNode - to; node--) {
        const row = node - firstLeaf;
        if (row < 0) tree.refresh(node);
        else heights[node] = row < length ? points[2 * row + 1] : -Infinity;
      }
    });
    return tree;
  }

  dominates(x: number, y: number): boolean {
    const { heights, firstLeaf } = this;
    // Every live point reaches this floor if y is -Infinity, and no empty node does.
    const floor = Math.max(y, -Number.MAX_VALUE);
    let start = 0;
    for (let node = 1, half = firstLeaf >> 1; heights[node] >= floor; half >>= 1) {
      if (half === 0) return this.sortsAfter(start, x, y);
      node *= 2;
      if (!this.sortsAfter(start + half, x, y)) {
        start += half;
        node++;
      } else if (heights[node + 1] >= floor) {
        return true;
      }
    }
    return false;
  }

  deleteRow(row: number): void {
    const leaf = this.firstLeaf + row;
    this.heights[leaf] = -Infinity;
    for (let node = leaf >> 1; node > 0; node >>= 1) this.refresh(node);
  }

  private refresh(node: number): void {
    const { heights } = this;
    heights[node] = Math.max(heights[2 * node], heights[2 * node + 1]);
  }

  private sortsAfter(row: number, x: number, y: number): boolean {
    if (row >= this.length) return true;
    const { points } = this;
    return points[2 * row] > x || (points[2 * row] === x && points[2 * row + 1] > y);
  }
}
