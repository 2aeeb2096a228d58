// Exact tests on half-planes, which are the rows [a, b, c] of `planes`. Nothing is ever normalized,
// since a division would round. Only the sign of a numeric result has meaning.
//
// The corner of rows i and j is where their boundaries cross. It requires turn(i, j) > 0.

import { toIntegers } from '@dyn/geometry';
import { orient2d, orient3d } from 'robust-predicates';
import { determinant, isModerate, minor, ROUNDING, signOf, UNDERFLOW } from '../arithmetic/exact';

/** Whether the normal's angle is in [π, 2π): the half-plane bounds y from below, or else x. */
export function isFloor(planes: Float64Array, i: number): boolean {
  return (planes[3 * i + 1] || planes[3 * i]) < 0;
}

/** Orders by the angle of the normal, and parallel half-planes tightest first. */
export function byAngle(planes: Float64Array, i: number, j: number): number {
  return (
    +isFloor(planes, i) - +isFloor(planes, j) || turn(planes, j, i) || compareOffsets(planes, i, j)
  );
}

const STEEPEST = 2 ** 20;

/** A number that never falls as the normal's angle grows, since rounding keeps the order. */
export function roughAngle(planes: Float64Array, i: number): number {
  const slope = planes[3 * i + 1] === 0 ? -Infinity : -planes[3 * i] / planes[3 * i + 1];
  return Math.max(-STEEPEST, Math.min(slope, STEEPEST)) + (isFloor(planes, i) ? 2 * STEEPEST : 0);
}

/** Positive if j's normal is counterclockwise from i's, and 0 if the boundaries are parallel. */
export function turn(planes: Float64Array, i: number, j: number): number {
  return cross(planes[3 * i], planes[3 * i + 1], planes[3 * j], planes[3 * j + 1]);
}

function compareOffsets(planes: Float64Array, i: number, j: number): number {
  const axis = planes[3 * i] === 0 ? 1 : 0;
  const [scaleI, scaleJ] = [Math.abs(planes[3 * i + axis]), Math.abs(planes[3 * j + axis])];
  return cross(planes[3 * i + 2], scaleI, planes[3 * j + 2], scaleJ);
}

/** ad − bc. */
function cross(a: number, b: number, c: number, d: number): number {
  if (isModerate(a) && isModerate(b) && isModerate(c) && isModerate(d)) {
    // robust-predicates has y pointing down.
    return -orient2d(a, b, c, d, 0, 0);
  }
  return signOf(minor(toIntegers([a, b, c, d]), 0, 2));
}

/** Whether ax + by > c. */
export function excludes(planes: Float64Array, i: number, x: number, y: number): boolean {
  const ax = planes[3 * i] * x;
  const by = planes[3 * i + 1] * y;
  const excess = ax + by - planes[3 * i + 2];
  if (Math.abs(excess) > ROUNDING * (Math.abs(ax) + Math.abs(by)) + UNDERFLOW) return excess > 0;
  return slackAt(planes, i, x, y) < 0;
}

/** A point is the corner of a vertical and a horizontal half-plane. */
function slackAt(planes: Float64Array, i: number, x: number, y: number): number {
  return slack(Float64Array.of(1, 0, x, 0, 1, y, ...rowsAt(planes, i)), 0, 1, 2);
}

/** Positive if the corner of i and j is strictly inside k, and 0 if it is on k's boundary. */
export function slack(planes: Float64Array, i: number, j: number, k: number): number {
  if (!(hasModerate(planes, i) && hasModerate(planes, j) && hasModerate(planes, k))) {
    return signOf(determinant(toIntegers(rowsAt(planes, i, j, k))));
  }
  // Unlike its orient2d, the library's orient3d has the sign of the determinant.
  // prettier-ignore
  return orient3d(
    planes[3 * i], planes[3 * i + 1], planes[3 * i + 2],
    planes[3 * j], planes[3 * j + 1], planes[3 * j + 2],
    planes[3 * k], planes[3 * k + 1], planes[3 * k + 2],
    0, 0, 0,
  );
}

/** Positive if x is to the right of the corner of i and j. */
export function compareToCorner(planes: Float64Array, i: number, j: number, x: number): number {
  return slack(Float64Array.of(...rowsAt(planes, i, j), 1, 0, x), 0, 1, 2);
}

/** A coordinate of the corner of i and j, rounded. */
export function roughCorner(planes: Float64Array, i: number, j: number, axis: 0 | 1): number {
  const other = 1 - axis;
  const dividend =
    planes[3 * i + 2] * planes[3 * j + other] - planes[3 * j + 2] * planes[3 * i + other];
  return (axis === 0 ? dividend : -dividend) / roughTurn(planes, i, j);
}

/** A bound on the error of `roughCorner`, which is Infinity where none is known. */
export function cornerError(planes: Float64Array, i: number, j: number, axis: 0 | 1): number {
  const doubt = turnError(planes, i, j);
  const leastDivisor = roughTurn(planes, i, j) - doubt;
  if (!(leastDivisor > 0 && hasModerate(planes, i) && hasModerate(planes, j))) return Infinity;
  const other = 1 - axis;
  const size =
    Math.abs(planes[3 * i + 2] * planes[3 * j + other]) +
    Math.abs(planes[3 * j + 2] * planes[3 * i + other]);
  return (ROUNDING * size + Math.abs(roughCorner(planes, i, j, axis)) * doubt) / leastDivisor;
}

/** Positive if the corner of k and l lies farther along s's normal than the corner of i and j. */
export function compareCorners(
  planes: Float64Array,
  i: number,
  j: number,
  k: number,
  l: number,
  s: number,
): number {
  // It is turn(s, l) · slack(i, j, k) − turn(s, k) · slack(i, j, l).
  let isSound = true;
  for (const row of [i, j, k, l, s]) isSound &&= hasModerate(planes, row);
  if (isSound) {
    const first = roughTurn(planes, s, l) * roughSlack(planes, i, j, k);
    const second = roughTurn(planes, s, k) * roughSlack(planes, i, j, l);
    const error = productError(planes, s, l, i, j, k) + productError(planes, s, k, i, j, l);
    if (Math.abs(first - second) > error) return first - second;
    if (slack(planes, i, j, k) === 0 && slack(planes, i, j, l) === 0) return 0;
  }
  const m = toIntegers(rowsAt(planes, i, j, k, l, s));
  return signOf(minor(m, 12, 9) * determinant(m) - minor(m, 12, 6) * determinant(m, 0, 3, 9));
}

function roughTurn(planes: Float64Array, i: number, j: number): number {
  return planes[3 * i] * planes[3 * j + 1] - planes[3 * j] * planes[3 * i + 1];
}

function turnError(planes: Float64Array, i: number, j: number): number {
  const first = Math.abs(planes[3 * i] * planes[3 * j + 1]);
  return ROUNDING * (first + Math.abs(planes[3 * j] * planes[3 * i + 1]));
}

function roughSlack(planes: Float64Array, i: number, j: number, k: number): number {
  return (
    planes[3 * i + 2] * roughTurn(planes, j, k) -
    planes[3 * j + 2] * roughTurn(planes, i, k) +
    planes[3 * k + 2] * roughTurn(planes, i, j)
  );
}

/** A bound on the error of `roughTurn(s, t) * roughSlack(i, j, k)`. */
function productError(
  planes: Float64Array,
  s: number,
  t: number,
  i: number,
  j: number,
  k: number,
): number {
  const slackError =
    Math.abs(planes[3 * i + 2]) * turnError(planes, j, k) +
    Math.abs(planes[3 * j + 2]) * turnError(planes, i, k) +
    Math.abs(planes[3 * k + 2]) * turnError(planes, i, j);
  const largestSlack = Math.abs(roughSlack(planes, i, j, k)) + slackError;
  return Math.abs(roughTurn(planes, s, t)) * slackError + turnError(planes, s, t) * largestSlack;
}

function hasModerate(planes: Float64Array, i: number): boolean {
  return (
    isModerate(planes[3 * i]) && isModerate(planes[3 * i + 1]) && isModerate(planes[3 * i + 2])
  );
}

function rowsAt(planes: Float64Array, ...rows: number[]): number[] {
  const numbers = [];
  for (const i of rows) numbers.push(planes[3 * i], planes[3 * i + 1], planes[3 * i + 2]);
  return numbers;
}
