// Lueker's SUM fields. An update only marks them stale, and they are made again from their parts
// once it is whole. So the operator needs no inverse, and one that throws cannot harm the tree.

import { PagedArray, type Steps } from '@dyn/core';
import { type Aggregate } from '@dyn/geometry';
import { NONE } from '../storage/pool';
import { fitsOneStep } from './builder';
import { AUX, LEFT, PARENT, RIGHT, SIZE, SLOT, STALE, STRIDE, type RangeNodes } from './nodes';

export class Sums<Item, Value> {
  /** For each node on axis 0, the values of its subtree, combined. */
  private cells = new PagedArray<Value>();

  constructor(
    private readonly nodes: RangeNodes<Item>,
    readonly operator: Aggregate<Item, Value>,
  ) {}

  clear(): void {
    this.cells = new PagedArray();
  }

  addPoint(total: Value, slot: number): Value {
    return this.operator.combine(total, this.nodes.entries.values.at(slot) as Value);
  }

  /** Requires a node on axis 0, or `NONE`. */
  addSubtree(total: Value, node: number): Value {
    if (node === NONE) return total;
    this.refresh(node);
    return this.operator.combine(total, this.cells.at(node / STRIDE));
  }

  /** Brings the stale sums under a node up to date, children first. */
  refresh(top: number): void {
    const { nodes } = this;
    for (let node = top; nodes.read(top, STALE) === 1;) {
      const left = nodes.read(node, LEFT);
      const right = nodes.read(node, RIGHT);
      if (nodes.read(left, STALE) === 1) {
        node = left;
      } else if (nodes.read(right, STALE) === 1) {
        node = right;
      } else {
        const aux = nodes.read(node, AUX);
        if (aux !== NONE) this.refresh(aux);
        else this.cells.set(node / STRIDE, this.sum(node, left, right));
        nodes.write(node, STALE, 0);
        node = nodes.read(node, PARENT);
      }
    }
  }

  /** The same in steps, for a balanced tree on the given axis. */
  *refreshSteps(top: number, axis: number): Steps<void> {
    const { nodes } = this;
    const size = nodes.read(top, SIZE);
    if (!fitsOneStep(size, axis)) {
      yield* this.refreshSteps(nodes.read(top, LEFT), axis);
      yield* this.refreshSteps(nodes.read(top, RIGHT), axis);
      if (axis > 0) yield* this.refreshSteps(nodes.read(top, AUX), axis - 1);
    }
    this.refresh(top);
    yield size;
  }

  private sum(node: number, left: number, right: number): Value {
    const own = this.addPoint(this.operator.empty(), this.nodes.read(node, SLOT));
    return this.addSubtree(this.addSubtree(own, left), right);
  }
}
