import type { Steps } from '@dyn/core';
import { POINTS_PER_STEP, type Tally } from '../map/tree';
import { NONE, withRoom } from '../storage/pool';
import { AUX, LEFT, PARENT, RIGHT, SIZE, SLOT, STALE, type RangeNodes } from './nodes';

/** A point is in several trees for each axis that remains. */
export const fitsOneStep = (size: number, axis: number): boolean =>
  size <= POINTS_PER_STEP / 4 ** axis;

/**
 * Builds perfectly balanced k-fold trees. It is a merge sort, so that a node gets its points in
 * the order of the next axis from its children, and r points cost O(r log^(k − 1) r).
 */
export class RangeBuilder {
  /** For each axis, the slots that a tree on that axis is being built from. */
  private readonly lists: Int32Array[];

  constructor(
    private readonly nodes: RangeNodes,
    private readonly tally: Tally,
  ) {
    this.lists = Array.from({ length: nodes.entries.dimensions }, () => new Int32Array(0));
  }

  /** Where the caller is to put `size` slots, in the order of `axis`, before it calls `build`. */
  listFor(axis: number, size: number): Int32Array {
    for (let each = 0; each <= axis; each++) this.lists[each] = withRoom(this.lists[each], size);
    return this.lists[axis];
  }

  /** Returns the root. It leaves that part of the list in the order of the axis before. */
  build(axis: number, low: number, high: number): number {
    if (low === high) return NONE;
    const middle = (low + high) >>> 1;
    const left = this.build(axis, low, middle);
    const node = this.join(axis, low, high, left, this.build(axis, middle + 1, high));
    if (axis > 0) this.nodes.write(node, AUX, this.build(axis - 1, low, high));
    return node;
  }

  /** The same in steps. */
  *buildSteps(axis: number, low: number, high: number): Steps<number> {
    const middle = (low + high) >>> 1;
    let node;
    if (fitsOneStep(high - low, axis)) {
      node = this.build(axis, low, high);
    } else {
      const left = yield* this.buildSteps(axis, low, middle);
      const right = yield* this.buildSteps(axis, middle + 1, high);
      node = this.join(axis, low, high, left, right);
      if (axis > 0) this.nodes.write(node, AUX, yield* this.buildSteps(axis - 1, low, high));
    }
    yield high - low;
    return node;
  }

  /** Makes a node, as yet without `AUX`, for the middle slot between two subtrees. */
  private join(axis: number, low: number, high: number, left: number, right: number): number {
    const { nodes } = this;
    const middle = (low + high) >>> 1;
    const node = nodes.allocate();
    nodes.write(node, SIZE, high - low);
    nodes.write(node, SLOT, this.lists[axis][middle]);
    nodes.write(node, PARENT, NONE);
    nodes.write(node, AUX, NONE);
    nodes.write(node, STALE, 1);
    nodes.link(node, LEFT, left);
    nodes.link(node, RIGHT, right);
    nodes.refitHeight(node);
    if (axis > 0) this.merge(axis, low, middle, high);
    this.tally.work++;
    return node;
  }

  /** Merges the slot at `middle` with the runs beside it, into the lists of both axes. */
  private merge(axis: number, low: number, middle: number, high: number): void {
    const { nodes } = this;
    const list = this.lists[axis];
    const merged = this.lists[axis - 1];
    const own = list[middle];
    let hole = middle;
    for (; hole + 1 < high && nodes.precedes(list[hole + 1], own, axis - 1); hole++) {
      list[hole] = list[hole + 1];
    }
    list[hole] = own;

    for (let place = low, left = low, right = middle; place < high; place++) {
      const isLeft =
        right === high || (left < middle && nodes.precedes(list[left], list[right], axis - 1));
      merged[place] = list[isLeft ? left++ : right++];
    }
    for (let place = low; place < high; place++) list[place] = merged[place];
    this.tally.work += high - low;
  }
}
