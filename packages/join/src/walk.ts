// Two trees are walked at once, through the pairs of nodes whose boxes are within the distance.
//
// Both go down at the same rate, so that nodes of about one extent meet. From a leaf of the first
// tree on, its rows go down the second together, and each drops out at the first box that it
// misses. So a few scattered rows cost no more against a large tree than a query for each.

import type { Found } from './found';
import type { Gauge } from './gauges/gauge';
import { Selection } from './selection';
import { LEAF, type Tree } from './trees';

export class Walk {
  private a!: Tree;
  private b!: Tree;
  /** The rows in play, of one leaf of each tree. */
  private readonly rowsA = new Selection();
  private readonly rowsB = new Selection();

  constructor(
    private readonly gauge: Gauge,
    private readonly found: Found,
  ) {}

  within(tree: Tree): void {
    this.begin(tree, tree, false);
    this.amongSiblings(tree.firstTop, tree.tops);
  }

  between(first: Tree, second: Tree): void {
    const isSwapped = first.size > second.size;
    const [a, b] = isSwapped ? [second, first] : [first, second];
    this.begin(a, b, isSwapped);
    for (let i = a.firstTop; i < a.firstTop + a.tops; i++) {
      for (let j = b.firstTop; j < b.firstTop + b.tops; j++) {
        if (this.areNear(i, j)) this.cross(i, j, Math.clz32(a.tops) - Math.clz32(b.tops));
      }
    }
  }

  private begin(a: Tree, b: Tree, isSwapped: boolean): void {
    this.a = this.rowsA.tree = a;
    this.b = this.rowsB.tree = b;
    this.found.begin(a, b, isSwapped);
  }

  private amongSiblings(first: number, count: number): void {
    const { a, rowsA } = this;
    for (let node = first, end = first + count; node < end; node++) {
      const child = a.firstChildOf(node);
      if (child === LEAF) {
        rowsA.selectLeaf(node);
        this.match(rowsA, rowsA);
      } else {
        this.amongSiblings(child, a.fanOut);
      }
      for (let other = node + 1; other < end; other++) {
        if (this.areNear(node, other)) this.cross(node, other, 0);
      }
    }
  }

  private areNear(nodeA: number, nodeB: number): boolean {
    const { a, b } = this;
    this.found.work++;
    return this.gauge.nodesReach(a, a.boxOf(nodeA), b, b.boxOf(nodeB));
  }

  private match(a: Selection, b: Selection): void {
    this.found.work += a === b ? (a.length * (a.length - 1)) >> 1 : a.length * b.length;
    this.gauge.match(a, b, this.found);
  }

  /** @param lead By how many halvings the second tree's node is deeper than the first's. */
  private cross(nodeA: number, nodeB: number, lead: number): void {
    const { a, b } = this;
    const childA = a.firstChildOf(nodeA);
    if (childA === LEAF) {
      this.rowsA.selectLeaf(nodeA);
      return this.carry(nodeA, nodeB);
    }
    const childB = b.firstChildOf(nodeB);
    if (lead >= 0 || childB === LEAF) {
      lead -= 31 - Math.clz32(a.fanOut);
      for (let child = childA; child < childA + a.fanOut; child++) {
        if (this.areNear(child, nodeB)) this.cross(child, nodeB, lead);
      }
    } else {
      lead += 31 - Math.clz32(b.fanOut);
      for (let child = childB; child < childB + b.fanOut; child++) {
        if (this.areNear(nodeA, child)) this.cross(nodeA, child, lead);
      }
    }
  }

  /** Takes the selected rows of a leaf of the first tree down the second. */
  private carry(leaf: number, node: number): void {
    const { a, b, rowsA, rowsB, gauge } = this;
    this.found.work += rowsA.length;
    gauge.narrow(rowsA, b, b.boxOf(node));
    const { from, to } = rowsA;
    if (from === to) return;

    const first = b.firstChildOf(node);
    if (first === LEAF) {
      rowsB.selectLeaf(node);
      if (to - from > 1) gauge.narrow(rowsB, a, a.boxOf(leaf));
      return this.match(rowsA, rowsB);
    }
    for (let child = first; child < first + b.fanOut; child++) {
      if (!this.areNear(leaf, child)) continue;
      this.carry(leaf, child);
      rowsA.from = from;
      rowsA.free = rowsA.to = to;
    }
  }
}
