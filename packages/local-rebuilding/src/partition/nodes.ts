// The nodes of a tree that divides space. A link is a node, `NONE`, or `~slot` for a leaf of one point.
//
// Invariants, between updates:
// 1. A node has at least two points. Its size, height and box are exact.
// 2. A node may have residents, which coincide. In a quad-tree or k-d tree, one resident is the
//    splitting point. A node with residents and no children is a pile, and counts as a leaf.
// 3. Queries trust only the boxes, and a deletion starts from the point's holder. So a point on a
//    splitting plane may be on either side of it.

import type { Entries } from '../storage/entries';
import { NONE, Pool, withRoom } from '../storage/pool';
import { Frontier } from './frontier';

// A record is these words, then the box and the splitting point as doubles, then the children.
export const SIZE = 0;
/** At least the size of the largest child that is not on a splitting plane. */
export const HEAVIEST = 1;
export const HEIGHT = 2;
export const PARENT = 3;
/** Which child of its parent the node is. */
export const PLACE = 4;
/** The axis whose turn it is. */
export const AXIS = 5;
/** A bit for each axis along which the node lies in a splitting plane of an ancestor. */
export const PINNED = 6;
/** A link to the first resident. */
export const RESIDENT = 7;
const HEADER = 8;

// For each slot: the node that it is a child or a resident of, and links to the residents beside it.
const HOLDER = 0;
const NEXT = 1;
const PREVIOUS = 2;
const TIES = 3;

/** A closed box, whose sides may be infinite. */
export interface Bounds {
  min: number[];
  max: number[];
}

/** How a node divides its cell among its children. */
export interface Fan {
  /** How many children a node has room for. */
  readonly width: number;
  /** The first this many have the node's own dimension. The rest lie in splitting planes. */
  readonly sides: number;
  /** The child where the point in `slot` belongs. Unless extended, a tie goes to the low side. */
  placeOf(nodes: Nodes, node: number, slot: number): number;
  /** A bit for each axis in whose splitting plane a child lies. */
  pinsOf(nodes: Nodes, node: number, place: number): number;
  /** Cuts a node's cell down to a child's. */
  narrow(nodes: Nodes, node: number, place: number, cell: Bounds): void;
}

export class Nodes<Item = unknown> extends Pool {
  root = NONE;
  readonly dimensions: number;
  /** Where in a record the children start. */
  readonly children: number;
  readonly frontier: Frontier = new Frontier(this);
  private ties = new Int32Array(0);
  private readonly oldBox: Float64Array;

  constructor(
    readonly entries: Entries<Item>,
    readonly fan: Fan,
  ) {
    const children = HEADER + 6 * entries.dimensions;
    super(children + fan.width + (fan.width % 2));
    this.dimensions = entries.dimensions;
    this.children = children;
    this.oldBox = new Float64Array(2 * entries.dimensions);
  }

  /** Where in `doubles` the node's box is: every minimum, then every maximum. */
  boxOf(node: number): number {
    return (node + HEADER) >> 1;
  }

  /** Where in `doubles` the node's splitting point is. */
  splitOf(node: number): number {
    return this.boxOf(node) + 2 * this.dimensions;
  }

  sizeOf(link: number): number {
    return link < 0 ? 1 : this.words[link + SIZE];
  }

  heightOf(link: number): number {
    return link < 0 ? 0 : this.words[link + HEIGHT];
  }

  /** A child of a node. The one child of `NONE` is the root. */
  childAt(parent: number, place: number): number {
    return parent === NONE ? this.root : this.words[parent + this.children + place];
  }

  firstResident(node: number): number {
    return this.words[node + RESIDENT];
  }

  residentAfter(link: number): number {
    return this.ties[TIES * ~link + NEXT];
  }

  /** Makes room for every slot in use. */
  reserveSlots(): void {
    this.ties = withRoom(this.ties, TIES * this.entries.end);
  }

  /** Forgets every node. */
  reset(): void {
    this.clear();
    this.root = NONE;
    this.frontier.shrink();
    this.ties = new Int32Array(TIES * this.entries.end);
  }

  /** Links a new, empty node. It needs `refit`, or `admit` for each point. */
  create(parent: number, place: number): number {
    const node = this.allocate();
    const { words, doubles, dimensions } = this;
    for (let word = 0; word < HEADER; word++) words[node + word] = 0;
    for (let child = 0; child < this.fan.width; child++) words[node + this.children + child] = NONE;
    for (let axis = 0, box = this.boxOf(node); axis < dimensions; axis++) {
      doubles[box + axis] = Infinity;
      doubles[box + dimensions + axis] = -Infinity;
    }
    this.link(parent, place, node);
    return node;
  }

  link(parent: number, place: number, link: number): void {
    const { words } = this;
    if (parent === NONE) this.root = link;
    else words[parent + this.children + place] = link;
    if (link < 0) {
      this.ties[TIES * ~link + HOLDER] = parent;
    } else if (link !== NONE) {
      words[link + PARENT] = parent;
      words[link + PLACE] = place;
    }
  }

  addResident(node: number, slot: number): void {
    const { words, ties } = this;
    const next = words[node + RESIDENT];
    ties[TIES * slot + HOLDER] = node;
    ties[TIES * slot + NEXT] = next;
    ties[TIES * slot + PREVIOUS] = NONE;
    if (next !== NONE) ties[TIES * ~next + PREVIOUS] = ~slot;
    words[node + RESIDENT] = ~slot;
  }

  /** `NONE` for the only point of a tree. */
  holderOf(slot: number): number {
    return this.ties[TIES * slot + HOLDER];
  }

  /** Takes a point from its holder, and leaves sizes, heights and boxes to the caller. */
  unlink(slot: number): void {
    const { words, ties } = this;
    const holder = this.holderOf(slot);
    for (let place = 0; place < this.fan.width; place++) {
      if (this.childAt(holder, place) === ~slot) return this.link(holder, place, NONE);
    }
    const next = ties[TIES * slot + NEXT];
    const previous = ties[TIES * slot + PREVIOUS];
    if (next !== NONE) ties[TIES * ~next + PREVIOUS] = previous;
    if (previous !== NONE) ties[TIES * ~previous + NEXT] = next;
    else words[holder + RESIDENT] = next;
  }

  /** Counts one more point under a node. */
  admit(node: number, slot: number): void {
    const point = slot * this.dimensions;
    this.words[node + SIZE]++;
    this.enclose(node, this.entries.points, point, point);
  }

  /**
   * Recomputes a node, other than a pile, from its children and its splitting point.
   * Returns whether its box or its height changed.
   */
  refit(node: number): boolean {
    const { words, doubles, dimensions, oldBox, fan } = this;
    const box = this.boxOf(node);
    for (let i = 0; i < 2 * dimensions; i++) {
      oldBox[i] = doubles[box + i];
      doubles[box + i] = i < dimensions ? Infinity : -Infinity;
    }
    let height = 0;
    let heaviest = 0;
    words[node + SIZE] = 0;
    if (words[node + RESIDENT] !== NONE) this.admit(node, ~words[node + RESIDENT]);
    for (let place = 0; place < fan.width; place++) {
      const child = words[node + this.children + place];
      if (child === NONE) continue;
      if (child < 0) {
        this.admit(node, ~child);
      } else {
        words[node + SIZE] += words[child + SIZE];
        this.enclose(node, doubles, this.boxOf(child), this.boxOf(child) + dimensions);
      }
      height = Math.max(height, this.heightOf(child) + 1);
      if (place < fan.sides) heaviest = Math.max(heaviest, this.sizeOf(child));
    }

    let hasChanged = height !== words[node + HEIGHT];
    words[node + HEIGHT] = height;
    words[node + HEAVIEST] = heaviest;
    for (let i = 0; i < 2 * dimensions; i++) hasChanged ||= oldBox[i] !== doubles[box + i];
    return hasChanged;
  }

  /** Corrects the heights from `node` up, after the height of one of its children has changed. */
  passHeightUp(node: number, before: number, after: number): void {
    const { words } = this;
    if (after < before) {
      while (node !== NONE && this.refit(node)) node = words[node + PARENT];
      return;
    }
    for (; node !== NONE && words[node + HEIGHT] <= after; node = words[node + PARENT]) {
      words[node + HEIGHT] = ++after;
    }
  }

  /** Frees the nodes under a link. Returns an array that starts with their slots, for brief use. */
  dismantle(link: number): Int32Array {
    const frontier = this.frontier.start(link);
    frontier.openAll();
    for (let i = 0; i < frontier.nodeCount; i++) this.release(frontier.nodes[i]);
    return frontier.slots;
  }

  /** Grows a node's box to hold the corners at `min` and `max` in `source`. */
  private enclose(node: number, source: Float64Array, min: number, max: number): void {
    const { doubles, dimensions } = this;
    for (let axis = 0, low = this.boxOf(node); axis < dimensions; axis++, low++) {
      const high = low + dimensions;
      if (source[min + axis] < doubles[low]) doubles[low] = source[min + axis];
      if (source[max + axis] > doubles[high]) doubles[high] = source[max + axis];
    }
  }
}
