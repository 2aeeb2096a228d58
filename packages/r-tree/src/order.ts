// Deals a block's rows out to its leaves, from the top down.
//
// A run of leaves is halved near the median, by x and y in turn. Every few halvings the corner that
// is compared changes between the low and the high one. That sets long boxes apart from short ones,
// which an order by centres cannot, and it takes no arithmetic on a side that may be infinite.
//
// Only one corner and a row number move during the halvings. The rows follow once, at the end.

import { inSteps, type Steps } from '@dyn/core';
import { SELECTION_COST, Selector } from '@dyn/geometry';
import type { RBlock } from './tree';

const HALVINGS_PER_CORNER = 4;
export const UNITS_PER_STEP = 2048;

/** Where a corner starts among a row's numbers. */
const LOW = 0;
const HIGH = 2;

/** An upper bound on the units that `orderRows` yields. */
export function orderCost(n: number, leaves: number): number {
  const halvings = Math.log2(leaves);
  const cornerCopies = Math.ceil(halvings / HALVINGS_PER_CORNER);
  return n * (halvings * SELECTION_COST + cornerCopies + 7) + leaves;
}

/** Reorders the rows and fills in `leafStarts`. */
export function* orderRows(tree: RBlock<unknown>): Steps<void> {
  const { leaves, leafStarts } = tree;
  const n = leafStarts[leaves];
  const order = new Order(tree, n);
  yield* inSteps(n, (from, to) => order.number(from, to));

  const selector = new Selector(order.corners, order.rows, 2);
  let units = 0;
  for (let leaf = 0, span = leaves; leaf < leaves;) {
    if (span === 1) {
      leaf++;
      span = leaf & -leaf;
      continue;
    }
    const start = leafStarts[leaf];
    const size = leafStarts[leaf + span] - start;
    const halvingsAfter = 30 - Math.clz32(span);
    if (span === leaves || (halvingsAfter + 1) % HALVINGS_PER_CORNER === 0) {
      const corner = Math.floor(halvingsAfter / HALVINGS_PER_CORNER) % 2 === 0 ? LOW : HIGH;
      yield* inSteps(size, (from, to) => order.readCorners(corner, start + from, start + to));
    }

    selector.start(halvingsAfter % 2, start, start + size, start + (size >> 1), toleranceFor(size));
    for (units++; !selector.done; units += selector.advance()) {
      if (units < UNITS_PER_STEP) continue;
      yield units;
      units = 0;
    }
    span >>= 1;
    leafStarts[leaf + span] = selector.boundary;
  }
  yield units;
  yield* order.apply();
}

/** Wide enough that most halvings take one pass, and narrow enough to bound the size of a leaf. */
function toleranceFor(size: number): number {
  const root = Math.sqrt(size);
  return Math.min(size / 5, root * Math.sqrt(root)) | 0;
}

/** A new order for a tree's rows, with one corner of each box beside it. */
class Order {
  /** For each place, the row that is to go there. */
  readonly rows: Int32Array;
  readonly corners: Float64Array;

  constructor(
    private readonly tree: RBlock<unknown>,
    n: number,
  ) {
    this.rows = new Int32Array(n);
    this.corners = new Float64Array(2 * n);
  }

  number(from: number, to: number): void {
    const { rows } = this;
    for (let place = from; place < to; place++) rows[place] = place;
  }

  readCorners(corner: number, from: number, to: number): void {
    const { rows, corners } = this;
    const { rowBoxes } = this.tree;
    for (let place = from; place < to; place++) {
      const offset = 4 * rows[place] + corner;
      corners[2 * place] = rowBoxes[offset];
      corners[2 * place + 1] = rowBoxes[offset + 1];
    }
  }

  /** Moves the rows, one corner at a time, so that it needs no room of its own. */
  *apply(): Steps<void> {
    const n = this.rows.length;
    for (const corner of [LOW, HIGH]) {
      yield* inSteps(n, (from, to) => this.readCorners(corner, from, to));
      yield* inSteps(n, (from, to) => this.writeCorners(corner, from, to));
    }
    const { rows } = this;
    const { ids } = this.tree;
    yield* inSteps(n, (from, to) => {
      for (let place = from; place < to; place++) rows[place] = ids[rows[place]];
    });
    yield* inSteps(n, (from, to) => ids.set(rows.subarray(from, to), from));
  }

  private writeCorners(corner: number, from: number, to: number): void {
    const { corners } = this;
    const { rowBoxes } = this.tree;
    for (let row = from; row < to; row++) {
      rowBoxes[4 * row + corner] = corners[2 * row];
      rowBoxes[4 * row + corner + 1] = corners[2 * row + 1];
    }
  }
}
