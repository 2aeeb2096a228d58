// A binary tree over a list of high ends, which finds those that reach a number. A leaf is a run
// of the list, node i has children 2i and 2i + 1, and the leaves are the last half of the nodes.
//
// Invariants:
// 1. A node's reach is the highest live end under it, so a search enters it only to find one.
// 2. A dummy's end is NaN, and so is the reach of a node with no live end. NaN reaches nothing,
//    not even -Infinity.

import { inSteps, type ArraySource, type Steps } from '@dyn/core';

const LEAF_BITS = 4;
export const LEAF_SIZE = 1 << LEAF_BITS;

/** What a list's positions stand for. */
export interface Listing<Item> {
  itemAt(position: number): Item;
}

/** An upper bound on the units that `ReachTree.over` yields. */
export function reachCost(length: number): number {
  return length + 2 * (LEAF_SIZE + Math.ceil(length / LEAF_SIZE));
}

export class ReachTree {
  /** Also the number of leaves. */
  readonly firstLeaf: number;
  readonly reaches: Float64Array;

  private constructor(
    readonly numbers: Float64Array,
    readonly width: number,
    readonly length: number,
    arrays: ArraySource,
  ) {
    this.firstLeaf = Math.ceil(length / LEAF_SIZE);
    this.reaches = arrays.float64(2 * this.firstLeaf);
  }

  /** The ends are the last number of each of `length` rows of `width` numbers. */
  static *over(
    numbers: Float64Array,
    width: number,
    length: number,
    arrays: ArraySource,
  ): Steps<ReachTree> {
    const tree = new ReachTree(numbers, width, length, arrays);
    const { firstLeaf, reaches } = tree;
    const fillLeaves = (from: number, to: number) => {
      for (let leaf = from; leaf < to; leaf++) reaches[firstLeaf + leaf] = tree.reachOfLeaf(leaf);
    };
    for (const leaves of inSteps(firstLeaf, fillLeaves, 128)) yield leaves * LEAF_SIZE;
    yield* inSteps(firstLeaf - 1, (from, to) => {
      for (let node = firstLeaf - 1 - from; node > firstLeaf - 1 - to; node--) {
        reaches[node] = higher(reaches[2 * node], reaches[2 * node + 1]);
      }
    });
    return tree;
  }

  remove(position: number): void {
    const { numbers, reaches } = this;
    const cell = (position + 1) * this.width - 1;
    const end = numbers[cell];
    numbers[cell] = NaN;
    let node = this.firstLeaf + (position >> LEAF_BITS);
    if (end < reaches[node]) return;
    reaches[node] = this.reachOfLeaf(position >> LEAF_BITS);
    for (node >>= 1; node > 0 && reaches[node] === end; node >>= 1) {
      reaches[node] = higher(reaches[2 * node], reaches[2 * node + 1]);
    }
  }

  /** Adds to `found` the items from `from` up to `to` whose ends are at least `least`. */
  collect<Item>(from: number, to: number, least: number, list: Listing<Item>, found: Item[]): void {
    const { numbers, width } = this;
    for (let at = this.next(from, to, least); at < to; at = this.next(at, to, least)) {
      for (const leafEnd = Math.min((at | (LEAF_SIZE - 1)) + 1, to); at < leafEnd; at++) {
        if (numbers[(at + 1) * width - 1] >= least) found.push(list.itemAt(at));
      }
    }
  }

  /**
   * The first position from `from` up to `to` whose end is at least `least`, or else `to`.
   * Its cost is the logarithm of how far it goes.
   */
  next(from: number, to: number, least: number): number {
    const firstWhole = (from + LEAF_SIZE - 1) >> LEAF_BITS;
    const lastPart = to >> LEAF_BITS;
    if (firstWhole > lastPart) return this.scan(from, to, least);
    const near = this.scan(from, firstWhole << LEAF_BITS, least);
    if (near < firstWhole << LEAF_BITS) return near;
    return this.scan(this.nextLeaf(firstWhole, lastPart, least) << LEAF_BITS, to, least);
  }

  /** The same among leaves. It climbs the nodes that cover them, and comes down the other side. */
  private nextLeaf(from: number, to: number, least: number): number {
    const { firstLeaf, reaches } = this;
    const end = firstLeaf + to;
    let level = 0;
    for (let left = firstLeaf + from; left < end >> level; left = (left + 1) >> 1, level++) {
      if (left & +(reaches[left] >= least)) return this.firstLeafUnder(left, least);
    }
    while (level-- > 0) {
      const right = end >> level;
      if (right & +(reaches[right - 1] >= least)) return this.firstLeafUnder(right - 1, least);
    }
    return to;
  }

  /** Requires a node of whole leaves that reaches `least`. */
  private firstLeafUnder(node: number, least: number): number {
    const { firstLeaf, reaches } = this;
    while (node < firstLeaf) node = 2 * node + 1 - +(reaches[2 * node] >= least);
    return node - firstLeaf;
  }

  private scan(from: number, to: number, least: number): number {
    const { numbers, width } = this;
    while (from < to && !(numbers[(from + 1) * width - 1] >= least)) from++;
    return from;
  }

  private reachOfLeaf(leaf: number): number {
    const { numbers, width } = this;
    const last = Math.min((leaf + 1) << LEAF_BITS, this.length) * width - 1;
    let reach = NaN;
    for (let cell = ((leaf << LEAF_BITS) + 1) * width - 1; cell <= last; cell += width) {
      reach = higher(reach, numbers[cell]);
    }
    return reach;
  }
}

/** NaN is lowest. */
function higher(a: number, b: number): number {
  return b > a || a !== a ? b : a;
}
