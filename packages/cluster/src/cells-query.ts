// Clusters are not decomposable, but what they are made from is: for each cell of a grid, how many
// points it has and the sum of their positions. Those of two blocks simply add up.

import { defineSearch } from '@dyn/core';
import type { Box } from '@dyn/geometry';
import { searchKdCells, type CellSearch } from '@dyn/kd-tree';
import { Cells, summarize } from './cells';
import type { PointFeature } from './features';
import type { Grid } from './grid';
import type { Filter, Settings } from './options';
import type { Tree } from './points';

export interface CellsRequest {
  readonly grid: Grid;
  /** They must not overlap. */
  readonly boxes: readonly Box[];
  readonly filter: Filter;
  readonly settings: Settings;
}

class Tally implements CellSearch<PointFeature> {
  readonly cells: Cells;

  constructor(readonly request: CellsRequest) {
    this.cells = new Cells(request.grid);
  }

  takeNode(tree: Tree, node: number): boolean {
    const { grid, filter, settings } = this.request;
    const { boxes, numbers, live } = tree;
    if (filter || settings.reduce || live[node] < settings.minPoints) return false;
    const column = grid.lineOf(boxes[4 * node]);
    const row = grid.lineOf(boxes[4 * node + 1]);
    if (grid.lineOf(boxes[4 * node + 2]) > column) return false;
    if (grid.lineOf(boxes[4 * node + 3]) > row) return false;

    const left = grid.originOf(column);
    const top = grid.originOf(row);
    let sumX = 0;
    let sumY = 0;
    for (let at = 2 * tree.startOf(node), end = 2 * tree.endOf(node); at < end; at += 2) {
      if (Number.isNaN(numbers[at])) continue;
      sumX += numbers[at] - left;
      sumY += numbers[at + 1] - top;
    }
    this.cells.add(column, row, live[node], sumX, sumY);
    return true;
  }

  takeRow(tree: Tree, treeRow: number): void {
    const { cells } = this;
    const { grid, filter, settings } = this.request;
    if (filter && !filter(tree.at(treeRow))) return;
    const x = tree.numbers[2 * treeRow];
    const y = tree.numbers[2 * treeRow + 1];
    const column = grid.lineOf(x);
    const row = grid.lineOf(y);
    const cell = cells.add(column, row, 1, x - grid.originOf(column), y - grid.originOf(row));
    if (cells.counts[cell] < settings.minPoints) {
      cells.loners.add(tree, treeRow);
      cells.cellOfLoner.push(cell);
    }
    if (settings.reduce) {
      const more = settings.map(tree.at(treeRow).properties);
      cells.summaries[cell] = summarize(settings, cells.summaries[cell], more);
    }
  }
}

export const cellsQuery = /* @__PURE__ */ defineSearch<Tree, [CellsRequest], Tally, Cells>({
  start: (request) => new Tally(request),
  visit(tally, tree) {
    for (const box of tally.request.boxes) searchKdCells(tally, tree, box);
  },
  finish: (tally) => tally.cells,
  combine: (a, b, { settings }) => a.addAll(b, settings),
});
