// Clusters are not decomposable, but what they are made from is: for each cell of a grid, how many
// points it has and the sum of their positions. Those of two blocks simply add up.

import { defineSearch } from '@dyn/core';
import type { Box } from '@dyn/geometry';
import { searchKdCells, type CellSearch, type KdBlock } from '@dyn/kd-tree';
import type { PointFeature } from './features';
import type { Grid } from './grid';
import type { Filter, Settings } from './options';
import { markerAt, type Marker } from './points';

type Tree = KdBlock<PointFeature>;

export class Cell {
  count = 0;
  /** Positions are summed from the cell's corner, which keeps the sums exact for longer. */
  readonly left: number;
  readonly top: number;
  sumX = 0;
  sumY = 0;
  /** Holds all its points while they are too few for a cluster. */
  readonly points: Marker[] = [];
  /** What `map` and `reduce` make of its points. */
  summary: object | undefined = undefined;

  constructor(
    grid: Grid,
    readonly column: number,
    readonly row: number,
  ) {
    this.left = grid.startOf(column);
    this.top = grid.startOf(row);
  }
}

/** The cells that have a point, by id. */
export type Cells = Map<number, Cell>;

export interface CellsRequest {
  readonly grid: Grid;
  /** They must not overlap. */
  readonly boxes: readonly Box[];
  readonly filter: Filter;
  readonly settings: Settings;
}

/** Folds `more` into a summary, which is a copy so that `reduce` never changes a feature. */
export function summarize({ reduce }: Settings, summary?: object, more?: object) {
  if (!reduce) return undefined;
  if (!summary) return { ...more };
  reduce(summary, more!);
  return summary;
}

class Tally implements CellSearch<PointFeature> {
  readonly cells: Cells = new Map();
  private readonly readsFeatures: boolean;
  /** Neighbouring rows mostly share a cell. */
  private last: Cell | undefined = undefined;

  constructor(readonly request: CellsRequest) {
    this.readsFeatures = Boolean(request.filter ?? request.settings.reduce);
  }

  takeNode(tree: Tree, node: number): boolean {
    const { grid, settings } = this.request;
    const { boxes, numbers, live } = tree;
    if (this.readsFeatures || live[node] < settings.minPoints) return false;
    const column = grid.lineOf(boxes[4 * node]);
    const row = grid.lineOf(boxes[4 * node + 1]);
    if (grid.lineOf(boxes[4 * node + 2]) > column) return false;
    if (grid.lineOf(boxes[4 * node + 3]) > row) return false;

    const cell = this.cellAt(column, row);
    const { left, top } = cell;
    let { sumX, sumY } = cell;
    for (let at = 2 * tree.startOf(node), end = 2 * tree.endOf(node); at < end; at += 2) {
      if (Number.isNaN(numbers[at])) continue;
      sumX += numbers[at] - left;
      sumY += numbers[at + 1] - top;
    }
    cell.count += live[node];
    cell.sumX = sumX;
    cell.sumY = sumY;
    return true;
  }

  takeRow(tree: Tree, row: number): void {
    const { grid, filter, settings } = this.request;
    if (filter && !filter(tree.at(row))) return;
    const x = tree.numbers[2 * row];
    const y = tree.numbers[2 * row + 1];
    const cell = this.cellAt(grid.lineOf(x), grid.lineOf(y));
    cell.sumX += x - cell.left;
    cell.sumY += y - cell.top;
    if (++cell.count < settings.minPoints) cell.points.push(markerAt(tree, row));
    if (!settings.reduce) return;
    const { map } = settings;
    cell.summary = summarize(settings, cell.summary, map(tree.at(row).properties));
  }

  private cellAt(column: number, row: number): Cell {
    const { last, cells } = this;
    if (last?.column === column && last.row === row) return last;
    const { grid } = this.request;
    const id = grid.idOf(column, row);
    let cell = cells.get(id);
    if (!cell) cells.set(id, (cell = new Cell(grid, column, row)));
    return (this.last = cell);
  }
}

function addCells(cells: Cells, more: Cells, { settings }: CellsRequest): Cells {
  for (const [id, other] of more) {
    const cell = cells.get(id);
    if (!cell) {
      cells.set(id, other);
      continue;
    }
    cell.count += other.count;
    cell.sumX += other.sumX;
    cell.sumY += other.sumY;
    cell.summary = summarize(settings, cell.summary, other.summary);
    for (const point of other.points) cell.points.push(point);
  }
  return cells;
}

export const cellsQuery = /* @__PURE__ */ defineSearch({
  start: (request: CellsRequest) => new Tally(request),
  visit(tally: Tally, tree: Tree) {
    for (const box of tally.request.boxes) searchKdCells(tally, tree, box);
  },
  finish: (tally: Tally) => tally.cells,
  combine: addCells,
});
