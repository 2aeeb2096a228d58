import { arraysOf, inSteps, type Rows, type Steps } from '@dyn/core';
import {
  completeNodes,
  firstWithSpread,
  fitBox,
  openBox,
  SELECTION_COST,
  Selector,
  UNITS_PER_STEP,
} from '@dyn/geometry/internal';
import { LEAF, Partition, QuadBlock } from './tree';

export interface Shape {
  readonly dimensions: number;
  /** The most rows in a leaf. */
  readonly leafSize: number;
}

/** Corollary 2.2.1, with leaves of `leafSize`: ⌈log(n / leafSize)⌉ to the base d + 1. */
export function depthBound(n: number, { dimensions, leafSize }: Shape): number {
  let depth = 0;
  for (let held = leafSize; held < n; held *= dimensions + 1) depth++;
  return depth;
}

/**
 * An inner node with fewer than two inner children has over `leafSize` rows in its own leaves, and
 * such nodes outnumber the other inner ones.
 */
function nodeBound(n: number, { dimensions, leafSize }: Shape): number {
  return 1 + 2 * Math.floor(n / (leafSize + 1)) * 2 ** dimensions;
}

/** An upper bound on the units that `buildQuadBlock` yields: Theorem 2.2.3's O(d · n log n). */
export function quadBuildCost(n: number, shape: Shape): number {
  const { dimensions } = shape;
  // The selections of one level see n, then n · d / (d + 1), and so on down to n · 2 / (d + 1).
  const selected = Math.min(dimensions, dimensions / 2 + 1);
  const perLevel = selected * (1 + SELECTION_COST) + dimensions;
  return (
    n * (depthBound(n, shape) * perLevel + dimensions) + (2 * dimensions + 4) * nodeBound(n, shape)
  );
}

/** Splits a level at a time, and then bounds the nodes from the leaves up. */
export function* buildQuadBlock<Item>(rows: Rows<Item>, shape: Shape): Steps<QuadBlock<Item>> {
  const { dimensions } = shape;
  const splitter = new Splitter(rows, shape);
  yield* splitter.splitAll();

  // The draft has room for the worst case. The block takes only what was used.
  const { draft, nodeCount, depth } = splitter;
  const tree = new QuadBlock(rows, dimensions, nodeCount, depth);
  const copy = (from: number, to: number) => {
    for (const name of ['firstChild', 'starts', 'ends'] as const) {
      tree[name].set(draft[name].subarray(from, to), from);
    }
    tree.splits.set(draft.splits.subarray(from * dimensions, to * dimensions), from * dimensions);
  };
  yield* inSteps(nodeCount, copy);
  for (const array of [draft.firstChild, draft.starts, draft.ends, draft.splits]) {
    arraysOf(rows).release(array);
  }

  yield* boundNodes(tree);
  return tree;
}

/** Sets each node's count and box. Requires that children come after their parents. */
export function boundNodes(tree: QuadBlock<unknown>): Steps<void> {
  return completeNodes(0, tree.nodeCount - 1, (node) => boundNode(tree, node));
}

/** One leaf over the rows as they lie, with a box that every search enters. */
export function scanQuadBlock<Item>(rows: Rows<Item>, dimensions: number): QuadBlock<Item> {
  const tree = new QuadBlock({ ...rows, arrays: undefined }, dimensions, 1, 0);
  openBox(tree.boxes, 0, dimensions);
  tree.ends[0] = tree.live[0] = rows.length;
  return tree;
}

class Splitter {
  readonly draft: Partition;
  nodeCount = 1;
  depth = 0;
  /** Done since the last yield. Small steps are joined, since each yield has a price. */
  private units = 0;
  private readonly selector: Selector;
  private readonly numbers: Float64Array;
  private readonly axes: number[];
  /** The first row of each quadrant of the node being split, then the row after its last. */
  private readonly edges: Int32Array;

  constructor(
    rows: Rows<unknown>,
    private readonly shape: Shape,
  ) {
    this.draft = new Partition(shape.dimensions, nodeBound(rows.length, shape), arraysOf(rows));
    this.draft.starts[0] = 0;
    this.draft.ends[0] = rows.length;
    this.numbers = rows.numbers;
    this.axes = [...Array(shape.dimensions).keys()];
    this.selector = new Selector(rows.numbers, rows.ids, shape.dimensions);
    this.edges = new Int32Array(2 ** shape.dimensions + 1);
  }

  *splitAll(): Steps<void> {
    const { firstChild, starts, ends } = this.draft;
    for (let node = 0, levelEnd = 1; node < this.nodeCount; node++) {
      if (node === levelEnd) {
        levelEnd = this.nodeCount;
        this.depth++;
      }
      firstChild[node] = LEAF;
      if (ends[node] - starts[node] > this.shape.leafSize) yield* this.split(node);
      if (++this.units >= UNITS_PER_STEP) yield this.endStep();
    }
    yield this.endStep();
  }

  private endStep(): number {
    const { units } = this;
    this.units = 0;
    return units;
  }

  /** Runs the selector until it is done, or the step is full. Returns whether it is done. */
  private select(): boolean {
    const { selector } = this;
    while (!selector.done && this.units < UNITS_PER_STEP) this.units += selector.advance();
    return selector.done;
  }

  /**
   * Theorem 2.2.1. Each axis in turn cuts one of d + 1 equal shares off the rows that are on the
   * upper side of all earlier axes. The shares cut off before are divided by the same plane.
   *
   * Rows that all lie in an axis's plane may go to either side, so another axis divides them.
   */
  private *split(node: number): Steps<void> {
    const { draft, selector, edges, numbers } = this;
    const { dimensions } = draft;
    const quadrants = edges.length - 1;
    const start = (edges[0] = draft.starts[node]);
    const end = (edges[quadrants] = draft.ends[node]);

    for (let axis = 0, span = quadrants; axis < dimensions; axis++, span >>= 1) {
      const last = quadrants - span;
      const target = start + Math.floor(((axis + 1) * (end - start)) / (dimensions + 1));
      const first = edges[last];
      const level = numbers[first * dimensions + axis];
      const divider =
        level === numbers[(end - 1) * dimensions + axis]
          ? yield* firstWithSpread(numbers, dimensions, first, end, this.axes, axis)
          : axis;
      selector.start(divider, first, end, target);
      while (!this.select()) yield this.endStep();
      edges[last + (span >> 1)] = target;
      const plane = (draft.splits[node * dimensions + axis] =
        divider === axis ? selector.pivot : level);

      for (let group = 0; group < last; group += span) {
        // With a tolerance that any outcome meets, a selection is one partition by its guess.
        selector.start(axis, edges[group], edges[group + span], start, end - start, plane);
        while (!this.select()) yield this.endStep();
        edges[group + (span >> 1)] = selector.boundary;
      }
    }

    draft.firstChild[node] = this.nodeCount;
    for (let quadrant = 0; quadrant < quadrants; quadrant++, this.nodeCount++) {
      draft.starts[this.nodeCount] = edges[quadrant];
      draft.ends[this.nodeCount] = edges[quadrant + 1];
    }
    this.units += quadrants - 1;
  }
}

/** Bounds a leaf by its points, or an inner node by its children's boxes. Returns the units. */
function boundNode(tree: QuadBlock<unknown>, node: number): number {
  const { dimensions, boxes } = tree;
  const child = tree.firstChild[node];
  const size = (tree.live[node] = tree.ends[node] - tree.starts[node]);
  // A box is two corners, and a point is one.
  const corners = child === LEAF ? tree.numbers : boxes;
  const first = child === LEAF ? tree.starts[node] : 2 * child;
  const count = child === LEAF ? size : 2 << dimensions;
  const from = first * dimensions;
  const to = from + count * dimensions;
  fitBox(boxes, 2 * node * dimensions, dimensions, corners, from, to, dimensions, 0);
  return count * dimensions + 1;
}
