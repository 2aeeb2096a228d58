import type { Box } from '@dyn/geometry';
import { NONE } from '../storage/pool';
import { AUX, LEFT, opposite, RIGHT, SLOT, type RangeNodes } from './nodes';

/** Told of each point in a box once, either alone or within a subtree on axis 0. */
export interface BoxVisitor {
  point(slot: number): void;
  subtree(node: number): void;
}

/** Covers the points in a box with O(log^k n) points and subtrees. */
export function searchBox(nodes: RangeNodes, box: Box, visitor: BoxVisitor): void {
  const { points, dimensions } = nodes.entries;

  /** `LEFT` or `RIGHT` if a node's point is beyond that end of the range, and else 0. */
  function sideOf(node: number, axis: number): number {
    const coordinate = nodes.coordinateOf(nodes.read(node, SLOT), axis);
    if (coordinate < box.bounds[axis]) return LEFT;
    return coordinate <= box.bounds[dimensions + axis] ? 0 : RIGHT;
  }

  function visitPoint(node: number): void {
    const slot = nodes.read(node, SLOT);
    if (box.holds(points, slot * dimensions)) visitor.point(slot);
  }

  /** Walks toward one end of the range. All that hangs on the inner side is within it. */
  function followEdge(fork: number, axis: number, outward: number): void {
    for (let node = nodes.read(fork, outward); node !== NONE;) {
      const inner = nodes.read(node, opposite(outward));
      if (sideOf(node, axis) === outward) {
        node = inner;
        continue;
      }
      visitPoint(node);
      if (axis > 0) searchTree(nodes.read(inner, AUX), axis - 1);
      else if (inner !== NONE) visitor.subtree(inner);
      node = nodes.read(node, outward);
    }
  }

  function searchTree(root: number, axis: number): void {
    for (let node = root; node !== NONE;) {
      const side = sideOf(node, axis);
      if (side === 0) {
        visitPoint(node);
        followEdge(node, axis, LEFT);
        return followEdge(node, axis, RIGHT);
      }
      node = nodes.read(node, opposite(side));
    }
  }

  searchTree(nodes.root, dimensions - 1);
}
