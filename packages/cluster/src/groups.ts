// Merges neighbouring cells into groups, each of which is drawn as one cluster.
//
// A cell's colour is the parity of its column and of its row, so no two neighbours share one. The
// colours take turns. A cell joins the nearest seed among its neighbours, if one is within the
// radius, and otherwise becomes a seed. Nothing depends on the order within a colour, and a chain
// of causes has at most one step for each change of colour: three across, and one up or down.

import type { Cell, Cells } from './cells';
import type { Grid } from './grid';
import { WORLD, wrap } from './mercator';

/** How far from a seed the cells lie that decide its group: one step, and such a chain. */
export const COLUMNS_THAT_MATTER = 4;
export const ROWS_THAT_MATTER = 2;

/** A seed, and then the cells that have joined it. */
export type Group = Cell[];

const colourOf = (column: number, row: number): number => (column & 1) + 2 * (row & 1);

/** How far east of a's corner b's is, going the way round on which their points are nearer. */
function cornerShift(a: Cell, b: Cell): number {
  const shift = b.left - a.left;
  return shift - WORLD * Math.round((shift + b.sumX / b.count - a.sumX / a.count) / WORLD);
}

function squaredDistance(a: Cell, b: Cell): number {
  const dx = cornerShift(a, b) + (b.sumX / b.count - a.sumX / a.count);
  const dy = b.top - a.top + (b.sumY / b.count - a.sumY / a.count);
  return dx * dx + dy * dy;
}

function nearestGroup(grid: Grid, groups: Map<number, Group>, cell: Cell): Group | undefined {
  const colour = colourOf(cell.column, cell.row);
  const lastRow = Math.min(cell.row + 1, grid.columns - 1);
  let nearest: Group | undefined;
  let least = grid.radius ** 2;
  for (let row = Math.max(cell.row - 1, 0); row <= lastRow; row++) {
    for (let column = cell.column - 1; column <= cell.column + 1; column++) {
      if (colourOf(column, row) >= colour) continue;
      const group = groups.get(grid.idOf(wrap(column, grid.columns), row));
      if (!group) continue;
      const distance = squaredDistance(group[0], cell);
      if (distance > least) continue;
      nearest = group;
      least = distance;
    }
  }
  return nearest;
}

/** The groups, by the ids of their seeds. */
export function groupCells(grid: Grid, cells: Cells): Map<number, Group> {
  const groups = new Map<number, Group>();
  for (let colour = 0; colour < 4; colour++) {
    cells.forEach((cell, id) => {
      if (colourOf(cell.column, cell.row) !== colour) return;
      const group = nearestGroup(grid, groups, cell);
      if (group) group.push(cell);
      else groups.set(id, [cell]);
    });
  }
  return groups;
}

export const countOf = (group: Group): number => group.reduce((sum, { count }) => sum + count, 0);

/** The mean position of a group's points. */
export function centreOf(group: Group): [x: number, y: number] {
  const [seed] = group;
  let sumX = 0;
  let sumY = 0;
  for (const cell of group) {
    sumX += cell.sumX + cell.count * cornerShift(seed, cell);
    sumY += cell.sumY + cell.count * (cell.top - seed.top);
  }
  const count = countOf(group);
  return [wrap(seed.left + Math.round(sumX / count), WORLD), seed.top + Math.round(sumY / count)];
}
