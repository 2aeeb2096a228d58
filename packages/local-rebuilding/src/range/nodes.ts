// Lueker's k-fold binary search tree: a tree on the last axis, in which every node has a point and
// a tree on the axis before it for all the points of its subtree, and so on down to axis 0.

import type { Entries } from '../storage/entries';
import { NONE, Pool } from '../storage/pool';

export const SIZE = 0;
export const SLOT = 1;
export const LEFT = 2;
export const RIGHT = 3;
/** `NONE` at the root of a tree of any axis. */
export const PARENT = 4;
/** The root of the node's tree on the axis before, or `NONE` on axis 0. */
export const AUX = 5;
export const HEIGHT = 6;
/** 1 if a sum in the node's subtree, or in the trees that hang from it, is out of date. */
export const STALE = 7;
export const STRIDE = 8;

export const opposite = (side: number): number => LEFT + RIGHT - side;

/** Orders equal coordinates. It is one to one, and does not follow the order of insertion. */
export const tieBreak = (slot: number) => Math.imul(slot, 0x9e3779b1);

export class RangeNodes<Item = unknown> extends Pool {
  root = NONE;

  constructor(readonly entries: Entries<Item>) {
    super(STRIDE);
  }

  /** A field of a node, or 0 of `NONE`. */
  read(node: number, field: number): number {
    return this.words[node + field];
  }

  write(node: number, field: number, value: number): void {
    this.words[node + field] = value;
  }

  coordinateOf(slot: number, axis: number): number {
    return this.entries.points[slot * this.entries.dimensions + axis];
  }

  precedes(a: number, b: number, axis: number): boolean {
    const first = this.coordinateOf(a, axis);
    const second = this.coordinateOf(b, axis);
    return first === second ? tieBreak(a) < tieBreak(b) : first < second;
  }

  link(parent: number, side: number, child: number): void {
    if (parent !== NONE) this.write(parent, side, child);
    if (child !== NONE) this.write(child, PARENT, parent);
  }

  /** Returns whether the height changed. */
  refitHeight(node: number): boolean {
    const before = this.read(node, HEIGHT);
    const height = Math.max(this.reach(this.read(node, LEFT)), this.reach(this.read(node, RIGHT)));
    this.write(node, HEIGHT, height);
    return height !== before;
  }

  /** In order. It keeps its own stack, since a tree that is not balanced can be very deep. */
  forEachNode(top: number, visit: (node: number) => void): void {
    const waiting: number[] = [];
    for (let node = top; node !== NONE || waiting.length > 0;) {
      for (; node !== NONE; node = this.read(node, LEFT)) waiting.push(node);
      const next = waiting.pop()!;
      node = this.read(next, RIGHT);
      visit(next);
    }
  }

  /** Frees a node with the trees that hang from it, but not its children. */
  readonly discard = (node: number): void => {
    const aux = this.read(node, AUX);
    if (aux !== NONE) this.forEachNode(aux, this.discard);
    this.release(node);
  };

  /** Edges on the longest path from a node's parent through the node. */
  private reach(node: number): number {
    return node === NONE ? 0 : this.read(node, HEIGHT) + 1;
  }
}
