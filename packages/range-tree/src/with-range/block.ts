// Bentley's transformation (Lueker, §1): a balanced tree over the rows in order of one coordinate,
// with a block of the inner structure at every node. Any run of that order is O(log n) nodes, and
// a few stray rows at each end.
//
// Invariants:
// 1. All leaves are at one depth, and the nodes of a level differ in size by at most one.
// 2. A dummy is one in every node from the root down to its leaf, and is marked in `isDummy`.
// 3. If inner blocks must be disposed of, each is in `owned` from the moment that it is built.

import { arraysOf, runSteps, type Rows, type Steps } from '@dyn/core';
import { byColumn, invert, rowsInOrder, sortRows, sortRowsCost, touch } from '@dyn/geometry';
import type { Inner, InnerBlock } from './inner';
import { slabsFrom } from './slabs';

export interface Node {
  /** It holds the ranks `start` to `end`. */
  readonly start: number;
  readonly end: number;
  readonly block: InnerBlock;
  readonly halves: readonly [Node, Node] | undefined;
  live: number;
}

export interface RankedBlock {
  /** The rows by rank, without the coordinate. */
  readonly sorted: Rows<unknown>;
  /** The coordinate at each rank. */
  readonly keys: Float64Array;
  /** The rank of each row of the build's input. */
  readonly ranks: Int32Array;
  readonly isDummy: Uint8Array;
  readonly root: Node;
  /** Inner blocks of one row, by rank. See `singleAt`. */
  singles?: Map<number, unknown>;
  readonly owned: unknown[];
}

/** Every query builds a block over its strays, so leaves are small unless that is only a scan. */
const SCANNED_LEAF = 128;
const BUILT_LEAF = 16;

/** How many inner blocks hold each of `n` rows. */
export function levelsFor(n: number, inner: Inner): number {
  return (
    33 - Math.clz32(Math.max(0, Math.ceil(n / (inner.canScan ? SCANNED_LEAF : BUILT_LEAF)) - 1))
  );
}

export function rankedBuildCost(n: number, inner: Inner): number {
  let cost = sortRowsCost(n) + 2 * n + Math.ceil(n / 4);
  for (let level = 0; level < levelsFor(n, inner); level++) {
    const nodes = 2 ** level;
    const larger = n % nodes;
    cost += (nodes - larger) * inner.buildCost(Math.floor(n / nodes));
    cost += larger * inner.buildCost(Math.ceil(n / nodes));
  }
  return cost;
}

/** Each row has the inner structure's numbers, and then the coordinate. */
export function* buildRanked(rows: Rows<unknown>, inner: Inner): Steps<RankedBlock> {
  const owned: unknown[] = [];
  let block: RankedBlock | undefined;
  try {
    return (block = yield* buildTree(rows, inner, owned));
  } finally {
    // The build has failed, or was dropped.
    if (!block) inner.disposeAll(owned);
  }
}

function* buildTree(rows: Rows<unknown>, inner: Inner, owned: unknown[]): Steps<RankedBlock> {
  const { length } = rows;
  const { width } = inner;
  const arrays = arraysOf(rows);
  const { keys, values: order } = yield* sortRows(length, byColumn(rows, width + 1, width), arrays);
  const sorted = yield* rowsInOrder(rows, order, width + 1, width);
  const source = { ...sorted, arrays: inner.reusesArrays ? slabsFrom(arrays, length) : undefined };

  function* buildNode(start: number, end: number, levels: number): Steps<Node> {
    const middle = (start + end) >>> 1;
    const block = yield* inner.build(source, start, end, owned);
    const halves: Node['halves'] =
      levels > 1
        ? [yield* buildNode(start, middle, levels - 1), yield* buildNode(middle, end, levels - 1)]
        : undefined;
    return { start, end, block, halves, live: end - start };
  }
  const root = yield* buildNode(0, length, levelsFor(length, inner));
  const ranks = yield* invert(order, 0, arrays);
  arrays.release(order);
  const marks = arrays.int32(Math.ceil(length / 4));
  yield* touch(marks);
  const isDummy = new Uint8Array(marks.buffer, marks.byteOffset, length);
  return { sorted, keys, ranks, isDummy, root, owned };
}

/** An inner block of one live row, which is built when first needed and lasts as long as `block`. */
export function singleAt(block: RankedBlock, rank: number, inner: Inner): unknown {
  const singles = (block.singles ??= new Map());
  if (!singles.has(rank)) {
    const source = { ...block.sorted, arrays: undefined };
    singles.set(rank, runSteps(inner.build(source, rank, rank + 1, block.owned)).data);
  }
  return singles.get(rank);
}

export function rankedDeleteCost(n: number, inner: Inner): number {
  let cost = 0;
  for (let level = 0; level < levelsFor(n, inner); level++) {
    cost += 1 + inner.deleteCost(Math.ceil(n / 2 ** level));
  }
  return cost;
}

export function deleteRanked(block: RankedBlock, row: number, inner: Inner): void {
  const rank = block.ranks[row];
  block.isDummy[rank] = 1;
  let node: Node | undefined = block.root;
  for (; node; node = node.halves?.[+(rank >= node.halves[1].start)]) {
    node.live--;
    inner.deleteRow(node.block, rank - node.start);
  }
}
