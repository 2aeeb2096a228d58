import type { Entries } from '../storage/entries';
import { NONE, withRoom } from '../storage/pool';

const BATCH = 64;

/** What a walk needs of a tree's nodes. */
interface LinkedNodes {
  readonly entries: Entries<unknown>;
  readonly count: number;
  readonly words: Int32Array;
  /** Where in a record the children start. */
  readonly children: number;
  readonly fan: { readonly width: number };
  firstResident(node: number): number;
  residentAfter(link: number): number;
}

/**
 * The nodes and slots that a breadth-first walk has reached. Nodes lie far apart in memory, and in
 * this order the processor can fetch many at once. No user's code may run during a walk.
 */
export class Frontier {
  nodes = new Int32Array(0);
  slots = new Int32Array(0);
  nodeCount = 0;
  slotCount = 0;
  /** Storing it stops the compiler from dropping the reads in `prefetch`. */
  checksum = 0;

  constructor(private readonly tree: LinkedNodes) {}

  start(link: number): this {
    // `open` writes one entry past each end.
    this.nodes = withRoom(this.nodes, this.tree.count + 1);
    this.slots = withRoom(this.slots, this.tree.entries.end + 1);
    this.nodes[0] = link;
    this.slots[0] = ~link;
    this.nodeCount = +(link > 0);
    this.slotCount = +(link < 0);
    return this;
  }

  /** Adds a node's residents and children. */
  open(node: number): void {
    const { tree, nodes, slots } = this;
    const { words } = tree;
    let { nodeCount, slotCount } = this;
    for (let own = tree.firstResident(node); own !== NONE; own = tree.residentAfter(own)) {
      slots[slotCount++] = ~own;
    }
    for (let word = node + tree.children, end = word + tree.fan.width; word < end; word++) {
      // Writing to both lists costs less than a branch that cannot be predicted.
      const child = words[word];
      nodes[nodeCount] = child;
      slots[slotCount] = ~child;
      nodeCount += (0 - child) >>> 31;
      slotCount += child >>> 31;
    }
    this.nodeCount = nodeCount;
    this.slotCount = slotCount;
  }

  /** Adds everything under the nodes. */
  openAll(): void {
    for (let i = 0, warm = 0; i < this.nodeCount; i++) {
      if (i === warm) warm = this.prefetch(i);
      this.open(this.nodes[i]);
    }
  }

  /**
   * Reads both ends of the next few nodes, in a loop so short that the reads overlap.
   * Returns where it stopped.
   */
  prefetch(from: number): number {
    const { nodes } = this;
    const { words, children } = this.tree;
    const to = Math.min(from + BATCH, this.nodeCount);
    let sum = 0;
    for (let i = from; i < to; i++) sum ^= words[nodes[i]] ^ words[nodes[i] + children];
    this.checksum = sum;
    return to;
  }

  /** The same for the coordinates of all the slots. */
  prefetchPoints(): void {
    const { slots } = this;
    const { points, dimensions } = this.tree.entries;
    let sum = 0;
    for (let i = 0; i < this.slotCount; i++) sum ^= +(points[slots[i] * dimensions] > 0);
    this.checksum = sum;
  }

  shrink(): void {
    this.nodes = new Int32Array(0);
    this.slots = new Int32Array(0);
  }
}
