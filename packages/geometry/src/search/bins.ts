import { defineSearch, type CountingQuery } from '@dyn/core';
import {
  checkFunction,
  checkQueryOptions,
  readQueryPoint,
  refuseQuery,
  type Point,
} from '../input/checks';
import type { Region } from '../space/space';
import type { FilterOptions, Subtrees } from './region-search';

export type BinsQueries<Item, Block> = {
  /**
   * A heat map: how many items are in each of `counts[0] × counts[1] × …` equal cells of a finite
   * box, with the first axis running fastest. Cells are half-open, but the last on each axis holds
   * its far edge, so they add up to `count(min, max)`. There may be at most 2^24 cells.
   */
  bins: CountingQuery<
    Block,
    [min: Point, max: Point, counts: ArrayLike<number>, options?: FilterOptions<Item>],
    Int32Array
  >;
};

export interface PointTree<Item> extends Subtrees<Item> {
  readonly numbers: Float64Array;
  readonly width: number;
  readonly firstLeaf: number;
  readonly boxes: Float64Array;
}

const MOST_CELLS = 2 ** 24;
/** Scanning so many is as quick as finding out which of them lie within one cell. */
const FEW_LEAVES = 4;

/** Only a longitude can be below the start of its range, which then crosses the antimeridian. */
const unwrapped = (offset: number): number => (offset < 0 ? offset + 360 : offset);

/** A running count of the points of a region, by cell. The grid's axes are a row's last numbers. */
export class Bins<Item> {
  readonly cells: Int32Array;
  readonly counts: number[];
  readonly spans: number[];
  readonly filter: FilterOptions<Item>['filter'];

  /** @param ends The grid's every minimum, then its every maximum. */
  constructor(
    readonly region: Region,
    readonly ends: number[],
    counts: ArrayLike<number>,
    options?: FilterOptions<Item>,
  ) {
    const dimensions = ends.length / 2;
    let size = 1;
    this.counts = readQueryPoint('counts', counts, dimensions);
    this.spans = this.counts.map((count, axis) => {
      const span = ends[dimensions + axis] - ends[axis];
      size *= count;
      if (count < 1 || count % 1 || size > MOST_CELLS) {
        refuseQuery('counts', 'positive integers whose product is at most 2^24', counts);
      }
      return span * count === Infinity ? refuseQuery('The box', 'of finite size', ends) : span;
    });
    this.filter = checkFunction('filter', checkQueryOptions(options, ['filter'])?.filter);
    this.cells = new Int32Array(size);
  }

  /** The cell of a point that lies in the region, and whose numbers come just before `end`. */
  cellOf(numbers: Float64Array, end: number): number {
    const { ends, spans, counts } = this;
    let cell = 0;
    for (let axis = counts.length; axis-- > 0;) {
      const count = counts[axis];
      // Dividing last keeps a point on an edge exact. Where the span is 0, the part is NaN.
      const part = (unwrapped(numbers[--end] - ends[axis]) * count) / spans[axis];
      cell = cell * count + (part < count ? part | 0 : count - 1);
    }
    return cell | 0;
  }

  /** The cell that holds all of a node inside the region, or -1. */
  cellOfNode({ boxes, width }: PointTree<Item>, node: number): number {
    const cell = this.cellOf(boxes, (2 * node + 1) * width);
    return cell === this.cellOf(boxes, (2 * node + 2) * width) ? cell : -1;
  }

  takeNode(tree: PointTree<Item>, node: number): boolean {
    if (this.filter) return false;
    const cell = this.cellOfNode(tree, node);
    if (cell >= 0) this.cells[cell] += tree.live[node];
    else if (this.counts.length === 2 && node * FEW_LEAVES >= tree.firstLeaf)
      this.scanPlane(tree, node);
    else return false;
    return true;
  }

  takeRow(tree: PointTree<Item>, row: number): void {
    const { filter } = this;
    if (filter && !filter(tree.at(row))) return;
    this.cells[this.cellOf(tree.numbers, (row + 1) * tree.width)]++;
  }

  /**
   * Does what `takeRow` would for each row, but multiplies into fixed-point numbers of cells. Their
   * last bit may be wrong, so it leaves to `takeRow` the rows that are that near an edge.
   */
  private scanPlane(tree: PointTree<Item>, node: number): void {
    const { numbers, width } = tree;
    const { cells, ends, spans, counts } = this;
    // The conversions keep V8 from repeating them in the loop.
    const left = +ends[0];
    const bottom = +ends[1];
    const columns = counts[0] | 0;
    const fractionBits = Math.clz32(columns | counts[1]) - 1;
    const offEdge = (1 << fractionBits) - 2;
    const scaleX = (columns << fractionBits) / spans[0];
    const scaleY = (counts[1] << fractionBits) / spans[1];
    for (let row = tree.startOf(node), end = tree.endOf(node), at = row * width; row < end; row++) {
      const isDummy = Number.isNaN(numbers[at]);
      at = (at + width) | 0;
      if (isDummy) continue;
      const x = (unwrapped(numbers[(at - 2) | 0] - left) * scaleX) | 0;
      const y = ((numbers[(at - 1) | 0] - bottom) * scaleY) | 0;
      if ((x + 1) & offEdge && (y + 1) & offEdge) {
        cells[(Math.imul(y >> fractionBits, columns) + (x >> fractionBits)) | 0]++;
      } else {
        this.takeRow(tree, row);
      }
    }
  }
}

export function binsQuery<Item, Block>(
  walk: (bins: Bins<Item>, block: Block, region: Region) => void,
  start: (...args: Parameters<BinsQueries<Item, Block>['bins']['empty']>) => Bins<Item>,
): BinsQueries<Item, Block>['bins'] {
  return defineSearch({
    start,
    visit: (bins, block: Block) => walk(bins, block, bins.region),
    finish: (bins): Int32Array => bins.cells,
    combine: (a, b) => a.map((count, cell) => count + b[cell]),
    subtract: (a, b) => a.map((count, cell) => count - b[cell]),
  });
}
