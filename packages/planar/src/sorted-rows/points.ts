import { copyQueryPoint, refuseQuery, type Point, type RowOrdering } from '@dyn/geometry';

/** Orders the points in two rows by x, then by y. */
export function byXThenY(points: Float64Array, i: number, j: number): number {
  return points[2 * i] - points[2 * j] || points[2 * i + 1] - points[2 * j + 1];
}

export function pointOrdering(points: Float64Array): RowOrdering {
  return { keyOf: (row) => points[2 * row], breakTie: (i, j) => byXThenY(points, i, j) };
}

/** Copies a query's point, or throws `INVALID_QUERY`. */
export function copyFinitePoint(point: Point): Float64Array {
  const copy = copyQueryPoint('point', point, 2);
  if (Number.isFinite(copy[0]) && Number.isFinite(copy[1])) return copy;
  return refuseQuery('point', 'an array of 2 finite numbers', point);
}
