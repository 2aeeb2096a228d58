import { euclideanSpace, normOf, withMetric, type CurvedSpace } from '@dyn/geometry/internal';
import { isCurved, type TreeSource } from '../tree-source';
import { CurvedBoxes } from './curved';
import { ByDifference, Overlapping, Straight, StraightPoints, Touching } from './flat';
import type { Gauge } from './gauge';
import { PointsInPlane, TouchingInPlane } from './plane';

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
    if (a.isHalfOpen || b.isHalfOpen) return new Overlapping(1);
    return isPlane ? new TouchingInPlane(2) : new Touching(dimensions);
  }
  const boxes = withMetric(euclideanSpace(dimensions), { dimensions, maxAt: dimensions }, metric);
  const fromOrigin = boxes.metric(new Float64Array(dimensions));
  const limit = fromOrigin.measureOf(distance);
  if (metric) return new ByDifference(dimensions, fromOrigin, limit);
  if (!a.hasPoints || !b.hasPoints) return new Straight(dimensions, limit);
  return isPlane ? new PointsInPlane(2, limit) : new StraightPoints(dimensions, limit);
}

function curvedGauge(space: CurvedSpace, distance: number): Gauge | undefined {
  if (space.rows === 'boxes')
    return space.boxesWithin && new CurvedBoxes(space.boxesWithin(distance));
  const limit = space.squaredLimit?.(distance);
  return limit === undefined ? undefined : new StraightPoints(space.dimensions, limit);
}
