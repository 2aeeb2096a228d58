// The splitting rules, with their sections in Overmars and van Leeuwen's report on quad- and k-d
// trees. Each leaves at most ⌈k / parts⌉ of a node's k points on any one side. Those that are not
// extended cut by rank, through a run of equal coordinates if need be, so ties cannot defeat them.

import { Halves, HIGH, LOW, ON_PLANE, Quadrants } from '../partition/fans';
import type { Fan } from '../partition/nodes';
import type { Builder, SplittingRule } from './builder';

export type ShapeName = 'quad' | 'pseudo-quad' | 'epq' | 'kd' | 'pseudo-kd' | 'extended-pseudo-kd';

export interface Shape {
  readonly mostDimensions: number;
  fan(dimensions: number): Fan;
  /** The base of the logarithm in the depth of a tree that has just been built. */
  parts(dimensions: number): number;
  readonly rule: SplittingRule;
}

/** A node has room for 2^d quadrants. */
const FEW = 8;
/** A node has a bit for each axis. */
const MANY = 30;

const two = () => 2;
const middleOf = (low: number, high: number) => (low + high) >>> 1;
const lowestAxis = (axes: number) => 31 - Math.clz32(axes & -axes);

export const SHAPES: Record<ShapeName, Shape> = {
  /** §2.1: the median along one axis is the splitting point. */
  quad: {
    mostDimensions: FEW,
    fan: (dimensions) => new Quadrants(dimensions, false),
    parts: two,
    rule(builder, node, low, high) {
      const middle = settleMedian(builder, node, low, high);
      const bit = 1 << builder.axisOf(node);
      const others = builder.freeAxesOf(node) & ~bit;
      fanOut(builder, node, 0, others, low, middle);
      fanOut(builder, node, bit, others, middle + 1, high);
    },
  },

  /** Theorem 2.2.1: each axis in turn cuts one of d + 1 equal parts off the rest. */
  'pseudo-quad': {
    mostDimensions: FEW,
    fan: (dimensions) => new Quadrants(dimensions, false),
    parts: (dimensions) => dimensions + 1,
    rule(builder, node, low, high) {
      const { dimensions } = builder.nodes;
      const part = (high - low) / (dimensions + 1);
      const startOf = (axis: number) => Math.min(low + Math.round(axis * part), high - 1);
      for (let axis = 0; axis < dimensions; axis++) {
        const split = builder.rows.selectBetween(axis, startOf(axis), high, startOf(axis + 1));
        builder.setSplit(node, axis, split);
      }
      const all = builder.freeAxesOf(node);
      for (let axis = 0; axis < dimensions; axis++) {
        const later = all & (-2 << axis);
        fanOut(builder, node, (1 << axis) - 1, later, startOf(axis), startOf(axis + 1));
      }
      builder.subtree(node, all, startOf(dimensions), high);
    },
  },

  /** Theorem 3.1.1, with the median along every axis where the report needs only one. */
  epq: {
    mostDimensions: FEW,
    fan: (dimensions) => new Quadrants(dimensions, true),
    parts: two,
    rule(builder, node, low, high) {
      const { rows } = builder;
      const free = builder.freeAxesOf(node);
      for (let axis = 0; axis < builder.nodes.dimensions; axis++) {
        const isFree = (free >> axis) & 1;
        const split = isFree
          ? rows.select(axis, low, high, middleOf(low, high))
          : rows.at(low, axis);
        builder.setSplit(node, axis, split);
      }
      peelPlanes(builder, node, 0, free, low, high);
    },
  },

  /** §4: the median along the node's axis is the splitting point. */
  kd: {
    mostDimensions: Infinity,
    fan: () => new Halves(false),
    parts: two,
    rule(builder, node, low, high) {
      const middle = settleMedian(builder, node, low, high);
      builder.subtree(node, LOW, low, middle);
      builder.subtree(node, HIGH, middle + 1, high);
    },
  },

  /** §4.1: the plane passes between the two halves. */
  'pseudo-kd': {
    mostDimensions: Infinity,
    fan: () => new Halves(false),
    parts: two,
    rule(builder, node, low, high) {
      const axis = builder.axisOf(node);
      const middle = middleOf(low, high);
      builder.setSplit(node, axis, builder.rows.selectBetween(axis, low, high, middle));
      builder.subtree(node, LOW, low, middle);
      builder.subtree(node, HIGH, middle, high);
    },
  },

  /** Theorem 4.2.1: the plane passes through the median, and keeps the points that lie in it. */
  'extended-pseudo-kd': {
    mostDimensions: MANY,
    fan: () => new Halves(true),
    parts: two,
    rule(builder, node, low, high) {
      const { rows } = builder;
      const axis = builder.axisOf(node);
      const middle = middleOf(low, high);
      const split = rows.select(axis, low, high, middle);
      builder.setSplit(node, axis, split);
      const above = rows.gather(axis, middle, high, split, split);
      const below = rows.gather(axis, low, above, split, split);
      builder.subtree(node, ON_PLANE, low, below);
      builder.subtree(node, LOW, below, above);
      builder.subtree(node, HIGH, above, high);
    },
  },
};

/** Makes the median along a node's axis its splitting point and its resident. Returns its row. */
function settleMedian(builder: Builder, node: number, low: number, high: number): number {
  const { rows, nodes } = builder;
  const middle = middleOf(low, high);
  rows.select(builder.axisOf(node), low, high, middle);
  for (let axis = 0; axis < nodes.dimensions; axis++) {
    builder.setSplit(node, axis, rows.at(middle, axis));
  }
  nodes.addResident(node, rows.slots[middle]);
  return middle;
}

/** Deals rows to quadrants. `place` has the sides that are known, and `axes` those still open. */
function fanOut(
  builder: Builder,
  node: number,
  place: number,
  axes: number,
  low: number,
  high: number,
): void {
  if (low === high) return;
  if (axes === 0) return builder.subtree(node, place, low, high);
  const axis = lowestAxis(axes);
  const above = builder.rows.gather(axis, low, high, -Infinity, builder.splitAt(node, axis));
  fanOut(builder, node, place, axes & (axes - 1), low, above);
  fanOut(builder, node, place | (1 << axis), axes & (axes - 1), above, high);
}

/** Deals rows by the set of splitting planes that they lie in, and those in none to quadrants. */
function peelPlanes(
  builder: Builder,
  node: number,
  pins: number,
  axes: number,
  low: number,
  high: number,
): void {
  if (low === high) return;
  if (axes === 0) {
    if (pins === 0) fanOut(builder, node, 0, builder.freeAxesOf(node), low, high);
    else builder.subtree(node, builder.nodes.fan.sides - 1 + pins, low, high);
    return;
  }
  const axis = lowestAxis(axes);
  const split = builder.splitAt(node, axis);
  const off = builder.rows.gather(axis, low, high, split, split);
  peelPlanes(builder, node, pins | (1 << axis), axes & (axes - 1), low, off);
  peelPlanes(builder, node, pins, axes & (axes - 1), off, high);
}
