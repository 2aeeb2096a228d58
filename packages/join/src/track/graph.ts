// The pairs that a tracker knows, as a graph in typed arrays, so that a pair costs no allocation.
//
// Invariants:
// 1. An edge is two links, `edge` and `edge + End.Size`. Each is in a list of one of its nodes.
// 2. Every edge is in the chain of the bucket that its nodes hash to. A free one has node `NONE`.
// 3. There are as many buckets as there is room for edges.

/** No node and no edge has this number. */
export const NONE = 0;

const enum End {
  Node,
  Next,
  Previous,
  Size = 4,
}

/** An edge's own fields lie in the spare place of each of its links. */
const enum Edge {
  Chain = 3,
  Round = 7,
  Size = 8,
}

/** Returns an array that has the place `at`, and begins as `array` does. */
export function withRoom(array: Int32Array, at: number): Int32Array {
  if (at < array.length) return array;
  const larger = new Int32Array(2 * at);
  larger.set(array);
  return larger;
}

const headOf = (link: number, node: number): number => 2 * node + (link & End.Size ? 1 : 0);

export class Graph {
  size = 0;
  private buckets = new Int32Array(8);
  private edges: Int32Array = new Int32Array(8 * Edge.Size);
  /** For each node, its first link as the first of a pair, and its first as the second. */
  private heads: Int32Array = new Int32Array(8);
  private end: number = Edge.Size;
  private free = NONE;

  firstOf(edge: number): number {
    return this.edges[edge];
  }

  secondOf(edge: number): number {
    return this.edges[edge + End.Size];
  }

  find(a: number, b: number): number {
    const { edges } = this;
    let edge = this.buckets[this.bucketOf(a, b)];
    while (edge !== NONE && (edges[edge] !== a || edges[edge + End.Size] !== b)) {
      edge = edges[edge + Edge.Chain];
    }
    return edge;
  }

  /** Notes that the edge's pair still holds in this round. */
  confirm(edge: number, round: number): void {
    this.edges[edge + Edge.Round] = round;
  }

  add(a: number, b: number): number {
    let edge = this.free;
    if (edge !== NONE) this.free = this.edges[edge + Edge.Chain];
    else {
      if (this.end === this.edges.length) this.grow();
      edge = this.end;
      this.end += Edge.Size;
    }
    this.heads = withRoom(this.heads, 2 * Math.max(a, b) + 1);
    this.link(edge, a);
    this.link(edge + End.Size, b);
    this.chain(edge);
    this.size++;
    return edge;
  }

  remove(edge: number): void {
    const { edges, buckets } = this;
    const bucket = this.bucketOf(edges[edge], edges[edge + End.Size]);
    let before = buckets[bucket];
    if (before === edge) buckets[bucket] = edges[edge + Edge.Chain];
    else {
      while (edges[before + Edge.Chain] !== edge) before = edges[before + Edge.Chain];
      edges[before + Edge.Chain] = edges[edge + Edge.Chain];
    }
    this.unlink(edge);
    this.unlink(edge + End.Size);
    edges[edge] = NONE;
    edges[edge + Edge.Chain] = this.free;
    this.free = edge;
    this.size--;
  }

  /** Visits each edge that this round has not confirmed. `visit` may remove it. */
  eachUnconfirmed(round: number, visit: (edge: number) => void): void {
    const { edges, end } = this;
    for (let edge: number = Edge.Size; edge < end; edge += Edge.Size) {
      if (edges[edge + Edge.Round] !== round && edges[edge] !== NONE) visit(edge);
    }
  }

  /** The same for the edges that have this node at one end: 0 for the first, 1 for the second. */
  eachUnconfirmedAt(node: number, end: number, round: number, visit: (edge: number) => void): void {
    const { edges, heads } = this;
    const head = 2 * node + end;
    for (let link = head < heads.length ? heads[head] : NONE; link !== NONE;) {
      const edge = link & -Edge.Size;
      link = edges[link + End.Next];
      if (edges[edge + Edge.Round] !== round) visit(edge);
    }
  }

  private bucketOf(a: number, b: number): number {
    const mixed = Math.imul(Math.imul(a, 0x2c1b3c6d) ^ b, 0x9e3779b1);
    return mixed >>> (Math.clz32(this.buckets.length) + 1);
  }

  private chain(edge: number): void {
    const { edges, buckets } = this;
    const bucket = this.bucketOf(edges[edge], edges[edge + End.Size]);
    edges[edge + Edge.Chain] = buckets[bucket];
    buckets[bucket] = edge;
  }

  private link(link: number, node: number): void {
    const { edges, heads } = this;
    const next = heads[headOf(link, node)];
    edges[link + End.Node] = node;
    edges[link + End.Next] = next;
    edges[link + End.Previous] = NONE;
    if (next !== NONE) edges[next + End.Previous] = link;
    heads[headOf(link, node)] = link;
  }

  private unlink(link: number): void {
    const { edges } = this;
    const next = edges[link + End.Next];
    const previous = edges[link + End.Previous];
    if (previous === NONE) this.heads[headOf(link, edges[link + End.Node])] = next;
    else edges[previous + End.Next] = next;
    if (next !== NONE) edges[next + End.Previous] = previous;
  }

  /** Requires that no edge is free. */
  private grow(): void {
    this.edges = withRoom(this.edges, this.end);
    this.buckets = new Int32Array(2 * this.buckets.length);
    for (let edge: number = Edge.Size; edge < this.end; edge += Edge.Size) this.chain(edge);
  }
}
