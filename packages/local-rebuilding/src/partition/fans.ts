// The two ways in which a node divides its cell. Either may be extended (§3.1, §4.2): the points
// on a splitting plane then go to children of their own, which are trees of fewer dimensions.

import { AXIS, PINNED, type Bounds, type Fan, type Nodes } from './nodes';

export const LOW = 0;
export const HIGH = 1;
export const ON_PLANE = 2;

function cut({ min, max }: Bounds, axis: number, at: number, side: number): void {
  if (side !== LOW) min[axis] = at;
  if (side !== HIGH) max[axis] = at;
}

/** One plane, across the node's axis. */
export class Halves implements Fan {
  readonly sides = 2;
  readonly width: number;

  constructor(private readonly isExtended: boolean) {
    this.width = isExtended ? 3 : 2;
  }

  placeOf(nodes: Nodes, node: number, slot: number): number {
    const axis = nodes.words[node + AXIS];
    const coordinate = nodes.entries.points[slot * nodes.dimensions + axis];
    const split = nodes.doubles[nodes.splitOf(node) + axis];
    return this.isExtended && coordinate === split ? ON_PLANE : +(coordinate > split);
  }

  pinsOf(nodes: Nodes, node: number, place: number): number {
    return place === ON_PLANE ? 1 << nodes.words[node + AXIS] : 0;
  }

  narrow(nodes: Nodes, node: number, place: number, cell: Bounds): void {
    const axis = nodes.words[node + AXIS];
    cut(cell, axis, nodes.doubles[nodes.splitOf(node) + axis], place);
  }
}

/**
 * A plane across every axis. A quadrant's place has a bit for each axis on whose high side it is.
 * After the 2^d quadrants comes one child for each set of planes that a point can lie in.
 */
export class Quadrants implements Fan {
  readonly sides: number;
  readonly width: number;

  constructor(
    dimensions: number,
    private readonly isExtended: boolean,
  ) {
    this.sides = 1 << dimensions;
    this.width = isExtended ? 2 * this.sides - 1 : this.sides;
  }

  placeOf(nodes: Nodes, node: number, slot: number): number {
    const { doubles, dimensions } = nodes;
    const { points } = nodes.entries;
    const split = nodes.splitOf(node);
    let quadrant = 0;
    let pins = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const coordinate = points[slot * dimensions + axis];
      quadrant |= +(coordinate > doubles[split + axis]) << axis;
      if (coordinate === doubles[split + axis]) pins |= 1 << axis;
    }
    pins &= ~nodes.words[node + PINNED];
    return this.isExtended && pins !== 0 ? this.sides - 1 + pins : quadrant;
  }

  pinsOf(_nodes: Nodes, _node: number, place: number): number {
    return Math.max(0, place - (this.sides - 1));
  }

  narrow(nodes: Nodes, node: number, place: number, cell: Bounds): void {
    const pins = this.pinsOf(nodes, node, place);
    for (let axis = 0; axis < nodes.dimensions; axis++) {
      const at = nodes.doubles[nodes.splitOf(node) + axis];
      if (pins === 0) cut(cell, axis, at, (place >> axis) & 1);
      else if ((pins >> axis) & 1) cut(cell, axis, at, ON_PLANE);
    }
  }
}

/** A number from `low` to `high` that is below `high` if `low` is. Halving first cannot overflow. */
export function midpoint(low: number, high: number): number {
  const middle = low / 2 + high / 2;
  return middle > low && middle < high ? middle : low;
}
