// Lays a ring out on the map from longitude -180 to 180. An edge that leaves the map on one side is
// drawn twice, so that it comes in again on the other.

import { Segment } from '@dyn/geometry/internal';
import { RADIANS_PER_DEGREE, wrapLongitude } from '../place';
import type { Ring } from './geojson';

export interface LaidRing {
  readonly edges: Segment[];
  /** The latitude of the pole that it goes round, or 0. */
  readonly pole: number;
}

export function layOut(positions: Ring, isAsWritten: boolean): LaidRing {
  const ring = withoutRepeats(positions);
  const edges: Segment[] = [];
  let laps = 0;
  /** The area between the ring and the equator, which is positive going east in the north. */
  let area = 0;
  for (let i = 0; i < ring.length; i++) {
    const [start, end] = [ring.at(i - 1)!, ring[i]];
    const [from, to] = [wrapLongitude(start[0]), wrapLongitude(end[0])];
    const lap = lapOfEdge(ring, i, to - from, isAsWritten);
    edges.push(new Segment(from, start[1], to + 360 * lap, end[1]));
    if (lap !== 0) edges.push(new Segment(from - 360 * lap, start[1], to, end[1]));
    laps += lap;
    area += (to + 360 * lap - from) * Math.sin(((start[1] + end[1]) / 2) * RADIANS_PER_DEGREE);
  }
  if (laps % 2 === 0) return { edges, pole: 0 };

  // Either side could be meant: the one whose pole the ring reaches, or else the smaller.
  const reaches = (pole: number) => +ring.some(([, latitude]) => latitude === pole);
  return { edges, pole: (reaches(90) - reaches(-90) || area * laps) >= 0 ? 90 : -90 };
}

function withoutRepeats(ring: Ring): Ring {
  const distinct = ring.filter(([x, y], i) => x !== ring.at(i - 1)![0] || y !== ring.at(i - 1)![1]);
  return distinct.length > 0 ? distinct : [ring[0]];
}

/**
 * 1 if the edge that ends at `i` passes the antimeridian eastward, -1 if westward, and otherwise 0.
 * @param step The change in its wrapped longitude.
 */
function lapOfEdge(ring: Ring, i: number, step: number, isAsWritten: boolean): number {
  const longitudeAt = (offset: number) => ring.at((i + offset) % ring.length)![0];
  const written = longitudeAt(0) - longitudeAt(-1);
  const writtenLap = Math.round((written - step) / 360);
  if (isAsWritten) return writtenLap;
  if (Math.abs(written) === 360) {
    // Between the two sides of the map it is a side of a band. Elsewhere it steps over the seam.
    const joinsSides = longitudeAt(-2) === longitudeAt(-1) && longitudeAt(0) === longitudeAt(1);
    return joinsSides ? writtenLap : 0;
  }
  const isOtherWay = Math.abs(step) > 180 || (Math.abs(step) === 180 && step * written < 0);
  return isOtherWay ? -Math.sign(step) : 0;
}
