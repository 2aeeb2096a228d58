import { euclideanSpace, normOf, withMetric } from '@dyn/geometry/internal';
import type { Bundled } from '../bundled';
import { ByDifference, Overlapping, Straight, StraightPoints, Touching } from './flat';
import type { Gauge } from './gauge';
import { BoxesOnGlobe, measureOfMetres } from './globe';
import { PointsInPlane, TouchingInPlane } from './plane';

/** The gauge for two structures in one space, or `undefined` if their nodes cannot be compared. */
export function gaugeFor(a: Bundled, b: Bundled, distance: number): Gauge | undefined {
  const { space, dimensions } = a;
  if (space.kind === 'globe') {
    if (a.hasPoints !== b.hasPoints) return undefined;
    if (!a.hasPoints) return new BoxesOnGlobe(distance);
    const measure = measureOfMetres(distance);
    // Up to a quarter turn, places are measured by the squared chord between their unit vectors.
    return measure < 2 ? new StraightPoints(3, measure) : undefined;
  }

  const { metric } = space;
  const norm = normOf(metric);
  if (metric && !norm) return undefined;
  if (distance === 0 && !norm?.periods) {
    if (a.isHalfOpen || b.isHalfOpen) return new Overlapping(1);
    return dimensions === 2 ? new TouchingInPlane(2) : new Touching(dimensions);
  }
  const boxes = withMetric(euclideanSpace(dimensions), { dimensions, maxAt: dimensions }, metric);
  const fromOrigin = boxes.metric(new Float64Array(dimensions));
  const limit = fromOrigin.measureOf(distance);
  if (metric) return new ByDifference(dimensions, fromOrigin, limit);
  if (!a.hasPoints || !b.hasPoints) return new Straight(dimensions, limit);
  return dimensions === 2 ? new PointsInPlane(2, limit) : new StraightPoints(dimensions, limit);
}
