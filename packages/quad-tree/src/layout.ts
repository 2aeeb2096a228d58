// A saved tree is only its outline: for each node, level by level, `INNER` or the rows of a leaf.
// Boxes and splits are derived from the kept rows, so a deleted point leaves no trace.

import { inSteps, type Layout, type Rows, type SavedArray, type Steps } from '@dyn/core';
import { completeNodes, layoutInSteps, refuseLayout, requireFinite } from '@dyn/geometry/internal';
import { boundNodes, depthBound, type Shape } from './build';
import { LEAF, QuadBlock } from './tree';

const TREE = 'a pseudo quad-tree';
const INNER = -1;
/** A tree that deletions have left deeper than a new one by more than this is better built again. */
const SPARE_LEVELS = 1;

export function quadLayout<Item>(shape: Shape): Layout<Rows<Item>, QuadBlock<Item>> {
  const deepest = (n: number) => depthBound(n, shape) + SPARE_LEVELS;
  return layoutInSteps({
    tag: `pseudoQuadTree/1 dimensions=${shape.dimensions} leafSize=${shape.leafSize}`,
    save(tree, kept) {
      const outline = outlineOf(tree, kept, shape.leafSize);
      return depthOf(outline, kept.length, shape) <= deepest(kept.length) ? [outline] : undefined;
    },
    *openSteps(arrays, rows) {
      const [outline] = arrays;
      if (arrays.length !== 1 || !(outline instanceof Int32Array)) {
        refuse('it is not one array of 32-bit integers');
      }
      const depth = depthOf(outline, rows.length, shape);
      if (depth > deepest(rows.length)) refuse(`${rows.length} rows cannot have ${depth} levels`);
      yield* requireFinite(TREE, rows, shape.dimensions);
      const tree = new QuadBlock(rows, shape.dimensions, outline.length, depth);
      yield* placeNodes(tree, outline);
      yield* boundNodes(tree);
      yield* completeNodes(0, tree.nodeCount - 1, (node) => {
        if (tree.firstChild[node] !== LEAF) deriveSplit(tree, node);
        return 1;
      });
      return tree;
    },
  });
}

function refuse(fault: string): never {
  refuseLayout(TREE, fault);
}

/** A subtree that keeps no more rows than a leaf holds becomes one. */
function outlineOf(tree: QuadBlock<unknown>, kept: Int32Array, leafSize: number): Int32Array {
  const keptBefore = counterOf(kept, tree.ends[0]);
  const nodes = [0];
  const outline: number[] = [];
  for (const node of nodes) {
    const size = keptBefore(tree.ends[node]) - keptBefore(tree.starts[node]);
    outline.push(size > leafSize ? INNER : size);
    if (size <= leafSize) continue;
    for (let i = 0; i < 1 << tree.dimensions; i++) nodes.push(tree.firstChild[node] + i);
  }
  return new Int32Array(outline);
}

/** A function that tells how many of the rows before a given one are kept. */
function counterOf(kept: Int32Array, length: number): (row: number) => number {
  if (kept.length === length) return (row) => row;
  const counts = new Int32Array(length + 1);
  for (let row = 0, count = 0; row < length; row++) {
    if (count < kept.length && kept[count] === row) count++;
    counts[row + 1] = count;
  }
  return (row) => counts[row];
}

/** Throws unless the outline is one whole tree over `n` rows. */
function depthOf(outline: SavedArray, n: number, { dimensions, leafSize }: Shape): number {
  let nodeCount = 1;
  let depth = 0;
  let rows = 0;
  for (let node = 0, levelEnd = 1; node < nodeCount; node++) {
    if (node === levelEnd) {
      levelEnd = nodeCount;
      depth++;
    }
    const size = outline[node];
    if (size === INNER) nodeCount += 1 << dimensions;
    else if (size >= 0 && size <= leafSize) rows += size;
    else refuse(node < outline.length ? `a leaf has ${size} rows` : 'nodes are missing');
  }
  if (nodeCount < outline.length) refuse('some nodes have no parent');
  if (rows !== n) refuse(`its leaves hold ${rows} rows, not ${n}`);
  return depth;
}

/** Sums sizes upward in `live`, and then deals the rows downward. */
function* placeNodes(tree: QuadBlock<unknown>, outline: Int32Array): Steps<void> {
  const { firstChild, starts, ends, live, nodeCount } = tree;
  const quadrants = 1 << tree.dimensions;
  let child = nodeCount;
  yield* completeNodes(0, nodeCount - 1, (node) => {
    const isInner = outline[node] === INNER;
    if (isInner) child -= quadrants;
    firstChild[node] = isInner ? child : LEAF;
    live[node] = isInner ? 0 : outline[node];
    if (isInner) for (let i = 0; i < quadrants; i++) live[node] += live[child + i];
    return 1;
  });
  starts[0] = 0;
  yield* inSteps(nodeCount, (from, to) => {
    for (let node = from; node < to; node++) {
      ends[node] = starts[node] + live[node];
      if (firstChild[node] === LEAF) continue;
      for (let i = 0, row = starts[node]; i < quadrants; row += live[firstChild[node] + i++]) {
        starts[firstChild[node] + i] = row;
      }
    }
  });
}

/** Searches trust the splits, so the rows must really lie in their quadrants. */
function deriveSplit(tree: QuadBlock<unknown>, node: number): void {
  const { dimensions, boxes } = tree;
  for (let axis = 0; axis < dimensions; axis++) {
    let below = -Infinity;
    let above = Infinity;
    for (let quadrant = 0; quadrant < 1 << dimensions; quadrant++) {
      const min = 2 * dimensions * (tree.firstChild[node] + quadrant) + axis;
      const isUpper = (quadrant >> (dimensions - 1 - axis)) & 1;
      if (isUpper && boxes[min] < above) above = boxes[min];
      if (!isUpper && boxes[min + dimensions] > below) below = boxes[min + dimensions];
    }
    if (below > above) refuse('its rows do not lie in their quadrants');
    tree.splits[node * dimensions + axis] = below > -Infinity ? below : Math.min(above, 0);
  }
}
