// The envelope of half-planes whose normals span less than π, as a hull tree in the manner of
// Overmars and van Leeuwen. Node 1 is the root, and node i has children 2i and 2i + 1.
//
// Invariants:
// 1. The leaves are groups of parallel half-planes, by angle. The tightest live one stands for each.
// 2. A fork is a node with live leaves under both children. Its bridge is a half-plane from each
//    child, whose corner is inside every half-plane under the fork. There the envelope passes from
//    one child to the other, so a search for an x needs only one of them.
// 3. A leaf's bridge is its half-plane, twice.
// 4. What one child hides stays in the other's subtree, ready for when a deletion uncovers it.

import { inSteps, type ArraySource, type Steps } from '@dyn/core';
import { NONE, type Groups } from '../sorted-rows/groups';
import { heightFor } from '../arithmetic/tree-height';
import {
  compareCorners,
  compareToCorner,
  cornerError,
  excludes,
  roughCorner,
  slack,
} from './predicates';

const EMPTY = 0;
const BOTH_SIDES = 0b11;
/** The units for one move in a search for a bridge. */
const MOVE_COST = 6;
const UNITS_PER_STEP = 1024;

export class HullTree {
  /** Also the number of leaves. */
  private readonly firstLeaf: number;
  /** For each node, the highest fork or live leaf in its subtree, or `EMPTY`. */
  private readonly tops: Int32Array;
  /** Two rows for each node. */
  private readonly bridges: Int32Array;
  /**
   * For each fork, three numbers about its bridge's corner: x, a bound on the error of that, and a
   * lower bound on `facing` × y. Where doubles cannot hold them, comparisons with them fail.
   */
  private readonly corners: Float64Array;

  /** @param facing 1 for ceilings, where x falls as the angle grows, and -1 for floors. */
  constructor(
    private readonly planes: Float64Array,
    private readonly groups: Groups,
    private readonly firstGroup: number,
    private readonly groupCount: number,
    private readonly facing: 1 | -1,
    arrays: ArraySource,
  ) {
    this.firstLeaf = 1 << heightFor(groupCount);
    this.tops = arrays.int32(2 * this.firstLeaf);
    this.bridges = arrays.int32(4 * this.firstLeaf);
    this.corners = arrays.float64(3 * this.firstLeaf);
    // Of the nodes with no group under them, only the first of each level is ever read.
    for (let first = this.firstLeaf, inUse = groupCount; first > 0; first >>= 1) {
      if (inUse < first) this.tops[first + inUse] = EMPTY;
      inUse = (inUse + 1) >> 1;
    }
  }

  /** A node of height h costs 2h moves, and there are at most n / 2^h + 1 such nodes in use. */
  static buildCost(n: number): number {
    const height = heightFor(n);
    return n + MOVE_COST * (4 * n + height * (height + 1));
  }

  /** At worst the half-plane was in every bridge above it. */
  static deleteCost(n: number): number {
    const height = heightFor(n);
    return 1 + MOVE_COST * height * (height + 1);
  }

  *build(): Steps<void> {
    yield* inSteps(this.groupCount, (from, to) => {
      for (let leaf = from; leaf < to; leaf++) this.refreshLeaf(this.firstGroup + leaf);
    });
    for (let height = 1; 1 << height <= this.firstLeaf; height++) {
      const first = this.firstLeaf >> height;
      const cost = 2 * height * MOVE_COST;
      const refresh = (from: number, to: number) => {
        for (let node = first + from; node < first + to; node++) this.refresh(node, NONE);
      };
      const inUse = Math.ceil(this.groupCount / 2 ** height);
      for (const nodes of inSteps(inUse, refresh, Math.ceil(UNITS_PER_STEP / cost))) {
        yield nodes * cost;
      }
    }
  }

  /** Whether the point is outside any live half-plane. */
  excludes(x: number, y: number): boolean {
    const { planes, tops, bridges, corners, firstLeaf, facing } = this;
    let node = tops[1];
    if (node === EMPTY) return false;
    let sidesCovered = 0;
    while (node < firstLeaf) {
      let beyond = x - corners[3 * node];
      if (!(Math.abs(beyond) > corners[3 * node + 1])) {
        beyond = compareToCorner(planes, bridges[2 * node], bridges[2 * node + 1], x);
      }
      // A tie goes to the second child: only the first can be vertical, and so not bound y.
      const child = +(beyond * facing <= 0);
      // What is left is convex. It holds the point if, on each side, it has a corner farther out.
      sidesCovered |= +(y * facing < corners[3 * node + 2]) << child;
      if (sidesCovered === BOTH_SIDES) return false;
      node = tops[2 * node + child];
    }
    return excludes(planes, bridges[2 * node], x, y);
  }

  /** Follows the removal of a row that led its group. */
  replaceLeader(row: number): void {
    const leaf = this.refreshLeaf(this.groups.groupOf[row]);
    for (let node = leaf >> 1; node > 0; node >>= 1) this.refresh(node, row);
  }

  private refreshLeaf(group: number): number {
    const leaf = this.firstLeaf + group - this.firstGroup;
    const row = this.groups.leaders[group];
    this.tops[leaf] = row === NONE ? EMPTY : leaf;
    this.bridges[2 * leaf] = this.bridges[2 * leaf + 1] = row;
    return leaf;
  }

  /** A bridge holds until one of its own two rows is `removed`. */
  private refresh(node: number, removed: number): void {
    const { tops, bridges } = this;
    const left = tops[2 * node];
    const right = tops[2 * node + 1];
    if (left === EMPTY || right === EMPTY) {
      tops[node] = left === EMPTY ? right : left;
    } else if (
      removed === NONE ||
      bridges[2 * node] === removed ||
      bridges[2 * node + 1] === removed
    ) {
      tops[node] = node;
      this.findBridge(node, left, right);
    }
  }

  /** Walks down both children at once. Each move keeps an end of the bridge under either walker. */
  private findBridge(fork: number, left: number, right: number): void {
    const { planes, tops, bridges, firstLeaf } = this;
    const secondChild = 2 * fork + 1;
    const middleLeaf = secondChild << (Math.clz32(secondChild) - Math.clz32(firstLeaf));
    const divider = this.groups.starts[this.firstGroup + middleLeaf - firstLeaf];

    while (left < firstLeaf || right < firstLeaf) {
      const i = bridges[2 * left];
      const j = bridges[2 * left + 1];
      const k = bridges[2 * right];
      const l = bridges[2 * right + 1];
      if (i !== j && slack(planes, i, j, k) < 0) {
        left = tops[2 * left];
      } else if (k !== l && slack(planes, k, l, j) < 0) {
        right = tops[2 * right + 1];
      } else if (k === l || (i !== j && compareCorners(planes, i, j, k, l, divider) >= 0)) {
        // Neither corner is cut off, and the one that is less far out survives the whole other side.
        left = tops[2 * left + 1];
      } else {
        right = tops[2 * right];
      }
    }
    this.setBridge(fork, bridges[2 * left], bridges[2 * right]);
  }

  private setBridge(fork: number, i: number, j: number): void {
    const { planes, bridges, corners, facing } = this;
    bridges[2 * fork] = i;
    bridges[2 * fork + 1] = j;
    corners[3 * fork] = roughCorner(planes, i, j, 0);
    corners[3 * fork + 1] = cornerError(planes, i, j, 0);
    corners[3 * fork + 2] = facing * roughCorner(planes, i, j, 1) - cornerError(planes, i, j, 1);
  }
}
