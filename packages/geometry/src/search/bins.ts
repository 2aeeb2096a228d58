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
  readonly boxes: Float64Array;
}

const MOST_CELLS = 2 ** 24;

/**
 * Which of `count` equal parts of a `span` holds an offset into it. Dividing last keeps a point on
 * an edge exact, where multiplying by `count / span` would round it into the part before.
 */
export function partOf(offset: number, span: number, count: number): number {
  const part = (offset * count) / span;
  return part < count ? part | 0 : count - 1;
}

/** A running count of the points of a region, by cell. */
export class Bins<Item> {
  readonly cells: Int32Array;
  readonly counts: number[];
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
    this.counts.forEach((count, axis) => {
      size *= count;
      if (count < 1 || count % 1 || size > MOST_CELLS) {
        refuseQuery('counts', 'positive integers whose product is at most 2^24', counts);
      }
      if ((ends[dimensions + axis] - ends[axis]) * count === Infinity) {
        refuseQuery('The box', 'of finite size', ends);
      }
    });
    this.filter = checkFunction('filter', checkQueryOptions(options, ['filter'])?.filter);
    this.cells = new Int32Array(size);
  }

  /** The cell of a point that lies in the region. */
  cellOf(numbers: Float64Array, at: number): number {
    const { ends, counts } = this;
    let cell = 0;
    for (let axis = counts.length; axis-- > 0;) {
      const span = ends[counts.length + axis] - ends[axis];
      cell = cell * counts[axis] + partOf(numbers[at + axis] - ends[axis], span, counts[axis]);
    }
    return cell;
  }

  /** The cell that holds all of a node inside the region, or -1. */
  cellOfNode({ boxes }: PointTree<Item>, node: number): number {
    const { length } = this.counts;
    const cell = this.cellOf(boxes, 2 * node * length);
    return cell === this.cellOf(boxes, (2 * node + 1) * length) ? cell : -1;
  }

  takeNode(tree: PointTree<Item>, node: number): boolean {
    const cell = this.filter ? -1 : this.cellOfNode(tree, node);
    if (cell >= 0) this.cells[cell] += tree.live[node];
    return cell >= 0;
  }

  takeRow(tree: PointTree<Item>, row: number): void {
    const { filter } = this;
    if (!filter || filter(tree.at(row))) this.cells[this.cellOf(tree.numbers, row * tree.width)]++;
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
