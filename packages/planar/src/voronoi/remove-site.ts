// Deletion from a Delaunay triangulation, in expected time linear in the site's degree.
//
// The hole is filled by Chew's method for a convex polygon: take the corners out in random order,
// then put them back with flips. The hole need not be convex, but its inverse about the site is,
// and inversion keeps circles. On the hull, the point at infinity closes the polygon.

import type { Random } from '@dyn/geometry';
import { NONE } from '../sorted-rows/groups';
import { Graph } from './graph';
import { inCircle, orientation } from './predicates';
import { starOf } from './star';

const INFINITY = -1;

/** Returns the sites that were its neighbours. */
export function removeSite(
  graph: Graph,
  points: Float64Array,
  site: number,
  random: Random,
): Int32Array {
  const { spokes, gap } = starOf(graph, points, site);
  const neighbours = spokes.map((spoke) => graph.to(spoke));
  // Corner i of the hole is at the end of this spoke, unless it is the last and at infinity.
  const spokeTo = (corner: number) => spokes[(gap + 1 + corner) % spokes.length];
  const corners = new Int32Array(spokes.length + +(gap !== NONE)).map((_, corner) =>
    corner < spokes.length ? graph.to(spokeTo(corner)) : INFINITY,
  );
  // The spokes go first, since the graph has no room for both them and the diagonals. Each leaves
  // a place in its corner's ring, just after this half.
  const beforeSpoke = spokes.map((_, corner) => {
    const back = spokeTo(corner) ^ 1;
    return graph.previous(back) === back ? NONE : graph.previous(back);
  });
  for (const spoke of spokes) graph.remove(spoke);
  // In this order of calls, each new edge belongs right beside that place at both of its ends.
  function join(low: number, high: number): void {
    beforeSpoke[low] = graph.add(corners[low], beforeSpoke[low], corners[high], beforeSpoke[high]);
    if (beforeSpoke[high] === NONE) beforeSpoke[high] = beforeSpoke[low] ^ 1;
  }

  if (corners.length > 3) {
    new Hole(points, corners, random).forEachDiagonal(join);
  } else if (spokes.length === 2 && orientation(points, site, corners[0], corners[1]) === 0) {
    // All sites are on one line, and the path must not break.
    join(0, 1);
  }
  return neighbours;
}

/** The Delaunay triangulation of a hole, as a graph on the numbers of its corners. */
class Hole {
  private readonly graph: Graph;
  /** For each corner that is back in, the side of the polygon that leaves it counterclockwise. */
  private readonly sides: Int32Array;

  constructor(
    private readonly points: Float64Array,
    private readonly corners: Int32Array,
    random: Random,
  ) {
    const last = corners.length - 1;
    this.graph = new Graph(corners.length);
    this.sides = new Int32Array(corners.length);

    // The last corner, which may be at infinity, is never taken out.
    const order = new Int32Array(last);
    for (let corner = 0; corner < last; corner++) {
      const place = Math.floor(random() * (corner + 1));
      order[corner] = order[place];
      order[place] = corner;
    }
    const before = corners.map((_, corner) => (corner === 0 ? last : corner - 1));
    const after = corners.map((_, corner) => (corner === last ? 0 : corner + 1));
    for (let i = last - 1; i > 0; i--) {
      after[before[order[i]]] = after[order[i]];
      before[after[order[i]]] = before[order[i]];
    }

    this.sides[last] = this.graph.add(last, NONE, order[0], NONE);
    this.sides[order[0]] = this.sides[last] ^ 1;
    for (let i = 1; i < last; i++) this.putBack(order[i], before[order[i]]);
  }

  /** Visits the diagonals between sites, by falling lower corner and then by rising higher one. */
  forEachDiagonal(visit: (low: number, high: number) => void): void {
    const { graph, sides, corners } = this;
    for (let low = corners.length - 1; low >= 0; low--) {
      const lastSide = graph.previous(sides[low]);
      for (let edge = graph.next(sides[low]); edge !== lastSide; edge = graph.next(edge)) {
        const high = graph.to(edge);
        if (high > low && corners[high] !== INFINITY) visit(low, high);
      }
    }
  }

  private putBack(corner: number, before: number): void {
    const { graph, sides } = this;
    const covered = sides[before];
    sides[corner] = graph.add(corner, NONE, graph.to(covered), covered ^ 1);
    const lastSpoke = graph.add(corner, sides[corner], before, graph.previous(covered));
    sides[before] = lastSpoke ^ 1;

    for (let spoke = sides[corner]; spoke !== lastSpoke;) {
      const facing = graph.previous(spoke ^ 1);
      const toApex = graph.previous(facing);
      const [a, apex, b] = [graph.from(facing), graph.to(toApex), graph.to(facing)];
      if (facing !== sides[a] && this.spoils(corner, a, apex, b)) {
        graph.remove(facing);
        graph.add(corner, spoke, apex, graph.previous(toApex ^ 1));
      } else {
        spoke = graph.next(spoke);
      }
    }
  }

  /** Whether a corner is inside the circle of a triangle of corners. */
  private spoils(corner: number, first: number, middle: number, last: number): boolean {
    const { points, corners } = this;
    const site = corners[corner];
    const [a, apex, b] = [corners[first], corners[middle], corners[last]];
    // A circle through infinity is a line. On it, edges to infinity win, so that no triangle is flat.
    if (a === INFINITY) return orientation(points, site, apex, b) > 0;
    if (b === INFINITY) return orientation(points, a, apex, site) > 0;
    if (apex === INFINITY) return orientation(points, a, site, b) >= 0;
    return inCircle(points, a, apex, b, site) > 0;
  }
}
