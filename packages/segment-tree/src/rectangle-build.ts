import { inSteps, type Rows, type Steps } from '@dyn/core';
import { byColumn, invert, sortRows, sortRowsCost, touch, type Keyed } from '@dyn/geometry';
import { reachCost } from './reach-tree';
import { RectangleBlock, type Order } from './rectangle-block';
import { coverBound, slabCountFor, Slabs } from './slabs';

const [MIN_X, MIN_Y, MAX_X, MAX_Y] = [0, 1, 2, 3];
/** Entries land all over the lists, so fewer fit in a step. */
const ENTRIES_PER_STEP = 1024;

/** An upper bound on the units that `buildRectangleBlock` yields. */
export function rectangleBuildCost(n: number): number {
  const entries = n * coverBound(n);
  const sorting = sortRowsCost(2 * n) + 2 * sortRowsCost(n) + 6 * n;
  return sorting + 3 * (n + entries + 2 * slabCountFor(n)) + 3 * entries + reachCost(entries);
}

/** The cost of one `deleteRow`: a few searches and marks for each entry. */
export function rectangleDeleteCost(n: number): number {
  return coverBound(n) * Math.log2(n + 1);
}

/** Sorts the sides once, and deals the rectangles to the nodes in order, so no list needs sorting. */
export function* buildRectangleBlock<Item>(rows: Rows<Item>): Steps<RectangleBlock<Item>> {
  const slabs = yield* Slabs.cut(yield* sortSides(rows));
  const bottoms = yield* orderBy(rows, MIN_Y);
  const tops = yield* orderBy(rows, MAX_Y);
  const { covering } = slabs;

  const listStarts = new Int32Array(2 * slabs.count + 1);
  yield* eachCover(slabs, bottoms, (_, nodes) => {
    for (let i = 0; i < nodes; i++) listStarts[covering[i] + 1]++;
  });
  yield* inSteps(2 * slabs.count, (from, to) => {
    for (let node = from; node < to; node++) listStarts[node + 1] += listStarts[node];
  });

  const block = new RectangleBlock(rows, slabs, bottoms, tops, listStarts);
  const { bottomRanks, topRanks, reach } = block;
  const next = new Int32Array(2 * slabs.count);
  const rewind = (from: number, to: number) => next.set(listStarts.subarray(from, to), from);

  for (const list of [bottomRanks, topRanks, reach.numbers]) yield* touch(list);
  yield* inSteps(next.length, rewind);
  yield* eachCover(slabs, bottoms, (rank, nodes) => {
    const top = rows.numbers[4 * bottoms.rows[rank] + MAX_Y];
    for (let i = 0; i < nodes; i++) {
      const entry = next[covering[i]]++;
      bottomRanks[entry] = rank;
      reach.numbers[entry] = top;
    }
  });
  yield* inSteps(next.length, rewind);
  yield* eachCover(slabs, tops, (rank, nodes) => {
    for (let i = 0; i < nodes; i++) topRanks[next[covering[i]]++] = rank;
  });
  yield* reach.fill();
  return block;
}

/** The sort is stable, so among sides at the same x the left ones come first. */
function sortSides({ length, numbers }: Rows<unknown>): Steps<Keyed> {
  const keyOf = (side: number) =>
    numbers[side < length ? 4 * side + MIN_X : 4 * (side - length) + MAX_X];
  return sortRows(2 * length, { keyOf });
}

function* orderBy(rows: Rows<unknown>, column: number): Steps<Order> {
  const { keys, values } = yield* sortRows(rows.length, byColumn(rows, 4, column));
  return { keys, rows: values, ranks: yield* invert(values) };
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
