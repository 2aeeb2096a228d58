import { euclideanSpace, normOf, withMetric, type CurvedSpace } from '@dyn/geometry/internal';
import { isCurved, type TreeSource } from '../tree-source';
import { CurvedBoxes } from './curved';
import { ByDifference, Straight, StraightPoints, Touching, UNDERFLOWING_GAP } from './flat';
import type { Gauge } from './gauge';
import { Overlapping } from './half-open';
import { PointsInPlane, TouchingInPlane } from './plane';
import { PointsInSolid, TouchingInSolid } from './solid';

/** The gauge for two structures in one space, or `undefined` if their nodes cannot be compared. */
export function gaugeFor(a: TreeSource, b: TreeSource, distance: number): Gauge | undefined {
  const { space, dimensions } = a;
  if (isCurved(space))
    return a.hasPoints === b.hasPoints ? curvedGauge(space, distance) : undefined;

  const { metric } = space;
  const isPlane = dimensions === 2 && [a, b].every(({ width, maxAt }) => width === 2 + maxAt);
  const norm = normOf(metric);
  if (metric && !norm) return undefined;
  if (distance === 0 && !norm?.periods) {
    if (a.isHalfOpen || b.isHalfOpen) return new Overlapping();
    // `within` squares the gaps of a straight line. Intervals have no `within`, and only compare.
    const gap = metric || (a.hasIntervals && b.hasIntervals) ? 0 : UNDERFLOWING_GAP;
    if (isPlane) return new TouchingInPlane(2, gap);
    return dimensions === 3 ? new TouchingInSolid(3, gap) : new Touching(dimensions, gap);
  }
  const boxes = withMetric(euclideanSpace(dimensions), { dimensions, maxAt: dimensions }, metric);
  const fromOrigin = boxes.metric(new Float64Array(dimensions));
  const limit = fromOrigin.measureOf(distance);
  if (metric) {
    // The next double is more than any gap that rounds to the distance.
    const reach = norm?.periods ? Infinity : distance * (1 + Number.EPSILON);
    return new ByDifference(dimensions, reach, fromOrigin, limit);
  }
  if (!a.hasPoints || !b.hasPoints) return new Straight(dimensions, limit);
  return isPlane ? new PointsInPlane(2, limit) : straightPoints(dimensions, limit);
}

const straightPoints = (dimensions: number, limit: number): Gauge =>
  dimensions === 3 ? new PointsInSolid(3, limit) : new StraightPoints(dimensions, limit);

function curvedGauge(space: CurvedSpace, distance: number): Gauge | undefined {
  if (space.rows === 'boxes')
    return space.boxesWithin && new CurvedBoxes(space.dimensions, space.boxesWithin(distance));
  const limit = space.squaredLimit?.(distance);
  return limit === undefined ? undefined : straightPoints(space.dimensions, limit);
}
