// Two trees are walked at once, through the pairs of nodes whose boxes are within the distance.
//
// Both go down at the same rate, so that nodes of about one extent meet. From a leaf of the first
// tree on, its rows go down the second together, and each drops out at the first box that it
// misses. So a few scattered rows cost no more against a large tree than a query for each.

import type { BlockJoin, Visitor } from './block-join';
import type { Bundled } from './bundled';
import { Found } from './found';
import type { Gauge } from './gauges/gauge';
import { LEAF, type Tree } from './trees';

export class Walk implements BlockJoin {
  private readonly found: Found;
  private readonly dimensions: number;
  private a!: Tree;
  private b!: Tree;
  /** Rows of one leaf of each tree. */
  private readonly lists = [new Int32Array(0), new Int32Array(0)];

  constructor(
    private readonly first: Bundled,
    private readonly second: Bundled,
    private readonly gauge: Gauge,
    visit: Visitor,
  ) {
    this.dimensions = first.dimensions;
    this.found = new Found(visit);
  }

  /** How many pairs have been visited. */
  get count(): number {
    return this.found.count;
  }

  within(block: unknown): void {
    const tree = this.first.treeOf(block);
    this.found.begin((this.a = tree), (this.b = tree), false);
    this.amongSiblings(tree.firstTop, tree.tops);
    this.found.flush();
  }

  between(firstBlock: unknown, secondBlock: unknown): void {
    const first = this.first.treeOf(firstBlock);
    const second = this.second.treeOf(secondBlock);
    const isSwapped = first.size > second.size;
    const a = (this.a = isSwapped ? second : first);
    const b = (this.b = isSwapped ? first : second);
    this.found.begin(a, b, isSwapped);
    for (let i = a.firstTop; i < a.firstTop + a.tops; i++) {
      for (let j = b.firstTop; j < b.firstTop + b.tops; j++) {
        if (this.areNear(i, j)) this.cross(i, j, Math.clz32(a.tops) - Math.clz32(b.tops));
      }
    }
    this.found.flush();
  }

  private amongSiblings(first: number, count: number): void {
    const { a } = this;
    for (let node = first, end = first + count; node < end; node++) {
      const child = a.firstChildOf(node);
      if (child === LEAF) this.withinLeaf(node);
      else this.amongSiblings(child, a.fanOut);
      for (let other = node + 1; other < end; other++) {
        if (this.areNear(node, other)) this.cross(node, other, 0);
      }
    }
  }

  private withinLeaf(leaf: number): void {
    const { a, gauge, found } = this;
    const count = this.list(0, a, leaf);
    const list = this.lists[0];
    for (let i = 1; i < count; i++) gauge.match(a, list[i - 1], a, list, i, count, found);
  }

  private areNear(nodeA: number, nodeB: number): boolean {
    const { a, b, gauge, dimensions } = this;
    const atA = a.boxOf(nodeA);
    const atB = b.boxOf(nodeB);
    return gauge.reaches(a.boxes, atA, atA + dimensions, b.boxes, atB, atB + dimensions);
  }

  /** @param lead By how many halvings the second tree's node is deeper than the first's. */
  private cross(nodeA: number, nodeB: number, lead: number): void {
    const { a, b } = this;
    const childA = a.firstChildOf(nodeA);
    if (childA === LEAF) return this.carry(nodeA, this.list(0, a, nodeA), nodeB);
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

  /** Takes the first `count` listed rows of a leaf of the first tree down the second. */
  private carry(leaf: number, count: number, node: number): void {
    const { a, b, gauge, dimensions, found } = this;
    const listA = this.lists[0];
    const box = b.boxOf(node);
    count = gauge.narrow(a, listA, count, b.boxes, box, box + dimensions);
    if (count === 0) return;

    const first = b.firstChildOf(node);
    if (first !== LEAF) {
      for (let child = first; child < first + b.fanOut; child++) {
        if (this.areNear(leaf, child)) this.carry(leaf, count, child);
      }
      return;
    }
    let others = this.list(1, b, node);
    const listB = this.lists[1];
    if (count > 1) {
      const own = a.boxOf(leaf);
      others = gauge.narrow(b, listB, others, a.boxes, own, own + dimensions);
    }
    for (let i = 0; i < count; i++) gauge.match(a, listA[i], b, listB, 0, others, found);
  }

  /** Fills one of the two lists with a leaf's rows, and returns their number. */
  private list(side: 0 | 1, tree: Tree, leaf: number): number {
    const start = tree.startOf(leaf);
    const count = tree.endOf(leaf) - start;
    if (this.lists[side].length < count) this.lists[side] = new Int32Array(2 * count);
    const list = this.lists[side];
    for (let i = 0; i < count; i++) list[i] = start + i;
    return count;
  }
}
