// Lueker's INSERTB, and the deletion that matches it.
//
// The invariant: in the trees of every axis, the rank of a child is at least α of its parent's,
// where a rank is one more than a size. An update walks down, and stops at the first node that it
// would put out of balance. That subtree is built anew, with the update in it.

import { inSteps, type Steps } from '@dyn/core';
import { newKeyed, sortKeyed } from '@dyn/geometry';
import { failedAfterUpdate, type Tally, type Tree } from '../map/tree';
import { NONE } from '../storage/pool';
import { RangeBuilder } from './builder';
import { AUX, HEIGHT, LEFT, opposite, PARENT, RIGHT, SIZE, SLOT, STALE, tieBreak } from './nodes';
import type { RangeNodes } from './nodes';
import type { Sums } from './sums';

export class BoundedBalanceTree<Item, Value> implements Tree<Item> {
  private builder: RangeBuilder;
  private readonly lastAxis: number;

  constructor(
    readonly pool: RangeNodes<Item>,
    readonly tally: Tally,
    private readonly sums: Sums<Item, Value> | undefined,
    private readonly alpha: number,
  ) {
    this.builder = new RangeBuilder(pool, this.tally);
    this.lastAxis = pool.entries.dimensions - 1;
  }

  get depth(): number {
    return this.pool.read(this.pool.root, HEIGHT);
  }

  /** With h levels, a point is in about (h + j − 1 choose j) trees that hang j deep. */
  nodesFor(size: number): number {
    const levels = Math.log2(size + 1);
    let copies = 1;
    for (let j = 1; j <= this.lastAxis; j++) copies *= (levels + j) / j;
    // A sum takes about as much memory as its node.
    return size * copies * (this.sums ? 2 : 1);
  }

  insert(slot: number): void {
    this.pool.root = this.insertInto(this.pool.root, this.lastAxis, slot);
  }

  remove(slot: number): void {
    this.pool.root = this.removeFrom(this.pool.root, this.lastAxis, slot);
  }

  *build(size: number): Steps<void> {
    const { pool: nodes, lastAxis } = this;
    const order = newKeyed(size);
    yield* inSteps(size, (from, to) => {
      for (let slot = from; slot < to; slot++) {
        order.keys[slot] = nodes.coordinateOf(slot, lastAxis);
        order.values[slot] = slot;
      }
    });
    const sorting = sortKeyed(order, (a, b) => tieBreak(a) - tieBreak(b));
    const { values } = yield* this.tally.count(sorting);
    // A builder keeps its lists, which may be far longer than this size needs.
    const builder = (this.builder = new RangeBuilder(nodes, this.tally));
    builder.listFor(lastAxis, size).set(values);
    nodes.clear();
    this.sums?.clear();
    nodes.root = yield* builder.buildSteps(lastAxis, 0, size);
    if (size > 0) this.tally.noteRebuild(size);
  }

  *finishAhead(): Steps<void> {
    try {
      if (this.sums) yield* this.sums.refreshSteps(this.pool.root, this.lastAxis);
    } catch {
      // The sums that are left stay stale, so `finishUpdate` meets the same failure.
    }
  }

  finishUpdate(): void {
    try {
      this.sums?.refresh(this.pool.root);
    } catch (cause) {
      const remedy = 'The sums are retried later; if one item is at fault, delete it.';
      throw failedAfterUpdate('The aggregate', cause, remedy);
    }
  }

  /** Returns the tree's new root. */
  private insertInto(root: number, axis: number, slot: number): number {
    const nodes = this.pool;
    let parent = NONE;
    let side = LEFT;
    let node = root;
    while (node !== NONE) {
      const next = nodes.precedes(slot, nodes.read(node, SLOT), axis) ? LEFT : RIGHT;
      if (!this.allows(this.sizeOn(node, opposite(next)), nodes.read(node, SIZE) + 1)) break;
      this.touch(node, 1);
      if (axis > 0) nodes.write(node, AUX, this.insertInto(nodes.read(node, AUX), axis - 1, slot));
      parent = node;
      side = next;
      node = nodes.read(node, next);
    }
    return this.graft(root, parent, side, this.rebuild(node, axis, slot, 1));
  }

  /** Returns the tree's new root. */
  private removeFrom(root: number, axis: number, slot: number): number {
    const nodes = this.pool;
    let parent = NONE;
    let side = LEFT;
    for (let node = root; ; node = nodes.read(parent, side)) {
      const isHere = nodes.read(node, SLOT) === slot;
      const goesLeft = isHere
        ? this.sizeOn(node, LEFT) > this.sizeOn(node, RIGHT)
        : nodes.precedes(slot, nodes.read(node, SLOT), axis);
      const next = goesLeft ? LEFT : RIGHT;
      const child = nodes.read(node, next);
      if (isHere && nodes.read(node, opposite(next)) === NONE) {
        nodes.discard(node);
        return this.graft(root, parent, side, child);
      }
      if (!this.allows(nodes.read(child, SIZE) - 1, nodes.read(node, SIZE) - 1)) {
        return this.graft(root, parent, side, this.rebuild(node, axis, slot, -1));
      }

      this.touch(node, -1);
      if (axis > 0) nodes.write(node, AUX, this.removeFrom(nodes.read(node, AUX), axis - 1, slot));
      if (isHere) {
        // Its neighbour on the heavier side takes its place, and must now leave that side.
        slot = this.outermostSlot(child, opposite(next));
        nodes.write(node, SLOT, slot);
      }
      parent = node;
      side = next;
    }
  }

  private allows(childSize: number, size: number): boolean {
    return childSize + 1 >= this.alpha * (size + 1);
  }

  private sizeOn(node: number, side: number): number {
    return this.pool.read(this.pool.read(node, side), SIZE);
  }

  private touch(node: number, change: 1 | -1): void {
    this.pool.words[node + SIZE] += change;
    this.pool.write(node, STALE, 1);
    this.tally.work++;
  }

  private outermostSlot(node: number, side: number): number {
    const nodes = this.pool;
    while (nodes.read(node, side) !== NONE) node = nodes.read(node, side);
    return nodes.read(node, SLOT);
  }

  /** Builds a subtree, which may be empty, anew with a slot or without it. Returns its root. */
  private rebuild(top: number, axis: number, slot: number, change: 1 | -1): number {
    const nodes = this.pool;
    const size = nodes.read(top, SIZE) + change;
    const list = this.builder.listFor(axis, size);
    let count = 0;
    if (top !== NONE) {
      nodes.forEachNode(top, (node) => {
        if (nodes.read(node, SLOT) !== slot) list[count++] = nodes.read(node, SLOT);
        nodes.discard(node);
      });
      this.tally.noteRebuild(size);
    }
    if (change === 1) {
      for (; count > 0 && nodes.precedes(slot, list[count - 1], axis); count--) {
        list[count] = list[count - 1];
      }
      list[count] = slot;
    }
    return this.builder.build(axis, 0, size);
  }

  /** Makes `child` a child of `parent`, in the tree of `root`. Returns that tree's new root. */
  private graft(root: number, parent: number, side: number, child: number): number {
    const nodes = this.pool;
    nodes.link(parent, side, child);
    let node = parent;
    while (node !== NONE && nodes.refitHeight(node)) node = nodes.read(node, PARENT);
    return parent === NONE ? child : root;
  }
}
