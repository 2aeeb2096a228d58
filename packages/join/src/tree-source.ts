// A structure that shows its blocks as trees of boxes.

import type { Pairs } from '@dyn/core';
import {
  euclideanSpace,
  OUTSIDE,
  withMetric,
  type BoxTreePairs,
  type CurvedSpace,
  type FlatSpace,
  type Point,
  type Region,
} from '@dyn/geometry';
import { LEAF, treeFrom, type Table, type Tree } from './trees';

export const isCurved = (space: FlatSpace | CurvedSpace): space is CurvedSpace => 'name' in space;

/**
 * For the joins that two trees cannot walk together, it has the members of the general `pairs`. A
 * place is then a box, or what a curved space makes of a point; `near` takes only those of points.
 */
export class TreeSource implements Pick<Pairs<unknown>, 'each' | 'near'> {
  readonly space: FlatSpace | CurvedSpace;
  readonly dimensions: number;
  readonly hasPoints: boolean;
  readonly width: number;
  readonly maxAt: number;
  readonly hasIntervals: boolean;
  readonly isHalfOpen: boolean;
  private readonly trees = new Map<unknown, Tree>();

  constructor(private readonly pairs: BoxTreePairs<unknown>) {
    const { space } = pairs;
    this.space = space;
    this.dimensions = space.dimensions;
    this.hasPoints = space.rows === 'points';
    this.maxAt = this.hasPoints ? 0 : space.dimensions;
    this.width = space.width ?? space.dimensions + this.maxAt;
    this.hasIntervals = !isCurved(space) && space.halfOpen !== undefined;
    this.isHalfOpen = !isCurved(space) && space.halfOpen === true;
  }

  treeOf(block: unknown): Tree {
    let tree = this.trees.get(block);
    if (!tree) this.trees.set(block, (tree = treeFrom(() => this.pairs.treeOf(block), this, true)));
    return tree;
  }

  /** It takes a block that is not built, too. */
  tableOf(block: unknown): Table {
    return treeFrom(() => this.pairs.treeOf(block), this, false);
  }

  each(block: unknown, visit: (item: unknown, row: number, place: Point) => void): void {
    const { space } = this;
    const { size, rows, width, maxAt, items, ids } = this.treeOf(block);
    const axes = Array.from({ length: this.dimensions }, (_, axis) => axis);
    const columns = [...axes, ...axes.map((axis) => maxAt + axis)];
    for (let row = 0, at = 0; row < size; row++, at += width) {
      if (Number.isNaN(rows[at + maxAt])) continue;
      const place = isCurved(space)
        ? space.placeAt!(rows, at)
        : columns.map((column) => rows[at + column]);
      visit(items.at(ids[row]), row, place);
    }
  }

  near(
    block: unknown,
    place: number[],
    distance: number,
    visit: (item: unknown, row: number) => void,
  ): void {
    const tree = this.treeOf(block);
    const ball = this.ballAround(place, distance);
    const search = (first: number, count: number): void => {
      for (let node = first; node < first + count; node++) {
        if (ball.relate(tree.boxes, tree.boxOf(node)) === OUTSIDE) continue;
        const child = tree.firstChildOf(node);
        if (child !== LEAF) search(child, tree.fanOut);
        else {
          for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
            if (Number.isNaN(tree.rows[tree.width * row + tree.maxAt])) continue;
            if (ball.holds(tree.rows, tree.width * row)) visit(tree.items.at(tree.ids[row]), row);
          }
        }
      }
    };
    search(tree.firstTop, tree.tops);
  }

  /** The region of the structure's own `within`. */
  private ballAround(place: number[], radius: number): Region {
    const { space, dimensions } = this;
    if (isCurved(space)) return space.ball(place, radius);
    const measured = withMetric(euclideanSpace(dimensions), this, space.metric);
    return measured.ball(place.slice(0, dimensions), radius);
  }
}
