// A binary tree over a list of high ends, which finds those that reach a number. A leaf is a run
// of the list, node i has children 2i and 2i + 1, and the leaves are the last half of the nodes.
//
// Invariants:
// 1. A node's reach is the highest live end under it, so a search enters it only to find one.
// 2. A dummy's end is NaN, and so is the reach of a node with no live end. NaN reaches nothing,
//    not even -Infinity.

import { inSteps, type Steps } from '@dyn/core';

const LEAF_BITS = 4;
const LEAF_SIZE = 1 << LEAF_BITS;

/** What a list's positions stand for. */
export interface Listing<Item> {
  itemAt(position: number): Item;
}

/** An upper bound on the units that `fill` yields. */
export function reachCost(length: number): number {
  return length + 2 * (LEAF_SIZE + Math.ceil(length / LEAF_SIZE));
}

export class ReachTree {
  /** Also the number of leaves. */
  readonly firstLeaf: number;
  readonly reaches: Float64Array;

  /** The ends are the last number of each of `length` rows of `width` numbers. */
  constructor(
    readonly numbers: Float64Array,
    readonly width: number,
    readonly length: number,
  ) {
    this.firstLeaf = Math.ceil(length / LEAF_SIZE);
    this.reaches = new Float64Array(2 * this.firstLeaf);
  }

  /** Call it once the ends are in place. */
  *fill(): Steps<void> {
    const { firstLeaf, reaches } = this;
    const fillLeaves = (from: number, to: number) => {
      for (let leaf = from; leaf < to; leaf++) reaches[firstLeaf + leaf] = this.reachOfLeaf(leaf);
    };
    for (const leaves of inSteps(firstLeaf, fillLeaves, 128)) yield leaves * LEAF_SIZE;
    yield* inSteps(firstLeaf - 1, (from, to) => {
      for (let node = firstLeaf - 1 - from; node > firstLeaf - 1 - to; node--) {
        reaches[node] = higher(reaches[2 * node], reaches[2 * node + 1]);
      }
    });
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
    const { firstLeaf, reaches } = this;
    const firstWhole = (from + LEAF_SIZE - 1) >> LEAF_BITS;
    const lastPart = to >> LEAF_BITS;
    if (firstWhole > lastPart) return this.scan(from, to, least, list, found);
    this.scan(from, firstWhole << LEAF_BITS, least, list, found);
    this.scan(lastPart << LEAF_BITS, to, least, list, found);

    let left = firstLeaf + firstWhole;
    let right = firstLeaf + lastPart;
    for (; left < right; left = (left + 1) >> 1, right >>= 1) {
      if (left & +(reaches[left] >= least)) this.descend(left, least, list, found);
      if (right & +(reaches[right - 1] >= least)) this.descend(right - 1, least, list, found);
    }
  }

  /** Requires a node of whole leaves that reaches `least`. */
  private descend<Item>(node: number, least: number, list: Listing<Item>, found: Item[]): void {
    const { firstLeaf, reaches } = this;
    while (node < firstLeaf) {
      node *= 2;
      if (!(reaches[node] >= least)) node++;
      else if (reaches[node + 1] >= least) this.descend(node + 1, least, list, found);
    }
    const from = (node - firstLeaf) << LEAF_BITS;
    this.scan(from, from + LEAF_SIZE, least, list, found);
  }

  private scan<Item>(from: number, to: number, least: number, list: Listing<Item>, found: Item[]) {
    const { numbers, width } = this;
    for (let position = from; position < to; position++) {
      if (numbers[(position + 1) * width - 1] >= least) found.push(list.itemAt(position));
    }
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
