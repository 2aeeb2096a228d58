// Ready-made functions for `nearestTo`, in any number of dimensions.

import { readQueryBox, readQueryPoint, refuseQuery, type Point } from '../input/checks';
import type { DistanceTo } from '../space/custom-distance';
import { Ray } from './ray';

/** The straight-line distance from the segment between `a` and `b`. */
export function fromSegment(a: Point, b: Point): DistanceTo {
  const dimensions = dimensionsOf('a', a);
  const start = readQueryPoint('a', a, dimensions);
  const span = readQueryPoint('b', b, dimensions).map((x, axis) => x - start[axis]);
  if (!span.every(Number.isFinite))
    refuseQuery('a, b and their difference', 'finite', [...start, ...Array.from(b)]);
  const largest = Math.max(...span.map(Math.abs)) || 1;
  const gaps = new Array<number>(dimensions);

  /** Sets `gaps` for the point at a share of the way. Returns how fast the box recedes there. */
  function slopeAt(share: number, min: readonly number[], max: readonly number[]): number {
    let slope = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const x = start[axis] + share * span[axis];
      gaps[axis] = x - Math.max(min[axis], Math.min(x, max[axis]));
      slope += gaps[axis] * (span[axis] / largest);
    }
    return slope;
  }

  return inDimensions('fromSegment', dimensions, (min, max) => {
    // The slope rises along the segment, and is linear between the planes of the box's sides. So
    // those planes narrow down where it is 0, to a stretch in which that can be solved for.
    let low = 0;
    let high = 1;
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < dimensions; axis++) {
      const toMin = (min[axis] - start[axis]) / span[axis];
      const toMax = (max[axis] - start[axis]) / span[axis];
      // NaN, from a segment that runs in one of the planes, fails both tests.
      if (Math.min(toMin, toMax) > enter) enter = Math.min(toMin, toMax);
      if (Math.max(toMin, toMax) < leave) leave = Math.max(toMin, toMax);
      for (let side = 0, share = toMin; side < 2; side++, share = toMax) {
        if (!(share > low && share < high)) continue;
        if (slopeAt(share, min, max) < 0) low = share;
        else high = share;
      }
    }
    if (enter <= leave) return 0;
    const before = Math.min(slopeAt(low, min, max), 0);
    const after = Math.max(slopeAt(high, min, max), 0);
    slopeAt(low + (high - low) * (before / (before - after) || 0), min, max);
    return lengthOf(gaps);
  });
}

/** The straight-line distance from a box, whose sides may be infinite. An empty one is near nothing. */
export function fromBox(min: Point, max: Point): DistanceTo {
  const dimensions = dimensionsOf('min', min);
  const ends = readQueryBox(min, max, dimensions);
  const gaps = new Array<number>(dimensions);
  return inDimensions('fromBox', dimensions, (low, high) => {
    if (Number.isNaN(ends[0])) return Infinity;
    for (let axis = 0; axis < dimensions; axis++) {
      const from = Math.min(ends[dimensions + axis], high[axis]);
      const to = Math.max(ends[axis], low[axis]);
      gaps[axis] = to > from ? to - from : 0;
    }
    return lengthOf(gaps);
  });
}

/**
 * The length at which a ray enters a box: 0 if it starts there, and `Infinity` if it misses.
 * @param halfSizes Sweeps a box along the ray, which reaches so far from its centre on each axis.
 */
export function alongRay(origin: Point, direction: Point, halfSizes?: Point): DistanceTo {
  const dimensions = dimensionsOf('origin', origin);
  const ray = new Ray(origin, direction, dimensions);
  const reach = new Array<number>(dimensions).fill(0);
  if (halfSizes !== undefined) readQueryPoint('halfSizes', halfSizes, dimensions, reach);
  if (!reach.every((half) => half >= 0 && half < Infinity)) {
    refuseQuery('halfSizes', 'finite, and 0 or more', halfSizes);
  }
  const box = new Float64Array(2 * dimensions);
  return inDimensions('alongRay', dimensions, (min, max) => {
    // The swept box touches another once its centre enters that one, grown by the half-sizes.
    for (let axis = 0; axis < dimensions; axis++) {
      box[axis] = min[axis] - reach[axis];
      box[dimensions + axis] = max[axis] + reach[axis];
    }
    const length = ray.toBox(box, 0);
    return Number.isNaN(length) ? Infinity : length;
  });
}

function dimensionsOf(name: string, point: Point): number {
  return point?.length > 0 ? point.length : refuseQuery(name, 'an array of numbers', point);
}

function inDimensions(shape: string, dimensions: number, distance: DistanceTo): DistanceTo {
  return (min, max) =>
    min.length === dimensions
      ? distance(min, max)
      : refuseQuery(`The dimensions of an index for this ${shape}`, `${dimensions}`, min.length);
}

/** `Infinity` would mean never, so squares must not overflow. */
function lengthOf(gaps: number[]): number {
  let sum = 0;
  for (const gap of gaps) sum += gap * gap;
  return sum < Infinity ? Math.sqrt(sum) : Math.hypot(...gaps);
}
