// A site's neighbours. Inverted about the site, they are the corners of a convex polygon, which is
// what makes both a deletion and a search among many neighbours fast.

import { NONE } from '../sorted-rows/groups';
import type { Graph } from './graph';
import { compareExits, inCircle, orientation } from './predicates';

export interface Star {
  /** The edges out of the site, counterclockwise. */
  readonly spokes: Int32Array;
  /** On the hull, the spoke after which the outside begins. Otherwise `NONE`. */
  readonly gap: number;
}

export function starOf(graph: Graph, points: Float64Array, site: number): Star {
  const spokes = graph.ringOf(site);
  const gap = spokes.findIndex(
    (spoke) => orientation(points, site, graph.to(spoke), graph.to(graph.next(spoke))) <= 0,
  );
  return { spokes, gap };
}

/** The neighbours whose Voronoi edge with the site is more than a point, counterclockwise. */
export function cellOf(graph: Graph, points: Float64Array, site: number): Int32Array {
  const { spokes, gap } = starOf(graph, points, site);
  const isProper = (spoke: number) => {
    const before = graph.previous(spoke);
    if (gap !== NONE && (spoke === spokes[gap] || before === spokes[gap])) return true;
    const after = graph.next(spoke);
    return inCircle(points, site, graph.to(before), graph.to(spoke), graph.to(after)) !== 0;
  };
  return spokes.filter(isProper).map((spoke) => graph.to(spoke));
}

/**
 * The neighbour behind the edge where a ray from the site through (x, y) leaves its cell. It is
 * nearer to (x, y) than the site is, if any is. Each round doubles the corners that are considered,
 * and the best of them is next to the best so far.
 */
export function exitToward(
  cell: Int32Array,
  points: Float64Array,
  site: number,
  x: number,
  y: number,
): number {
  const last = cell.length - 1;
  let best = 0;
  for (let stride = 1 << (31 - Math.clz32(cell.length)); stride > 0; stride >>= 1) {
    for (const rival of [best === 0 ? last - (last % stride) : best - stride, best + stride]) {
      if (rival > last || rival === best) continue;
      if (compareExits(points, site, x, y, cell[rival], cell[best]) > 0) best = rival;
    }
  }
  return cell[best];
}
