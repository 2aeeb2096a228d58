// Ready-made `meets` functions for the plane.

import { DynError } from '@dyn/core';
import {
  checkDistance,
  copyQueryPoint,
  refuseQuery,
  withoutAltitude,
  type Point,
} from '../input/checks';
import type { Meets } from '../space/custom-distance';
import { Segment } from './segment';

/** Consecutive edges and their extent, so that a large polygon is mostly skipped. */
interface Chain {
  readonly edges: Segment[];
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/**
 * Meets what touches a polygon, edges included. A point is inside if a ray from it crosses an odd
 * number of edges, of all the rings together.
 * @param rings As in GeoJSON: the outline, then any holes. A ring need not repeat its first point.
 */
export function inPolygon(rings: readonly (readonly Point[])[]): Meets {
  const edges = edgesOf(rings);
  const whole = chainOf(edges);
  const length = Math.ceil(Math.sqrt(edges.length));
  const chains = Array.from({ length: Math.ceil(edges.length / length) }, (_, i) =>
    chainOf(edges.slice(i * length, (i + 1) * length)),
  );
  return (min, max) => {
    requirePlane('inPolygon', min);
    const west = Math.max(min[0], whole.minX);
    const south = Math.max(min[1], whole.minY);
    const east = Math.min(max[0], whole.maxX);
    const north = Math.min(max[1], whole.maxY);
    if (west > east || south > north) return false;
    // A box that touches no edge is on the same side as any of its corners.
    let isInside = false;
    for (const chain of chains) {
      if (chain.minY > north || chain.maxY < south || chain.maxX < west) continue;
      for (const edge of chain.edges) {
        if (edge.touches(west, south, east, north)) return true;
        if (edge.passesEastOf(west, south)) isInside = !isInside;
      }
    }
    return isInside;
  };
}

/** Meets what is within `radius` of the segment from `a` to `b`, by straight-line distance. */
export function alongSegment(a: Point, b: Point, radius: number): Meets {
  const segment = new Segment(...positionOf('a', a), ...positionOf('b', b));
  checkDistance('radius', radius);
  const { ax, ay, bx, by, minX, minY, maxX, maxY } = segment;
  return (min, max) => {
    requirePlane('alongSegment', min);
    if (radius === Infinity) return true;
    if (Math.max(min[0] - maxX, minX - max[0], min[1] - maxY, minY - max[1]) > radius) return false;
    // The part of the box that is nearest to the segment's own box. It is finite.
    const west = clamp(minX, min[0], max[0]);
    const south = clamp(minY, min[1], max[1]);
    const east = clamp(maxX, min[0], max[0]);
    const north = clamp(maxY, min[1], max[1]);
    if (west === east && south === north) return segment.isWithin(radius, west, south);
    // Two convex shapes that are apart come nearest at a corner of one of them.
    return (
      segment.touches(west, south, east, north) ||
      segment.isWithin(radius, west, south) ||
      segment.isWithin(radius, west, north) ||
      segment.isWithin(radius, east, south) ||
      segment.isWithin(radius, east, north) ||
      segment.isWithin(radius, clamp(ax, west, east), clamp(ay, south, north)) ||
      segment.isWithin(radius, clamp(bx, west, east), clamp(by, south, north))
    );
  };
}

const clamp = (x: number, min: number, max: number): number => Math.max(min, Math.min(x, max));

function requirePlane(shape: string, corner: readonly number[]): void {
  if (corner.length !== 2)
    refuseQuery(`The dimensions of an index for ${shape}`, '2', corner.length);
}

function positionOf(name: string, position: unknown): [number, number] {
  const [x, y] = copyQueryPoint(name, position, 2);
  if (!Number.isFinite(x) || !Number.isFinite(y)) refuseQuery(name, 'finite', position);
  return [x, y];
}

function edgesOf(rings: readonly (readonly Point[])[]): Segment[] {
  if (!Array.isArray(rings) || rings.length === 0) {
    refuseQuery(
      'rings',
      "an array [outline, ...holes], such as a GeoJSON polygon's coordinates",
      rings,
    );
  }
  return rings.flatMap((ring: unknown) => {
    if (!Array.isArray(ring) || typeof ring[0] === 'number') {
      refuseQuery('Each ring in [outline, ...holes]', 'an array of [x, y] points', ring);
    }
    if (ring.length < 3) {
      const message = `A ring needs at least three points, and one has ${ring.length}.`;
      throw new DynError('INVALID_QUERY', message);
    }
    const points = Array.from(ring, (at) => positionOf("A ring's point", withoutAltitude(at)));
    return points.map((point, i) => new Segment(...points.at(i - 1)!, ...point));
  });
}

function chainOf(edges: Segment[]): Chain {
  const chain = { edges, minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const edge of edges) {
    chain.minX = Math.min(chain.minX, edge.minX);
    chain.minY = Math.min(chain.minY, edge.minY);
    chain.maxX = Math.max(chain.maxX, edge.maxX);
    chain.maxY = Math.max(chain.maxY, edge.maxY);
  }
  return chain;
}
