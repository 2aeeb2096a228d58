// A graph drawn in the plane. An edge is two directed halves, e and e ^ 1, and the halves that
// leave a vertex form a ring in counterclockwise order. There are no faces to keep, so a path of
// collinear sites, or a single site, is a graph like any other.

import { arraysOf } from '@dyn/core';
import { NONE } from '../sorted-rows/groups';

export class Graph {
  /** For each half: where it leads, then the next and the previous half around its origin. */
  private readonly links: Int32Array;
  /** For each vertex, one more than some half that leaves it. */
  private readonly exits: Int32Array;
  private used = 0;
  /** Removed edges, chained through their first link. */
  private free = NONE;

  /** Of two vertices or more, each must get an edge before it is asked for its exit. */
  constructor(vertices: number, arrays = arraysOf({})) {
    // A planar graph has fewer than three edges for each vertex.
    this.links = arrays.int32(3 * 2 * 3 * vertices);
    this.exits = arrays.int32(vertices);
    this.exits[0] = 0;
  }

  /** Some half that leaves the vertex, or `NONE`. */
  exitOf(vertex: number): number {
    return this.exits[vertex] - 1;
  }

  to(edge: number): number {
    return this.links[3 * edge];
  }

  from(edge: number): number {
    return this.links[3 * (edge ^ 1)];
  }

  next(edge: number): number {
    return this.links[3 * edge + 1];
  }

  previous(edge: number): number {
    return this.links[3 * edge + 2];
  }

  /** The halves that leave a vertex, counterclockwise. */
  ringOf(vertex: number): Int32Array {
    const first = this.exitOf(vertex);
    if (first === NONE) return new Int32Array(0);
    let degree = 1;
    for (let edge = this.next(first); edge !== first; edge = this.next(edge)) degree++;
    const ring = new Int32Array(degree);
    for (let i = 0, edge = first; i < degree; i++, edge = this.next(edge)) ring[i] = edge;
    return ring;
  }

  /** Adds a → b, next after the given half in each ring. A ring that is empty takes `NONE`. */
  add(a: number, afterAtA: number, b: number, afterAtB: number): number {
    let edge = this.free;
    if (edge === NONE) edge = 2 * this.used++;
    else this.free = this.links[3 * edge];
    this.attach(edge, a, b, afterAtA);
    this.attach(edge ^ 1, b, a, afterAtB);
    return edge;
  }

  /** Adds an edge from the end of `before` to the start of `after`, across the face on their left. */
  connect(before: number, after: number): number {
    return this.add(this.to(before), this.previous(before ^ 1), this.from(after), after);
  }

  remove(edge: number): void {
    this.detach(edge);
    this.detach(edge ^ 1);
    this.links[3 * edge] = this.free;
    this.free = edge;
  }

  private attach(edge: number, from: number, to: number, after: number): void {
    const { links } = this;
    const previous = after === NONE ? edge : after;
    const next = after === NONE ? edge : this.next(after);
    links[3 * edge] = to;
    links[3 * edge + 1] = next;
    links[3 * edge + 2] = previous;
    links[3 * previous + 1] = links[3 * next + 2] = edge;
    this.exits[from] = edge + 1;
  }

  private detach(edge: number): void {
    const next = this.next(edge);
    const previous = this.previous(edge);
    this.links[3 * previous + 1] = next;
    this.links[3 * next + 2] = previous;
    this.exits[this.from(edge)] = next === edge ? 0 : next + 1;
  }
}
