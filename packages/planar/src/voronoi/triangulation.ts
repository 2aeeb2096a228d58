// A Delaunay triangulation of distinct sites, which is their Voronoi diagram's dual.
//
// A point outside a site's cell is nearer to one of that site's neighbours. So a walk that always
// moves to a nearer neighbour ends in the cell that holds the point.

import { inSteps, type ArraySource, type Steps } from '@dyn/core';
import type { Random } from '@dyn/geometry';
import { NONE } from '../sorted-rows/groups';
import type { Graph } from './graph';
import type { Probe } from './probe';
import { removeSite } from './remove-site';
import { cellOf, exitToward } from './star';
import { triangulate, triangulationCost } from './triangulate';

/** A site with more neighbours than this is a hub, and they are searched instead of scanned. */
const MOST_SCANNED = 48;
/** How many neighbours fit in a site's list. Nineteen in twenty random sites have no more. */
const LISTED = 8;
/** Marks at the start of a list. */
const TOO_MANY = -2;
const DELETED = -3;
const LISTING_COST = 8;

export class Triangulation {
  /** Some live site, or `NONE`. */
  anchor = 0;
  /** Each site's neighbours, ended by `NONE`. Following a ring instead costs a cache miss for each. */
  private readonly lists: Int32Array;
  /** The cells of the hubs that walks have passed since their neighbours last changed. */
  private readonly hubs = new Map<number, Int32Array>();

  private constructor(
    readonly points: Float64Array,
    readonly count: number,
    readonly graph: Graph,
    arrays: ArraySource,
  ) {
    this.lists = arrays.int32(LISTED * count);
  }

  static cost(n: number): number {
    return triangulationCost(n) + LISTING_COST * n;
  }

  /** Requires `count` distinct points, sorted by x and then y. */
  static *build(points: Float64Array, count: number, arrays: ArraySource): Steps<Triangulation> {
    const graph = yield* triangulate(points, count, arrays);
    const triangulation = new Triangulation(points, count, graph, arrays);
    const list = (from: number, to: number) => {
      for (let site = from; site < to; site++) triangulation.list(site);
    };
    for (const listed of inSteps(count, list, 128)) yield LISTING_COST * listed;
    return triangulation;
  }

  has(site: number): boolean {
    return this.lists[LISTED * site] !== DELETED;
  }

  /** The site nearest to the probe, which takes it. `NONE` if that needs more than `moves`. */
  walk(probe: Probe, start: number, moves: number): number {
    probe.take(this.points, start);
    for (let site = start; moves >= 0; moves--) {
      const nearer = this.stepFrom(site, probe);
      if (nearer === site) return site;
      site = nearer;
    }
    return NONE;
  }

  remove(site: number, random: Random): void {
    const neighbours = removeSite(this.graph, this.points, site, random);
    if (site === this.anchor) this.anchor = neighbours[0] ?? NONE;
    this.lists[LISTED * site] = DELETED;
    this.hubs.delete(site);
    for (const neighbour of neighbours) {
      this.list(neighbour);
      this.hubs.delete(neighbour);
    }
  }

  private list(site: number): void {
    const { graph, lists } = this;
    const first = graph.exitOf(site);
    let edge = first;
    for (let i = LISTED * site; i < LISTED * (site + 1); i++) {
      lists[i] = edge === NONE ? NONE : graph.to(edge);
      if (edge !== NONE) edge = graph.next(edge);
      if (edge === first) edge = NONE;
    }
    if (edge !== NONE) lists[LISTED * site] = TOO_MANY;
  }

  /** A nearer neighbour, or else the site itself. */
  private stepFrom(site: number, probe: Probe): number {
    const { lists, points } = this;
    if (lists[LISTED * site] === TOO_MANY) return this.stepByRing(site, probe);
    let nearest = site;
    for (let i = LISTED * site; i < LISTED * (site + 1) && lists[i] !== NONE; i++) {
      if (probe.meet(points, lists[i])) nearest = lists[i];
    }
    return nearest;
  }

  private stepByRing(site: number, probe: Probe): number {
    const { graph, points } = this;
    const first = graph.exitOf(site);
    let nearest = site;
    for (let edge = first, scanned = 0; scanned < MOST_SCANNED; scanned++) {
      const neighbour = graph.to(edge);
      if (probe.meet(points, neighbour)) nearest = neighbour;
      edge = graph.next(edge);
      if (edge === first) return nearest;
    }
    const exit = exitToward(this.cellOfHub(site), points, site, probe.x, probe.y);
    return probe.meet(points, exit) ? exit : nearest;
  }

  private cellOfHub(site: number): Int32Array {
    const cell = this.hubs.get(site) ?? cellOf(this.graph, this.points, site);
    this.hubs.set(site, cell);
    return cell;
  }
}
