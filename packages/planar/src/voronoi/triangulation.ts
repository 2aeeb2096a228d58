// A Delaunay triangulation of distinct sites, which is their Voronoi diagram's dual.
//
// A point outside a site's cell is nearer to one of that site's neighbours. So a walk that always
// moves to a nearer neighbour ends in the cell that holds the point.

import { NONE } from '../shared/groups';
import type { Graph } from './graph';
import type { Probe } from './probe';
import type { Picker } from './random';
import { removeSite } from './remove-site';
import { cellOf, exitToward } from './star';

/** A site with more neighbours than this is a hub, and they are searched instead of scanned. */
const MOST_SCANNED = 48;

export class Triangulation {
  /** Some live site, or `NONE`. */
  anchor = 0;
  /** The cells of the hubs that walks have passed since their neighbours last changed. */
  private readonly hubs = new Map<number, Int32Array>();

  constructor(
    readonly points: Float64Array,
    readonly count: number,
    readonly graph: Graph,
  ) {}

  has(site: number): boolean {
    return this.graph.exitOf(site) !== NONE || site === this.anchor;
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

  remove(site: number, pick: Picker): void {
    const neighbours = removeSite(this.graph, this.points, site, pick);
    if (site === this.anchor) this.anchor = neighbours[0] ?? NONE;
    if (this.hubs.size === 0) return;
    this.hubs.delete(site);
    for (const neighbour of neighbours) this.hubs.delete(neighbour);
  }

  /** A nearer neighbour, or else the site itself. */
  private stepFrom(site: number, probe: Probe): number {
    const { graph, points } = this;
    const first = graph.exitOf(site);
    if (first === NONE) return site;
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
