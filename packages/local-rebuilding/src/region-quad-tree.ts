// The textbook quadtree: a square is cut in four at its centre until its points are apart.
//
// Invariants:
// 1. A cell holds the points above its minimum and up to its maximum, so the points on a
//    dividing line belong to the bottom left.
// 2. Points that coincide form a pile, since no cut would part them.
// 3. The root has more than one child.

import { checkOptions, inSteps, type Key, type Steps } from '@dyn/core';
import { accessorRule, type Point } from '@dyn/geometry';
import { Entries } from './storage/entries';
import { POINTS_PER_STEP, type Tally } from './map/tree';
import { allOfSpace, copyOf, narrowTo } from './partition/cells';
import { midpoint, Quadrants } from './partition/fans';
import { Nodes, PARENT, PLACE, RESIDENT, SIZE, type Bounds } from './partition/nodes';
import { PartitionIndex, type PartitionTree } from './partition/partition-index';
import { NONE } from './storage/pool';

export interface RegionQuadTreeOptions<Item> {
  /** An item's two coordinates, which must be finite. They are copied. */
  point: (item: Item) => Point;
}

export type RegionQuadTree<Item, K extends Key = Key> = PartitionIndex<Item, K>;

/**
 * A quadtree of the plane that never rebuilds. Its depth follows the spread of the points, and is
 * up to about 2,100 across the whole range of doubles.
 *
 * The root doubles toward a point outside it, and shrinks to a quadrant that holds all the points.
 * A point on a dividing line belongs to the bottom left, and points that coincide share a leaf.
 * Cells stop being square only where doubles cannot express their sides.
 */
export function regionQuadTree<Item, K extends Key = Key>(
  options: RegionQuadTreeOptions<Item>,
): RegionQuadTree<Item, K> {
  checkOptions('regionQuadTree', options, { point: accessorRule('its two coordinates') });
  return new PartitionIndex(options.point, (tally) => {
    const nodes = new Nodes(new Entries<Item>(2, false), new Quadrants(2, false));
    return new RegionTree(nodes, tally);
  });
}

const AXES = [0, 1];
const QUADRANTS = [0, 1, 2, 3];

/** Steps away from `x` by `gap`, or farther if that would be lost in rounding. */
const stepFrom = (x: number, gap: number) =>
  Math.max(gap, Math.abs(x) * Number.EPSILON, Number.MIN_VALUE);
const below = (x: number, gap: number) => x - stepFrom(x, gap);
const above = (x: number, gap: number) => Math.min(x + stepFrom(x, gap), Number.MAX_VALUE);
const sideOf = ({ min, max }: Bounds) => Math.max(max[0] - min[0], max[1] - min[1]);
const noBox = (): Bounds => ({ min: [Infinity, Infinity], max: [-Infinity, -Infinity] });

function eachSlot(size: number, visit: (slot: number) => void): Steps<void> {
  const visitRun = (from: number, to: number) => {
    for (let slot = from; slot < to; slot++) visit(slot);
  };
  return inSteps(size, visitRun, POINTS_PER_STEP);
}

class RegionTree<Item> implements PartitionTree<Item> {
  /** All of space, until the root has children. */
  bounds = allOfSpace(2);

  constructor(
    readonly pool: Nodes<Item>,
    readonly tally: Tally,
  ) {}

  get depth(): number {
    return this.pool.heightOf(this.pool.root);
  }

  nodesFor(size: number): number {
    return size;
  }

  insert(slot: number): void {
    const nodes = this.pool;
    const { root } = nodes;
    nodes.reserveSlots();
    if (this.depth > 0) {
      while (AXES.some((axis) => this.sideOfRoot(slot, axis) !== 0)) this.growToward(slot);
    } else if (root !== NONE && !this.coincide(slot, this.slotIn(root))) {
      this.surround(this.enclose(this.enclose(noBox(), slot), this.slotIn(root)));
    }
    this.descend(slot);
  }

  remove(slot: number): void {
    const nodes = this.pool;
    const { words } = nodes;
    let node = nodes.holderOf(slot);
    nodes.unlink(slot);
    while (node !== NONE) {
      const parent = words[node + PARENT];
      const isPile = nodes.heightOf(node) === 0;
      if (isPile) words[node + SIZE]--;
      else nodes.refit(node);

      const heir = isPile ? words[node + RESIDENT] : this.soleChildOf(node);
      const isNeedless = isPile ? words[node + SIZE] === 1 : nodes.heightOf(heir) === 0;
      if (heir !== NONE && isNeedless) this.replace(node, heir);
      this.tally.work++;
      node = parent;
    }
    this.trimRoot();
  }

  *build(size: number): Steps<void> {
    this.pool.reset();
    this.bounds = allOfSpace(2);
    if (size === 0) return;
    const box = noBox();
    yield* eachSlot(size, (slot) => this.enclose(box, slot));
    this.surround(box);
    yield* eachSlot(size, (slot) => this.descend(slot));
    this.trimRoot();
    this.tally.noteRebuild(size);
  }

  /** Requires that the root's cell holds the point. */
  private descend(slot: number): void {
    const nodes = this.pool;
    let parent = NONE;
    let place = 0;
    let link = nodes.root;
    for (; nodes.heightOf(link) > 0; link = nodes.childAt(parent, place)) {
      nodes.admit(link, slot);
      parent = link;
      place = nodes.fan.placeOf(nodes, link, slot);
      this.tally.work++;
    }
    if (link === NONE) return nodes.link(parent, place, ~slot);
    if (!this.coincide(slot, this.slotIn(link))) return this.separate(parent, place, slot);
    if (link < 0) {
      const alone = ~link;
      link = nodes.create(parent, place);
      nodes.addResident(link, alone);
      nodes.admit(link, alone);
    }
    nodes.addResident(link, slot);
    nodes.admit(link, slot);
  }

  /** Cuts a leaf's cell until the leaf and a new point are in different quadrants. */
  private separate(parent: number, place: number, slot: number): void {
    const nodes = this.pool;
    const { fan } = nodes;
    const leaf = nodes.childAt(parent, place);
    const cell = copyOf(this.bounds);
    narrowTo(nodes, parent, place, cell);
    let node = parent;
    let placeOfPoint = place;
    let placeOfLeaf: number;
    do {
      node = nodes.create(node, placeOfPoint);
      for (const axis of AXES) {
        const min = Math.max(cell.min[axis], -Number.MAX_VALUE);
        nodes.doubles[nodes.splitOf(node) + axis] = midpoint(min, cell.max[axis]);
      }
      placeOfPoint = fan.placeOf(nodes, node, slot);
      placeOfLeaf = fan.placeOf(nodes, node, this.slotIn(leaf));
      fan.narrow(nodes, node, placeOfPoint, cell);
      this.tally.work++;
    } while (placeOfPoint === placeOfLeaf);

    nodes.link(node, placeOfPoint, ~slot);
    nodes.link(node, placeOfLeaf, leaf);
    for (; node !== parent; node = nodes.words[node + PARENT]) nodes.refit(node);
    nodes.passHeightUp(parent, 0, nodes.heightOf(nodes.childAt(parent, place)));
  }

  /** Grows a box to hold a point, and returns it. */
  private enclose(box: Bounds, slot: number): Bounds {
    for (const axis of AXES) {
      box.min[axis] = Math.min(box.min[axis], this.coordinateOf(slot, axis));
      box.max[axis] = Math.max(box.max[axis], this.coordinateOf(slot, axis));
    }
    return box;
  }

  /** Makes the root's cell a square around a box, twice as wide as it needs. */
  private surround({ min, max }: Bounds): void {
    const extent = sideOf({ min, max });
    this.bounds = {
      min: min.map((x) => below(x, extent / 2)),
      max: min.map((x) => above(x, 1.5 * extent)),
    };
  }

  /** Doubles the root's cell. The old root becomes a quadrant of the new one. */
  private growToward(slot: number): void {
    const nodes = this.pool;
    const { min, max } = this.bounds;
    const side = sideOf(this.bounds);
    const old = nodes.root;
    const root = nodes.create(NONE, 0);
    let place = 0;
    for (const axis of AXES) {
      const growsDown = this.sideOfRoot(slot, axis) < 0;
      nodes.doubles[nodes.splitOf(root) + axis] = growsDown ? min[axis] : max[axis];
      if (growsDown) min[axis] = below(min[axis], side);
      else max[axis] = above(max[axis], side);
      place |= +growsDown << axis;
    }
    nodes.link(root, place, old);
    nodes.refit(root);
    this.tally.work++;
  }

  /** Undoes growth that no point needs any more. */
  private trimRoot(): void {
    const nodes = this.pool;
    while (this.depth > 0) {
      const heir = this.soleChildOf(nodes.root);
      if (heir === NONE) return;
      nodes.fan.narrow(nodes, nodes.root, nodes.words[heir + PLACE], this.bounds);
      this.replace(nodes.root, heir);
    }
    this.bounds = allOfSpace(2);
  }

  private replace(node: number, heir: number): void {
    const nodes = this.pool;
    nodes.link(nodes.words[node + PARENT], nodes.words[node + PLACE], heir);
    nodes.release(node);
  }

  /** `NONE` if there are several. */
  private soleChildOf(node: number): number {
    let sole = NONE;
    for (const place of QUADRANTS) {
      const child = this.pool.childAt(node, place);
      if (child === NONE) continue;
      if (sole !== NONE) return NONE;
      sole = child;
    }
    return sole;
  }

  /** -1 or 1 if a point is below or above the root's cell along an axis, and else 0. */
  private sideOfRoot(slot: number, axis: number): number {
    const coordinate = this.coordinateOf(slot, axis);
    return coordinate <= this.bounds.min[axis] ? -1 : +(coordinate > this.bounds.max[axis]);
  }

  /** One of a leaf's points. */
  private slotIn(leaf: number): number {
    return ~(leaf < 0 ? leaf : this.pool.words[leaf + RESIDENT]);
  }

  private coordinateOf(slot: number, axis: number): number {
    return this.pool.entries.points[2 * slot + axis];
  }

  private coincide(a: number, b: number): boolean {
    const { entries } = this.pool;
    return entries.isAt(a, entries.points, 2 * b);
  }
}
