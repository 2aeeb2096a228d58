// The Delaunay triangulation by Guibas and Stolfi's divide and conquer, bottom-up. It takes
// O(n log n) on any input, so `buildCost` is a true bound, and it can pause inside any loop.

import { inSteps, type ArraySource, type Steps } from '@dyn/core';
import { NONE } from '../sorted-rows/groups';
import { heightFor } from '../arithmetic/tree-height';
import { Graph } from './graph';
import { inCircle, orientation } from './predicates';

/** The units for one move: a step along a hull, or an edge added or removed. */
const MOVE_COST = 8;
const MOVES_PER_STEP = 128;

/**
 * In each round, a site pays for one new edge and for that edge's removal. The constant covers the
 * first strips, the one step that takes a site off a lower hull, and moves that a pause repeats.
 */
export function triangulationCost(n: number): number {
  return MOVE_COST * n * (2 * heightFor(n >> 1) + 4);
}

/** Requires `count` distinct points, sorted by x and then y. */
export function* triangulate(
  points: Float64Array,
  count: number,
  arrays: ArraySource,
): Steps<Graph> {
  const strips = new Strips(points, count, arrays);
  const seed = (from: number, to: number) => {
    for (let strip = from; strip < to; strip++) strips.seed(strip);
  };
  for (const seeded of inSteps(strips.count, seed, MOVES_PER_STEP)) yield MOVE_COST * seeded;
  while (!strips.areJoined) yield MOVE_COST * strips.join(MOVES_PER_STEP);
  arrays.release(strips.leftEdges);
  arrays.release(strips.rightEdges);
  return strips.graph;
}

/** Triangulated vertical strips, which are joined in pairs until one is left. */
class Strips {
  readonly graph: Graph;
  readonly count: number;
  /** For each strip, the counterclockwise hull edge out of its first site. */
  readonly leftEdges: Int32Array;
  /** For each strip, the clockwise hull edge out of its last site. */
  readonly rightEdges: Int32Array;

  /** The pair being joined is `strip` and `strip + span`. */
  private strip = 0;
  private span = 1;
  /** The highest edge across the seam so far, from right to left. */
  private base = NONE;
  private moves = 0;

  constructor(
    private readonly points: Float64Array,
    private readonly sites: number,
    arrays: ArraySource,
  ) {
    this.graph = new Graph(sites, arrays);
    this.count = sites >> 1;
    this.leftEdges = arrays.int32(this.count);
    this.rightEdges = arrays.int32(this.count);
  }

  get areJoined(): boolean {
    return this.span >= this.count;
  }

  /** A strip starts as two sites, or three if one would be left over. */
  seed(strip: number): void {
    const { graph, leftEdges, rightEdges } = this;
    const site = 2 * strip;
    const first = graph.add(site, NONE, site + 1, NONE);
    leftEdges[strip] = first;
    rightEdges[strip] = first ^ 1;
    if (site + 3 !== this.sites) return;

    const second = graph.add(site + 1, first ^ 1, site + 2, NONE);
    rightEdges[strip] = second ^ 1;
    const turn = orientation(this.points, site, site + 1, site + 2);
    if (turn === 0) return;
    const third = graph.connect(second, first);
    if (turn > 0) return;
    leftEdges[strip] = third ^ 1;
    rightEdges[strip] = third;
  }

  /** Makes about that many moves, and returns how many. */
  join(limit: number): number {
    this.moves = 0;
    while (this.moves < limit && !this.areJoined) {
      if (this.base === NONE) this.descend();
      else this.climb(limit);
      this.moves++;
    }
    return this.moves;
  }

  /** One step down the facing hulls, or else the lower common tangent as the first base. */
  private descend(): void {
    const { graph, points, leftEdges, rightEdges, strip } = this;
    const other = strip + this.span;
    const left = rightEdges[strip];
    const right = leftEdges[other];
    const a = graph.from(left);
    const b = graph.from(right);
    if (orientation(points, b, a, graph.to(left)) > 0) {
      rightEdges[strip] = graph.previous(left ^ 1);
    } else if (orientation(points, a, graph.to(right), b) > 0) {
      leftEdges[other] = graph.next(right ^ 1);
    } else {
      this.base = graph.connect(right ^ 1, left);
      if (a === graph.from(leftEdges[strip])) leftEdges[strip] = this.base ^ 1;
      rightEdges[strip] = b === graph.from(rightEdges[other]) ? this.base : rightEdges[other];
    }
  }

  /** Adds the next edge across the seam, or ends the join. Cut short, it can be called again. */
  private climb(limit: number): void {
    const { graph, base } = this;
    const left = this.candidate(true, limit);
    const right = this.candidate(false, limit);
    if (this.moves >= limit) return;
    if (left === NONE && right === NONE) return this.nextPair();
    const takesRight =
      left === NONE || (right !== NONE && this.encircles(graph.to(left), graph.to(right)));
    this.base = takesRight ? graph.connect(right, base ^ 1) : graph.connect(base ^ 1, left ^ 1);
  }

  /** The edge up from one end of the base, once those that the other side spoils are removed. */
  private candidate(onLeft: boolean, limit: number): number {
    const { graph, base } = this;
    const along = onLeft ? base ^ 1 : base;
    let edge = onLeft ? graph.next(along) : graph.previous(along);
    if (orientation(this.points, graph.to(base), graph.from(base), graph.to(edge)) <= 0)
      return NONE;
    while (this.moves < limit) {
      const following = onLeft ? graph.next(edge) : graph.previous(edge);
      if (following === along || !this.encircles(graph.to(edge), graph.to(following))) break;
      graph.remove(edge);
      edge = following;
      this.moves++;
    }
    return edge;
  }

  /** Whether `site` is strictly inside the circle through the base and `apex`. */
  private encircles(apex: number, site: number): boolean {
    const { graph, base } = this;
    return inCircle(this.points, graph.to(base), graph.from(base), apex, site) > 0;
  }

  private nextPair(): void {
    this.base = NONE;
    this.strip += 2 * this.span;
    if (this.strip + this.span < this.count) return;
    this.strip = 0;
    this.span *= 2;
  }
}
