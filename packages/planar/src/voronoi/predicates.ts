// Exact tests on the rows [x, y] of `points`, with y pointing up. Only a result's sign has meaning.

import { toIntegers } from '@dyn/geometry';
import { incircle, orient2d } from 'robust-predicates';
import { determinant, isModerate, minor, ROUNDING, signOf } from '../arithmetic/exact';

/** Positive if a, b and c turn counterclockwise, and 0 if they are collinear. */
export function orientation(points: Float64Array, a: number, b: number, c: number): number {
  if (!(hasModerate(points, a) && hasModerate(points, b) && hasModerate(points, c))) {
    return signOf(minor(offsets(pointsAt(points, c, a, b)), 0, 3));
  }
  // robust-predicates has y pointing down.
  // prettier-ignore
  return -orient2d(
    points[2 * a], points[2 * a + 1],
    points[2 * b], points[2 * b + 1],
    points[2 * c], points[2 * c + 1],
  );
}

/** Positive if d is inside the circle through a, b and c, taken counterclockwise; 0 if on it. */
export function inCircle(points: Float64Array, a: number, b: number, c: number, d: number): number {
  const isSound =
    hasModerate(points, a) &&
    hasModerate(points, b) &&
    hasModerate(points, c) &&
    hasModerate(points, d);
  if (!isSound) return signOf(determinant(offsets(pointsAt(points, d, a, b, c))));
  // Unlike its orient2d, the library's incircle has the sign of the usual determinant.
  // prettier-ignore
  return incircle(
    points[2 * a], points[2 * a + 1],
    points[2 * b], points[2 * b + 1],
    points[2 * c], points[2 * c + 1],
    points[2 * d], points[2 * d + 1],
  );
}

/** Negative if the first site is nearer to `target` than the second. For when rounding leaves doubt. */
export function compareDistances(
  target: ArrayLike<number>,
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): number {
  if (first[0] === second[0] && first[1] === second[1]) return 0;
  const m = offsets([target[0], target[1], first[0], first[1], second[0], second[1]]);
  return signOf(m[2] - m[5]);
}

/**
 * Positive if a ray from `site` through (x, y) meets the bisector toward a sooner than the one
 * toward b. That is, if a lies farther along the ray than b once both are inverted about `site`.
 */
export function compareExits(
  points: Float64Array,
  site: number,
  x: number,
  y: number,
  a: number,
  b: number,
): number {
  const coordinates = [...pointsAt(points, site, a, b), x, y];
  if (coordinates.every(isModerate)) {
    const [ax, ay, bx, by, rayX, rayY] = coordinates.slice(2).map((v, i) => v - coordinates[i % 2]);
    const toA = ax * ax + ay * ay;
    const toB = bx * bx + by * by;
    const lead = (ax * rayX + ay * rayY) * toB - (bx * rayX + by * rayY) * toA;
    const size =
      (Math.abs(ax * rayX) + Math.abs(ay * rayY)) * toB +
      (Math.abs(bx * rayX) + Math.abs(by * rayY)) * toA;
    if (Math.abs(lead) >= ROUNDING * size) return lead;
  }
  const [ax, ay, toA, bx, by, toB, rayX, rayY] = offsets(coordinates);
  return signOf((ax * rayX + ay * rayY) * toB - (bx * rayX + by * rayY) * toA);
}

/** For each point after the first, its offset from the first and that offset's squared length. */
function offsets(coordinates: number[]): bigint[] {
  const [x, y, ...others] = toIntegers(coordinates);
  const rows = [];
  for (let i = 0; i < others.length; i += 2) {
    const dx = others[i] - x;
    const dy = others[i + 1] - y;
    rows.push(dx, dy, dx * dx + dy * dy);
  }
  return rows;
}

function hasModerate(points: Float64Array, i: number): boolean {
  return isModerate(points[2 * i]) && isModerate(points[2 * i + 1]);
}

function pointsAt(points: Float64Array, ...rows: number[]): number[] {
  const coordinates = [];
  for (const i of rows) coordinates.push(points[2 * i], points[2 * i + 1]);
  return coordinates;
}
