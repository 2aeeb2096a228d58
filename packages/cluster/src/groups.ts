// Merges neighbouring cells into groups, each of which is drawn as one cluster.
//
// A cell's colour is the parity of its column and of its row, so no two neighbours share one. The
// colours take turns. A cell joins the nearest seed among its neighbours, if one is within the
// radius, and otherwise becomes a seed. Nothing depends on the order within a colour, and a chain
// of causes has at most one step for each change of colour: three across, and one up or down.

import type { Cells } from './cells';
import { WORLD, wrap } from './mercator';

/** How far from a seed the cells lie that decide its group: one step, and such a chain. */
export const COLUMNS_THAT_MATTER = 4;
export const ROWS_THAT_MATTER = 2;

const colourOf = (column: number, row: number): number => (column & 1) + 2 * (row & 1);

/** A group is known by its seed. */
export class Groups {
  /** For each cell, its seed. */
  readonly seeds: Int32Array;
  /** For each seed, the points of its group. Other cells have 0. */
  readonly counts: Int32Array;
  /** For each seed, their positions, summed from its origin. */
  private readonly sumsX: Float64Array;
  private readonly sumsY: Float64Array;

  constructor(readonly cells: Cells) {
    const { size, columns, rows } = cells;
    this.seeds = new Int32Array(size);
    this.counts = new Int32Array(size);
    this.sumsX = new Float64Array(size);
    this.sumsY = new Float64Array(size);
    for (let colour = 0; colour < 4; colour++) {
      for (let cell = 0; cell < size; cell++) {
        if (colourOf(columns[cell], rows[cell]) === colour) this.join(this.seedFor(cell), cell);
      }
    }
  }

  /** The mean position of a group's points. */
  centreOf(seed: number): [x: number, y: number] {
    const { grid, columns, rows } = this.cells;
    const x = grid.originOf(columns[seed]) + Math.round(this.sumsX[seed] / this.counts[seed]);
    const y = grid.originOf(rows[seed]) + Math.round(this.sumsY[seed] / this.counts[seed]);
    return [wrap(x, WORLD), y];
  }

  /** The nearest seed of an earlier colour within the radius, or else the cell itself. */
  private seedFor(cell: number): number {
    const { cells } = this;
    const { grid } = cells;
    const column = cells.columns[cell];
    const row = cells.rows[cell];
    const colour = colourOf(column, row);
    let nearest = cell;
    let least = grid.radius ** 2;
    for (let y = row - 1; y <= row + 1; y++) {
      for (let x = column - 1; x <= column + 1; x++) {
        if (colourOf(x, y) >= colour) continue;
        const seed = cells.find((x + grid.columns) % grid.columns, y);
        if (seed < 0 || this.seeds[seed] !== seed) continue;
        const dx = this.shiftX(seed, cell) + this.meanGap(cells.sumsX, seed, cell);
        const dy = this.shiftY(seed, cell) + this.meanGap(cells.sumsY, seed, cell);
        if (dx * dx + dy * dy > least) continue;
        nearest = seed;
        least = dx * dx + dy * dy;
      }
    }
    return nearest;
  }

  private join(seed: number, cell: number): void {
    const { counts, sumsX, sumsY } = this.cells;
    this.seeds[cell] = seed;
    this.counts[seed] += counts[cell];
    this.sumsX[seed] += sumsX[cell] + counts[cell] * this.shiftX(seed, cell);
    this.sumsY[seed] += sumsY[cell] + counts[cell] * this.shiftY(seed, cell);
  }

  private meanGap(sums: number[], from: number, to: number): number {
    const { counts } = this.cells;
    return sums[to] / counts[to] - sums[from] / counts[from];
  }

  /** From one cell's origin to another's, going the way round on which their points are nearer. */
  private shiftX(from: number, to: number): number {
    const { grid, columns, sumsX } = this.cells;
    const shift = grid.originOf(columns[to] - columns[from]);
    return shift - WORLD * Math.round((shift + this.meanGap(sumsX, from, to)) / WORLD);
  }

  private shiftY(from: number, to: number): number {
    const { grid, rows } = this.cells;
    return grid.originOf(rows[to] - rows[from]);
  }
}
