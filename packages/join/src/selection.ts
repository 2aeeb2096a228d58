import type { Tree } from './trees';

/**
 * Some of the rows of one leaf, as a run of `list`. A selection is narrowed on the way down a tree
 * and widened again on the way up, so `list` is a stack: each run follows the one it was taken from.
 */
export class Selection {
  tree!: Tree;
  /** The leaf's first row, from which `list` counts. */
  start = 0;
  /** It begins 0, 1, 2 and so on, which is the whole of any leaf. */
  list = new Int32Array(0);
  from = 0;
  to = 0;
  /** Where the next run may begin. */
  free = 0;
  private largestLeaf = 0;

  get length(): number {
    return this.to - this.from;
  }

  selectLeaf(leaf: number): void {
    this.start = this.tree.startOf(leaf);
    this.from = 0;
    this.to = this.tree.endOf(leaf) - this.start;
    if (this.to > this.largestLeaf) {
      this.largestLeaf = 2 * this.to;
      this.list = new Int32Array(4 * this.largestLeaf);
      for (let i = 0; i < this.largestLeaf; i++) this.list[i] = i;
    }
    this.free = this.largestLeaf;
  }

  /** The row at a place in `list`. */
  rowAt(place: number): number {
    return (this.start + this.list[place]) | 0;
  }

  /** Returns `list`, with room for a run as long as this one. */
  reserve(): Int32Array {
    const { list } = this;
    if (this.free + this.to - this.from > list.length) {
      (this.list = new Int32Array(2 * list.length)).set(list);
    }
    return this.list;
  }

  /** Makes the run from `free` up to `to` the selection. */
  push(to: number): void {
    this.from = this.free;
    this.free = this.to = to;
  }
}
