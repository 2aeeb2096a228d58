// An R-tree in flat arrays. Nodes are numbered level by level, starting with the root's children.
// Every inner node has `FAN_OUT` children, and all leaves are at one depth.
//
// The leaves come from halving the rows again and again, each time by one column of their boxes.
// Every few rounds the corner that is compared changes between the low and the high one. That sets
// long boxes apart from short ones, which an order by one corner or by centres cannot.
//
// Invariants, which moves and deletions keep, so that a tree never grows worse than a new one:
// 1. The rows of a subtree are consecutive.
// 2. In the column of a halving, the live rows before it are at most its split, and the rest at least.
// 3. A node's box is the smallest around its live rows.
// 4. The box of a dummy, and of a node with no live row, is all NaN, and touches nothing.

import { arraysOf, type Rows } from '@dyn/core';
import {
  fitBox,
  leafOfRow,
  staysInCell,
  type HalvedTree,
  type ItemSource,
  type Point,
} from '@dyn/geometry/internal';

const HALVINGS_PER_LEVEL = 3;
const FAN_OUT = 1 << HALVINGS_PER_LEVEL;
/** The parent of the top nodes. */
export const ROOT = -1;
const ROUNDS_PER_CORNER = 2;

const NO_INTEGERS = new Int32Array(0);
const NO_NUMBERS = new Float64Array(0);

/** The cycle of columns. It ends with the low corner, which thus makes the leaves. */
export function halvingColumns(dimensions: number): readonly number[] {
  const perCorner = ROUNDS_PER_CORNER * dimensions;
  return Array.from(
    { length: 2 * perCorner },
    (_, turn) => (turn < perCorner ? 2 : 1) * dimensions - 1 - (turn % dimensions),
  );
}

/** What all the blocks of one structure share. */
export interface Shape {
  readonly dimensions: number;
  readonly columns: readonly number[];
  readonly cutsWidest: boolean;
}

export class RBlock<Item> implements HalvedTree {
  readonly dimensions: number;
  readonly columns: readonly number[];
  readonly cutsWidest: boolean;
  /** How many numbers make a box: every minimum, then every maximum. */
  readonly width: number;
  readonly length: number;
  /** A box for each row. */
  readonly rowBoxes: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** How many children the root has. The root itself is not stored. */
  readonly topNodes: number;
  readonly firstLeaf: number;
  /** The first row of each leaf, then the number of rows. */
  readonly leafStarts: Int32Array = NO_INTEGERS;
  /** These two are by halving, and not by node: halving i is followed by 2i and 2i + 1. */
  readonly turns: Int32Array = NO_INTEGERS;
  readonly splits: Float64Array = NO_NUMBERS;
  skips = 0;
  readonly nodeBoxes: Float64Array = NO_NUMBERS;
  /** For each node, its rows that are not dummies. */
  readonly live: Int32Array = NO_INTEGERS;

  /** @param leaves A power of two; or 0, for rows that are scanned as they lie. */
  constructor(
    rows: Rows<Item>,
    readonly leaves: number,
    { dimensions, columns, cutsWidest }: Shape,
  ) {
    this.dimensions = dimensions;
    this.columns = columns;
    this.cutsWidest = cutsWidest;
    this.width = 2 * dimensions;
    this.length = rows.length;
    this.rowBoxes = rows.numbers;
    this.ids = rows.ids;
    this.items = rows.records;
    let topNodes = leaves;
    while (topNodes > FAN_OUT) topNodes /= FAN_OUT;
    this.topNodes = topNodes | 0;
    this.firstLeaf = ((leaves - topNodes) / (FAN_OUT - 1)) | 0;
    if (leaves === 0) return;

    const arrays = arraysOf(rows);
    this.leafStarts = arrays.int32(leaves + 1);
    this.leafStarts[0] = 0;
    this.leafStarts[leaves] = rows.length;
    this.turns = arrays.int32(leaves);
    this.turns[0] = columns.length - 1 - ((31 - Math.clz32(leaves)) % columns.length);
    this.splits = arrays.float64(leaves);
    this.nodeBoxes = arrays.float64(this.width * (this.firstLeaf + leaves));
    this.live = arrays.int32(this.firstLeaf + leaves);
  }

  /** The item in a live row. */
  at(row: number): Item {
    return this.items.at(this.ids[row]);
  }

  firstChildOf(node: number): number {
    return node === ROOT ? 0 : this.topNodes + FAN_OUT * node;
  }

  childCountOf(node: number): number {
    return node === ROOT ? this.topNodes : FAN_OUT;
  }

  parentOf(node: number): number {
    return (node - this.topNodes) >> HALVINGS_PER_LEVEL;
  }

  startOf(node: number): number {
    while (node < this.firstLeaf) node = this.firstChildOf(node);
    return this.leafStarts[node - this.firstLeaf];
  }

  endOf(node: number): number {
    while (node < this.firstLeaf) node = this.firstChildOf(node) + FAN_OUT - 1;
    return this.leafStarts[node - this.firstLeaf + 1];
  }

  /** Sets a node's count and box from its rows or children, and returns how many those are. */
  complete(node: number): number {
    const { live, nodeBoxes, dimensions, width } = this;
    const first = this.firstPart(node);
    const end = this.endOfParts(node);
    const boxes = node < this.firstLeaf ? nodeBoxes : this.rowBoxes;
    fitBox(
      nodeBoxes,
      width * node,
      dimensions,
      boxes,
      width * first,
      width * end,
      width,
      dimensions,
    );
    live[node] = node < this.firstLeaf ? 0 : end - first;
    if (node < this.firstLeaf)
      for (let child = first; child < end; child++) live[node] += live[child];
    return end - first;
  }

  deleteRow(row: number): void {
    const { live, width } = this;
    const leaf = this.leafOf(row);
    for (let node = leaf; node !== ROOT; node = this.parentOf(node)) live[node]--;
    for (let column = 0; column < width; column++) this.setSide(leaf, row, column, NaN);
  }

  /** Gives a live row a new box, unless that would put it on the wrong side of a halving. */
  moveRow(row: number, box: Float64Array): boolean {
    const { width } = this;
    const leaf = this.leafOf(row);
    if (!staysInCell(this, leaf - this.firstLeaf, this.rowBoxes, width * row, box)) return false;
    for (let column = 0; column < width; column++) this.setSide(leaf, row, column, box[column]);
    return true;
  }

  /** The leaf under `top` that a box with no extent at `point` would belong to. */
  leafAt(point: Point, top: number): number {
    const { turns, splits, columns, dimensions, firstLeaf, leaves } = this;
    let first = top;
    let height = 0;
    for (; first < firstLeaf; first = this.firstChildOf(first)) {
      height += 31 - Math.clz32(this.childCountOf(first));
    }
    let half = (leaves + first - firstLeaf) >> height;
    while (half < leaves)
      half = 2 * half + +(point[columns[turns[half]] % dimensions] > splits[half]);
    return firstLeaf + half - leaves;
  }

  private leafOf(row: number): number {
    return this.firstLeaf + leafOfRow(this.leafStarts, this.leaves, row);
  }

  /** Changes one number of a row's box, and that number of each node's box that depends on it. */
  private setSide(leaf: number, row: number, column: number, value: number): void {
    const { rowBoxes, nodeBoxes, width } = this;
    // With this sign, a maximum is treated as a minimum.
    const sign = column < this.dimensions ? 1 : -1;
    let old = rowBoxes[width * row + column];
    rowBoxes[width * row + column] = value;
    for (let node = leaf; node !== ROOT; node = this.parentOf(node)) {
      const side = nodeBoxes[width * node + column];
      if (!(sign * value < sign * side)) {
        if (old !== side) return;
        value = this.live[node] === 0 ? NaN : sign * this.leastUnder(node, column, sign);
        if (value === side) return;
      }
      nodeBoxes[width * node + column] = value;
      old = side;
    }
  }

  /** The least of `sign` times a column, among a node's live rows or its children. */
  private leastUnder(node: number, column: number, sign: number): number {
    const { width } = this;
    const boxes = node < this.firstLeaf ? this.nodeBoxes : this.rowBoxes;
    const end = width * this.endOfParts(node);
    let least = Infinity;
    for (let at = width * this.firstPart(node) + column; at < end; at += width) {
      if (sign * boxes[at] < least) least = sign * boxes[at];
    }
    return least;
  }

  /** A leaf's parts are its rows, and any other node's are its children. */
  private firstPart(node: number): number {
    return node < this.firstLeaf ? this.firstChildOf(node) : this.startOf(node);
  }

  private endOfParts(node: number): number {
    return node < this.firstLeaf ? this.firstChildOf(node) + FAN_OUT : this.endOf(node);
  }
}
