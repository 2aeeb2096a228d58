import { arraysOf, inSteps, type ArraySource, type Rows, type Steps } from '@dyn/core';
import { byColumn, invert, sortRows, sortRowsCost, touch, type Keyed } from '@dyn/geometry';
import { DummyTally, tallyCost } from './dummy-tally';
import { reachCost, ReachTree } from './reach-tree';
import { RectangleBlock, type Lists, type Order } from './rectangle-block';
import { coverBound, slabCountFor, Slabs } from './slabs';

const [MIN_X, MIN_Y, MAX_X, MAX_Y] = [0, 1, 2, 3];
/** Entries land all over the lists, so fewer fit in a step. */
const ENTRIES_PER_STEP = 1024;

/** An upper bound on the units that `buildRectangleBlock` yields. */
export function rectangleBuildCost(n: number): number {
  const entries = n * coverBound(n);
  const sorting = sortRowsCost(2 * n) + 2 * sortRowsCost(n) + 6 * n;
  const dealing = 3 * (n + entries) + 4 * (2 * slabCountFor(n) + 1);
  return sorting + dealing + 3 * entries + 2 * tallyCost(entries) + reachCost(entries);
}

/** The cost of one `deleteRow`: a few searches and marks for each entry. */
export function rectangleDeleteCost(n: number): number {
  return coverBound(n) * Math.log2(n + 1);
}

/** Sorts the sides once, and deals the rectangles to the nodes in order, so no list needs sorting. */
export function* buildRectangleBlock<Item>(rows: Rows<Item>): Steps<RectangleBlock<Item>> {
  const arrays = arraysOf(rows);
  const slabs = yield* Slabs.cut(yield* sortSides(rows), arrays);
  const bottoms = yield* orderBy(rows, MIN_Y);
  const tops = yield* orderBy(rows, MAX_Y);
  const listStarts = yield* measureLists(slabs, bottoms, arrays);

  const entries = listStarts[listStarts.length - 1];
  const ends = arrays.float64(entries);
  yield* touch(ends);
  const topAt = (rank: number) => rows.numbers[4 * bottoms.rows[rank] + MAX_Y];
  const byBottom = yield* deal(slabs, bottoms, listStarts, arrays, { ends, topAt });
  const byTop = yield* deal(slabs, tops, listStarts, arrays);
  const reach = yield* ReachTree.over(ends, 1, entries, arrays);
  return new RectangleBlock(rows, slabs, bottoms, tops, listStarts, byBottom, byTop, reach);
}

/** The first entry of each node, then the number of entries. */
function* measureLists(slabs: Slabs, order: Order, arrays: ArraySource): Steps<Int32Array> {
  const { covering } = slabs;
  const listStarts = arrays.int32(2 * slabs.count + 1);
  yield* touch(listStarts);
  yield* eachCover(slabs, order, (_, nodes) => {
    for (let i = 0; i < nodes; i++) listStarts[covering[i] + 1]++;
  });
  yield* inSteps(2 * slabs.count, (from, to) => {
    for (let node = from; node < to; node++) listStarts[node + 1] += listStarts[node];
  });
  return listStarts;
}

/**
 * Lists each node's rectangles in an order. Each large array is taken just before its first pass,
 * so that no one update pays for several.
 * @param beside Where to note the top of each entry.
 */
function* deal(
  slabs: Slabs,
  order: Order,
  listStarts: Int32Array,
  arrays: ArraySource,
  beside?: { ends: Float64Array; topAt(rank: number): number },
): Steps<Lists> {
  const { covering } = slabs;
  const ranks = arrays.int32(listStarts[listStarts.length - 1]);
  yield* touch(ranks);
  const next = arrays.int32(2 * slabs.count);
  yield* inSteps(next.length, (from, to) => next.set(listStarts.subarray(from, to), from));
  yield* eachCover(slabs, order, (rank, nodes) => {
    const top = beside ? beside.topAt(rank) : 0;
    for (let i = 0; i < nodes; i++) {
      const entry = next[covering[i]]++;
      ranks[entry] = rank;
      if (beside) beside.ends[entry] = top;
    }
  });
  arrays.release(next);
  return { ranks, dummies: yield* DummyTally.of(ranks.length, arrays) };
}

/** The sort is stable, so among sides at the same x the left ones come first. */
function sortSides(rows: Rows<unknown>): Steps<Keyed> {
  const { length, numbers } = rows;
  const keyOf = (side: number) =>
    numbers[side < length ? 4 * side + MIN_X : 4 * (side - length) + MAX_X];
  return sortRows(2 * length, { keyOf }, arraysOf(rows));
}

function* orderBy(rows: Rows<unknown>, column: number): Steps<Order> {
  const arrays = arraysOf(rows);
  const { keys, values } = yield* sortRows(rows.length, byColumn(rows, 4, column), arrays);
  return { keys, rows: values, ranks: yield* invert(values, 0, arrays) };
}

/** Covers each rectangle in order, and calls `visit` while `slabs.covering` holds its nodes. */
function* eachCover(
  slabs: Slabs,
  { rows }: Order,
  visit: (rank: number, nodes: number) => void,
): Steps<void> {
  for (let rank = 0; rank < rows.length;) {
    let units = 0;
    for (; rank < rows.length && units < ENTRIES_PER_STEP; rank++) {
      const nodes = slabs.cover(rows[rank]);
      visit(rank, nodes);
      units += nodes + 1;
    }
    yield units;
  }
}
